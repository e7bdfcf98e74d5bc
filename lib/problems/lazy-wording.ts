/** Wording loads at the first problem, so a good command line never pays for it. */
export const loadWording = (): typeof import('./wording') => require('./wording');
