// Help and completion load on first use, so a good command line never pays for them.
export const loadHelp = (): typeof import('./texts') => require('./texts');
export const loadShells = (): typeof import('./shells/answer') => require('./shells/answer');
