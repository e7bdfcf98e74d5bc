export const loadReferences = (): typeof import('./references.feature') => require('../sources/references.feature.js');
