// The sources that load on first use.
export const loadFiles = (): typeof import('./files.feature') => require('../sources/files.feature.js');
export const loadEntries = (): typeof import('./entries.feature') => require('../sources/entries.feature.js');
export const loadStrays = (): typeof import('./stray-variables.feature') =>
  require('../sources/stray-variables.feature.js');
