import type { Form } from '../model/form';
import { variablesIn } from '../model/variables-in';
import { phrase, type Phrase } from '../problems/phrase';
import { distance } from '../problems/suggest';
import type { Sources } from './sources';
import { ProgramVariables } from './variables/readers-of';

const LONGEST_NAME = 200;
/** A slip in an entry's own prefix is looked for only among the first entries. */
const MOST_ENTRIES = 100;

/** A name, and each text that it leaves without one character. Two names one edit apart have one of these in common. */
const shortenings = (name: string): string[] => [
  name,
  ...Array.from(name, (_, at) => name.slice(0, at) + name.slice(at + 1)),
];

/** The variables of those entries that a stray one may have been meant for. */
function entryVariables(entries: readonly Form[], strays: readonly string[]): string[] {
  const starts = new Set(
    strays.flatMap((name) => [...name.matchAll(/_/g)].map(({ index }) => name.slice(0, index + 1))),
  );
  return entries
    .filter(({ entry }, at) => at < MOST_ENTRIES || entry!.prefixes.some((prefix) => starts.has(prefix)))
    .flatMap((form) => form.model.fields.flatMap((field) => variablesIn(form, field)));
}

/** A warning for each variable that nothing reads, and that is one edit from an unset one that something does. */
export function mistypedVariables(names: readonly string[], sources: Sources, entries: readonly Form[]): Phrase[] {
  const program = new ProgramVariables(sources.forms);
  const isSet = (name: string): boolean => sources.variables.some(({ set }) => set.written(name));
  const strays = names.filter(
    (name) => name.length <= LONGEST_NAME && isSet(name) && program.readersOf(name).length === 0,
  );
  if (strays.length === 0) return [];

  const index = new Map<string, string[]>();
  for (const name of [...program.byName.keys(), ...entryVariables(entries, strays)]) {
    if (isSet(name)) continue;
    for (const short of shortenings(name)) index.set(short, [...(index.get(short) ?? []), name]);
  }
  return strays.flatMap((variable) => {
    const near = shortenings(variable).flatMap((short) => index.get(short) ?? []);
    const suggestion = near.find((name) => distance(variable, name) === 1);
    return suggestion ? phrase('mistypedVariableWarning', { variable, suggestion }) : [];
  });
}
