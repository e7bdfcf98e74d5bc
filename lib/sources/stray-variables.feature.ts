// Variables that have the program's prefix, and that nothing reads.
import { fileVariableFor, suffixesOf } from '../model/fields/names';
import { valueIn } from '../model/instances';
import type { Field, Model } from '../model/model';
import { phrase, type Phrase } from '../problems/phrase';
import type { Gathered } from './gathered';
import { NearNames } from './variables/near-names';
import { entryPrefixes, ProgramVariables } from './variables/readers-of';

/** A list or map of classes in this bind, with what stands before the variables of its owner. */
interface Collection {
  readonly field: Field;
  readonly prefixes: readonly string[];
  /** Those of its entries, and for a list the next free index. */
  readonly keys: readonly string[];
}

function collectionsIn({ sheets }: Gathered, prefix: string): Collection[] {
  return sheets.flatMap(({ form, cells }) =>
    form.model.collections.map((field) => {
      const supply = cells[field.slot];
      const value = supply?.kind === 'value' ? supply.value : valueIn(form.instances, field);
      const keys = Array.isArray(value) || value instanceof Map ? Array.from(value.keys(), String) : [];
      if (field.entries!.shape === 'list') keys.push(String(keys.length));
      return { field, prefixes: form.entry?.prefixes ?? [prefix], keys };
    }),
  );
}

function suffixesIn({ fields }: Model): string[] {
  return fields.flatMap((field) => {
    const own = field.entries ? [] : suffixesOf(field);
    return field.spec.secret ? [...own, ...own.map(fileVariableFor)] : own;
  });
}

function variablesOfEntries({ field, prefixes, keys }: Collection): string[] {
  const suffixes = suffixesIn(field.entries!.model);
  return keys
    .flatMap((key) => entryPrefixes(prefixes, field, key))
    .flatMap((start) => suffixes.map((suffix) => start + suffix));
}

/** For the variable that a whole list or map of classes would have, the first that one of its entries does have. */
function examplesOf(collections: readonly Collection[]): Map<string, string> {
  const examples = new Map<string, string>();
  for (const { field, prefixes, keys } of collections) {
    const [start] = entryPrefixes(prefixes, field, keys[0] ?? 'KEY');
    const [suffix] = suffixesIn(field.entries!.model);
    if (start && suffix) examples.set(prefixes[0]! + suffixesOf(field)[0]!, start + suffix);
  }
  return examples;
}

/** A warning for each of the variables that is one edit from an unset one, or that tries to hold many entries. */
export function strayWarnings(names: readonly string[], prefix: string, gathered: Gathered): Phrase[] {
  const { forms, variables, references } = gathered.sources;
  const program = new ProgramVariables(forms);
  const isSet = (name: string): boolean => variables.some(({ set }) => set.written(name));
  const isRead = (name: string): boolean => references?.followed.has(name) || program.readersOf(name).length > 0;
  const strays = names.filter((name) => isSet(name) && !isRead(name));
  if (strays.length === 0) return [];

  const collections = collectionsIn(gathered, prefix);
  const examples = examplesOf(collections);
  const known = [...program.byName.keys(), ...collections.flatMap(variablesOfEntries)];
  const unset = new NearNames(known.filter((name) => !isSet(name)));
  return strays.flatMap((variable) => {
    const example = examples.get(variable);
    if (example) return phrase('wholeEntriesWarning', { variable, example });
    const suggestion = unset.nearestTo(variable);
    return suggestion ? phrase('mistypedVariableWarning', { variable, suggestion }) : [];
  });
}
