export { defaultMessages } from './messages';
export { say } from './say';
export { usageErrorOf } from './wording';
