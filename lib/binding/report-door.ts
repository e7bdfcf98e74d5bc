/** The wording of problems and warnings, which a good command line never needs. */
export const loadReport = (): typeof import('./report.feature') => require('../binding/report.feature.js');
