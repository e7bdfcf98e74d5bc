// Which field would read a variable, asked of a name and not of a field.
import { commandsAround } from '../../model/commands/commands-around';
import type { CommandNode } from '../../model/commands/command-node';
import {
  collectionPrefixesOf,
  fileVariableFor,
  suffixesOf,
  variablePrefixOf,
  variableSpellingsOf,
  variableTableOf,
} from '../../model/fields/names';
import type { Form } from '../../model/form';
import type { Field, Model } from '../../model/model';
import { DefinitionError } from '../../problems/definition-error';

/** No program means a longer name, and trying each way to split one would take long. */
const LONGEST_NAME = 500;

const tables = new WeakMap<Model, Map<string, Field>>();

function suffixTableOf(model: Model): Map<string, Field> {
  if (!tables.has(model)) {
    const plain = model.fields.filter(({ entries }) => !entries);
    const own = plain.flatMap((field) => suffixesOf(field).map((suffix) => [suffix, field] as const));
    const files = own
      .filter(([, { spec }]) => spec.secret)
      .map(([name, field]) => [fileVariableFor(name), field] as const);
    tables.set(model, new Map([...files, ...own]));
  }
  return tables.get(model)!;
}

/** What stands before the names of an entry's variables, where `prefixes` stand before those of its owner. */
export function entryPrefixes(prefixes: readonly string[], collection: Field, key: string): string[] {
  const starts = collectionPrefixesOf(collection, prefixes);
  return starts.flatMap((start) => variableSpellingsOf(key).map((spelling) => `${start}${spelling}_`));
}

/** Each way to read a name as `prefix`, the list or map, one entry's key, and a field of that entry. */
export function entriesNamedBy(name: string, prefix: string, collection: Field): { key: string; field: Field }[] {
  const { shape, model } = collection.entries!;
  const starts = collectionPrefixesOf(collection, [prefix]);
  const start = name.length <= LONGEST_NAME && starts.find((one) => name.startsWith(one));
  if (!start) return [];
  return [...name.matchAll(/_/g)].flatMap(({ index }) => {
    const key = name.slice(start.length, index);
    const field = key && (shape === 'map' || /^\d+$/.test(key)) && readerInEntry(model, name.slice(index + 1));
    return field ? [{ key, field }] : [];
  });
}

function readerInEntry(model: Model, suffix: string): Field | undefined {
  return (
    suffixTableOf(model).get(suffix) ??
    model.collections.flatMap((inner) => entriesNamedBy(suffix, '', inner))[0]?.field
  );
}

/** The commands that can be known without loading one, the chosen ones first. A mistake in another is not this bind's. */
function knownCommands(chosen: CommandNode): CommandNode[] {
  const nodes = new Set(chosen.chain.reverse());
  try {
    for (const node of commandsAround(chosen.chain[0]!)) nodes.add(node);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
  }
  return [...nodes];
}

/** The variables of a whole program. */
export class ProgramVariables {
  /** The fields that read each variable by that very name, `X_FILE` too. */
  readonly byName = new Map<string, Field[]>();
  private readonly collections: Field[] = [];
  private readonly prefix: string | undefined;

  constructor(forms: readonly Form[]) {
    const chosen = forms.at(-1)!.node;
    const { envPrefix } = chosen.program;
    this.prefix = envPrefix === undefined ? undefined : variablePrefixOf(envPrefix);
    for (const { model } of knownCommands(chosen)) {
      const { bySlot } = variableTableOf(model, envPrefix);
      this.collections.push(...model.collections);
      for (const field of model.fields) {
        const names = bySlot[field.slot]!;
        for (const name of field.spec.secret ? [...names, ...names.map(fileVariableFor)] : names) this.add(name, field);
      }
    }
  }

  /** The fields that would read a variable, also in the entries of each list or map that `counts`. */
  readersOf(name: string, counts = (_: Field) => true): Field[] {
    const { prefix, byName } = this;
    const inEntries =
      prefix === undefined
        ? []
        : this.collections.filter(counts).flatMap((field) => entriesNamedBy(name, prefix, field));
    return [...(byName.get(name) ?? []), ...inEntries.map(({ field }) => field)];
  }

  private add(name: string, field: Field): void {
    if (this.byName.has(name)) this.byName.get(name)!.push(field);
    else this.byName.set(name, [field]);
  }
}
