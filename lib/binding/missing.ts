import type { Field } from '../model/model';
import { keysOf, subjectsOf, variablesOf } from '../model/fields/names';
import type { Finding } from '../problems/finding';
import type { Filling } from './filling';

/** An option of many words that took more than it had to, which is where a missing positional's words may have gone. */
function greedyOption({ segment }: Filling): string | undefined {
  const greedy = segment.occurrences.findLast(
    ({ use, texts }) => use && use.option.max > 1 && texts.length > use.option.min,
  );
  return greedy?.subject;
}

/** The finding for fields of which one had to be supplied. */
export function missing(filling: Filling, fields: readonly Field[], neededBy?: string): Finding {
  const { table, program, model } = filling.node;
  const subjects = fields.flatMap((field) => subjectsOf(field, table));
  const only = fields.length === 1 ? fields[0] : undefined;
  if (!only) return { code: 'missing-required', facts: { subjects, neededBy } };
  const readsConfig = !!program.configFiles?.length || model.configOptions.length > 0;
  const facts = {
    subjects,
    neededBy,
    variable: variablesOf(only, program.envPrefix)[0],
    key: readsConfig ? keysOf(only)[0]?.join('.') : undefined,
    takenBy: only.positional && greedyOption(filling),
  };
  return { code: 'missing-required', facts, field: only.name };
}
