import { check } from '../checking/check';
import { convert } from '../conversion/convert';
import { fill } from '../filling/fill';
import { match } from '../matching/match';
import { placeWords } from '../matching/place-words';
import type { Call } from '../model/call';
import { standInFor } from '../model/form';
import type { Field } from '../model/model';
import type { Steps } from '../model/steps';
import { defaultsOf } from '../model/types/defaults-of';
import { hideFromInspection } from '../secrets/inspection';
import { gather } from '../sources/gather';
import { lineAlone } from '../sources/open-sources';

/** The command that has a field, made as for help and filled from the call's words alone. */
export function* partialOf(call: Call, { name }: Field): Steps<object | undefined> {
  const line = yield* match(call);
  const typed = line.segments.findLast(({ occurrences }) => occurrences.length > 0)?.occurrences ?? [];
  const last = typed.at(-1);
  // The option whose value is being typed has none yet, which must not spoil its earlier occurrences.
  if (last?.isFaulty && last.use && last.end === line.words.length) typed.pop();

  const defaults = line.segments.map(({ node }) => defaultsOf(node.model));
  const forms = line.segments.map(({ node }, at) => standInFor(node, defaults[at]));
  placeWords(line, forms);
  const converted = yield* convert(gather(lineAlone(line, forms)), call);
  fill(check(converted, line, call, false)).sheets.forEach(hideFromInspection);
  return defaults[forms.findLastIndex(({ model }) => model.fieldsByName.has(name))]?.instances?.[0];
}
