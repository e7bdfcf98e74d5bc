import { labels } from './labels';
import { problemMessages, type ProblemMessages } from './problem-messages';
import { reasons } from './reasons';
import { warningMessages } from './warning-messages';

type Labels = typeof labels;
type Reasons = typeof reasons;
type Warnings = typeof warningMessages;

/** Every word that argbind shows a program's user: a function under each problem code, reasons and labels. */
export interface Messages extends ProblemMessages, Reasons, Warnings, Labels {}

export const defaultMessages: Readonly<Messages> = Object.freeze({
  ...problemMessages,
  ...reasons,
  ...warningMessages,
  ...labels,
});

export function messagesWith(replacements: Partial<Messages> | undefined): Messages {
  if (!replacements) return defaultMessages;
  const stated = Object.entries(replacements).filter(([, message]) => message !== undefined);
  return { ...defaultMessages, ...Object.fromEntries(stated) };
}
