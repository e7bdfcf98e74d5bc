export { envTemplate } from './env-template';
export type { JsonSchema } from './field-schema';
export { jsonSchema } from './json-schema';
export { manPage } from './man-page';
export { markdown } from './markdown';
