import { quoted } from './quoting';

/** What a bind that succeeds may still have to say. */
export const warningMessages = {
  deprecatedWarning: ({ option, advice }: { option: string; advice?: string }) =>
    `${quoted(option)} is deprecated${advice ? `: ${advice}` : ''}`,
  flagValueWarning: ({ option, word, attached }: { option: string; word: string; attached: string }) =>
    `${quoted(word)} was read as an argument, not as the value of ${quoted(option)}; for that, write ${quoted(attached)}`,
  serviceLinkWarning: ({ variable }: { variable: string }) =>
    `${variable} was skipped: it is a Kubernetes service link, not a setting`,
  commandAsArgumentWarning: ({ word }: { word: string }) =>
    `${quoted(word)} was read as an argument, not as the command; for that, put it before the options and arguments`,
  mistypedVariableWarning: ({ variable, suggestion }: { variable: string; suggestion: string }) =>
    `nothing reads the variable ${variable}; did you mean ${suggestion}?`,
  wholeEntriesWarning: ({ variable, example }: { variable: string; example: string }) =>
    `nothing reads the variable ${variable}; set one field of an entry at a time, as in ${example}`,
  unexpandedWarning: ({ variable, file }: { variable: string; file: string }) =>
    `${variable} in ${file} refers to another variable, but was read as it is written; write the value out, ` +
    'put it in single quotes, or state expandVariables in the program',
};
