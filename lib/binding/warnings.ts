import { warningsOf } from '../checking/warnings';
import type { Phrase } from '../problems/phrase';
import { loadReport } from './report-door';
import type { Progress } from './progress';

/** After a problem, only the sources' warnings are worth reading: they may say why a value is missing. */
function phrasesOf({ filled }: Progress): readonly Phrase[] {
  if (!filled) return [];
  return filled.findings.count > 0 ? filled.converted.gathered.warnings : warningsOf(filled);
}

/** The warnings of a bind, in words. Most binds have none, and so load no wording. */
export function wordedWarnings(progress: Progress, phrases = phrasesOf(progress)): string[] {
  return phrases.length > 0 ? loadReport().wordWarnings(phrases, progress) : [];
}
