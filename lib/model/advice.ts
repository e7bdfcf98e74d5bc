/** The wording of a wrong or missing key in a spec, which a sound class never needs. */
export const loadAdvice = (): typeof import('./key-advice.feature') => require('../model/key-advice.feature.js');
