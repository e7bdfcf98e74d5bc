import { builtin } from '../host/builtin';
import { kindAt } from '../host/paths';
import { phrase } from '../problems/phrase';
import { Check, type ItemConstraint } from './constraint';

const SUMMARIES = { any: 'existingPath', file: 'existingFile', directory: 'existingDirectory' } as const;

/** A path, or each path of a list, exists, and is of that kind if one is given. `-` counts as a file. */
export function exists(kind?: 'file' | 'directory'): ItemConstraint<string> {
  const summary = phrase(SUMMARIES[kind ?? 'any']);
  return new Check('item', {
    summary,
    bounds: { exists: kind ?? 'any' },
    judge(path: string, { directory }) {
      const found = path === '-' ? 'file' : path && kindAt(builtin('path').resolve(directory, path));
      return (!!found && found === (kind ?? found)) || phrase('mustBe', { rule: summary });
    },
  });
}
