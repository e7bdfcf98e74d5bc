export { defaultMessages } from './messages';
export { say } from './say';
export { suggest } from './suggest';
export { usageErrorOf } from './wording';
