import type { ProblemFacts } from './facts';
import type { Limit } from './limits';
import { quoted, quotedList } from './quoting';

/** A function for each problem code. It returns the cause, and may add tips, one a line. */
export type ProblemMessages = { [Code in keyof ProblemFacts]: (facts: ProblemFacts[Code]) => string };

const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

const didYouMean = (suggestions: readonly string[]): string | false =>
  suggestions.length > 0 && `did you mean ${quotedList(suggestions, 'or')}?`;

const chooseFrom = (commands: readonly string[]): string | false =>
  commands.length > 0 && `choose ${quotedList(commands, 'or')}`;

function otherWays(variable?: string, key?: string): string | false {
  const ways = [variable && `the variable ${variable}`, key && `${quoted(key)} in a config file`].filter(Boolean);
  return ways.length > 0 && `you can also set ${ways.join(', or ')}`;
}

function surplusTip({ words, count, attached, suggestions = [] }: ProblemFacts['unexpected-argument']): string {
  if (attached) return `to give it to the option before it, write ${quoted(attached)}`;
  if (suggestions[0] === words[0]) return `${quoted(words[0]!)} is a command; to choose it, put it before the options`;
  return didYouMean(suggestions) || `remove ${count > 1 ? 'them' : 'it'}, or put quotes around a value that has spaces`;
}

function badValue(subject?: string, value?: string, reason?: string): string {
  const which = value === undefined ? '' : ` ${quoted(value)}`;
  return `invalid value${which}${subject ? ` for ${quoted(subject)}` : ''}${reason ? `: ${reason}` : ''}`;
}

function pastLimit(limit: Limit, most: number): string {
  const count = most.toLocaleString('en');
  const mebibytes = `${most / 2 ** 20} MiB`;
  return {
    words: `the command line has more than ${count} words\nsplit the work into several runs`,
    fileBytes: `the file is larger than ${mebibytes}\ncheck that it is the file you meant, or split it`,
    responseDepth: `response files are nested more than ${count} deep\nname the inner files on the command line`,
    responseCharacters: `the response files add up to more than ${mebibytes}\nsplit the work into several runs`,
    configDepth: `the file is nested more than ${count} levels deep\nflatten it`,
    configValues: `the file holds more than ${count} values\nmove bulk data to a file of its own`,
    aliasedValues: `aliases repeat more than ${count} values\nuse fewer aliases inside anchors`,
    entryValues: `the entries hold more than ${count} values\nmove bulk data to a file of its own`,
    expandedCharacters: `references expand to more than ${mebibytes}\nuse fewer references to long values`,
    referenceDepth: `references are nested more than ${count} deep\nrefer to the innermost variable directly`,
    items: `there are more than ${count} items\nsplit the work into several runs`,
  }[limit];
}

export const problemMessages: ProblemMessages = {
  'unknown-option': ({ option, suggestions, asValue }) =>
    lines(
      `unknown option ${quoted(option)}`,
      didYouMean(suggestions) || (asValue && `to pass it as an argument, put '--' before it`),
    ),
  'ambiguous-option': ({ option, suggestions }) =>
    lines(`option ${quoted(option)} is ambiguous`, didYouMean(suggestions)),
  'missing-value': ({ subject, needed, given, attached }) =>
    lines(
      `${quoted(subject)} needs ${needed === 1 ? 'a value' : `${needed} values, but got ${given}`}`,
      attached && `if the next word is its value, write ${quoted(attached)}`,
    ),
  'unexpected-value': ({ option }) => lines(`${quoted(option)} takes no value`, `write ${quoted(option)} alone`),
  'invalid-value': ({ subject, value, reason, suggestions }) =>
    lines(badValue(subject, value, reason), didYouMean(suggestions)),
  'repeated-option': ({ option }) => lines(`${quoted(option)} was given more than once`, 'keep one of them'),
  'missing-required': ({ subjects, neededBy, variable, key, takenBy }) => {
    const wanted = `${subjects.length > 1 ? 'one of ' : ''}${quotedList(subjects, 'or')}`;
    return lines(
      neededBy ? `${quoted(neededBy)} also needs ${wanted}` : `${wanted} is required`,
      takenBy && `${quoted(takenBy)} takes every word after it; end its values with '--'`,
      otherWays(variable, key),
    );
  },
  'unexpected-argument': (facts) => {
    const { words, count } = facts;
    const rest = count > words.length ? ` and ${count - words.length} more` : '';
    return lines(
      `unexpected argument${count > 1 ? 's' : ''} ${words.map(quoted).join(', ')}${rest}`,
      surplusTip(facts),
    );
  },
  'unknown-command': ({ command, suggestions, commands }) =>
    lines(`unknown command ${quoted(command)}`, didYouMean(suggestions) || chooseFrom(commands)),
  'missing-command': ({ commands }) => lines('a command is required', chooseFrom(commands)),
  'constraint-failed': ({ subject, value, reason, variable, key }) =>
    subject
      ? lines(badValue(subject, value, reason), otherWays(variable, key))
      : (reason ?? 'these values are not allowed together'),
  conflict: ({ subjects }) => lines(`${quotedList(subjects, 'and')} cannot be used together`, 'keep one of them'),
  'invalid-syntax': ({ quote }) =>
    lines(`the quote ${quote} is never closed`, `close it, or write \\${quote} for the character itself`),
  'unreadable-file': ({ file, reason, namedBy }) =>
    `cannot read ${quoted(file)}${namedBy ? `, named by ${quoted(namedBy)}` : ''}: ${reason}`,
  'invalid-file': ({ reason }) => reason,
  'unknown-key': ({ key, suggestions }) =>
    lines(`unknown key ${quoted(key)}`, didYouMean(suggestions) || 'remove it, or check which section it belongs in'),
  'limit-exceeded': ({ limit, most }) => pastLimit(limit, most),
  rejected: ({ message }) => message,
};
