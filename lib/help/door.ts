/** Help, usage and reports, which a good command line never needs. */
export const loadHelp = (): typeof import('./texts.feature') => require('../help/texts.feature.js');
