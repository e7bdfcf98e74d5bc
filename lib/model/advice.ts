/** The wording of a wrong key in a spec, which a sound class never needs. */
export const loadAdvice = (): typeof import('./key-advice.feature') => require('../model/key-advice.feature.js');
