import { LISTED_PROBLEMS } from '../problems/limits';
import { firstSeparator, prefixOf } from '../syntax/word-shapes';
import type { Cursor } from './cursor';
import { isSeparateValue } from './option-values';
import type { Ambiguous, Unknown } from './reading';
import { takeCluster } from './take-option';

const loadDiagnosis = (): typeof import('./diagnosis.feature') => require('../matching/diagnosis.feature.js');

/** Whether an unknown option looks like one that wants a value. A negation does not, and `-Xmx1g` has its own. */
function mayTakeValue({ table }: Cursor, word: string): boolean {
  const { syntax } = table;
  const prefix = prefixOf(word, syntax);
  if (prefix === undefined || firstSeparator(word, prefix.length + 1, syntax) >= 0) return false;
  const isLong = prefix === syntax.longPrefix || syntax.singleDashLong;
  return table.letterOf(word) !== undefined || (isLong && !word.startsWith('no-', prefix.length));
}

function setAside(cursor: Cursor, word: string): void {
  cursor.setAside.push(cursor.at++);
  const wantsValue = cursor.table.syntax.allowUnknown === 'withValues' && mayTakeValue(cursor, word);
  if (wantsValue && cursor.at < cursor.end && isSeparateValue(cursor, cursor.words[cursor.at]!))
    cursor.setAside.push(cursor.at++);
}

/** Deals with a word that looks like an option, but is not one option of this command. */
export function takeStranger(cursor: Cursor, reading: Unknown | Ambiguous, word: string): void {
  if (reading.kind === 'unknown' && cursor.table.syntax.allowUnknown) return setAside(cursor, word);
  const position = cursor.at++;
  if (reading.kind === 'ambiguous') {
    const { typed, suggestions } = reading;
    cursor.report({
      code: 'ambiguous-option',
      facts: { option: { quoted: typed, at: position } },
      suggestions,
      position,
    });
  } else {
    const isListed = cursor.findings.count < LISTED_PROBLEMS && !cursor.isLost;
    const { finding, uses, wantsNextWord } = loadDiagnosis().diagnose(reading, cursor, position, isListed);
    if (wantsNextWord) cursor.presumedValue = cursor.at;
    cursor.report(finding);
    takeCluster(cursor, uses, undefined, position);
  }
  cursor.nextDoubtful = cursor.at;
}
