import { check } from './program.js';

export const checked = check().then(() => console.log('ok'));
