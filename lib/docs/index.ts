export { envTemplate } from './env-template';
export { jsonSchema } from './json-schema';
export { manPage } from './man-page';
export { markdown } from './markdown';
export type { JsonSchema } from './schema-parts';
