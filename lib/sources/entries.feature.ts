// Lists and maps of classes. Each entry is a form of its own, which the later stages treat as any other.
import { invalidValue } from '../converters/invalid-value';
import { variablePrefixOf, variableSpellingsOf } from '../model/fields/names';
import { formOf, nameIn, type Form, type Sheet } from '../model/form';
import { construct, valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { placed, type Origin } from '../model/origin';
import { defaultsOf } from '../model/types/defaults-of';
import { findingOf, Findings, Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase, type Phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { firstSupply } from './first-supply';
import type { Gathered } from './gathered';
import type { Sources } from './sources';
import type { Supply, WrittenEntries, WrittenEntry } from './supply';
import { entriesNamedBy, entryPrefixes, ProgramVariables } from './variables/readers-of';
import type { Variables } from './variables/variables';

/** An entry takes the memory of several values. */
const ENTRY_WEIGHT = 3;

/** A variable, and a source that sets it. */
interface Variable {
  readonly name: string;
  readonly from: Variables;
}

/** An entry before it has a form. */
interface Seed {
  readonly key: string;
  readonly instance: unknown;
  /** None for an entry of which nothing is required, as the initializer's. */
  readonly origin?: Origin;
  readonly open?: (form: Form) => ReturnType<WrittenEntries['open']>;
}

/** A variable that has the shape of an entry's, but no entry to go to. */
interface Misdirected extends Variable {
  readonly field: string;
  readonly reason: Phrase;
}

const originOf = ({ name, from }: Variable): Origin => from.set.originOf(name);

function seedsOfInitializer(initial: unknown): Seed[] {
  const entries = initial instanceof Map || Array.isArray(initial) ? [...initial.entries()] : [];
  return entries.map(([key, instance]) => ({ key: String(key), instance }));
}

class EntryGathering {
  readonly sheets: Sheet<Supply>[] = [];
  readonly misdirected: Misdirected[] = [];
  /** The variables that reached an entry. */
  readonly used = new Set<string>();
  readonly partial = new Set<Form>();
  private values = 0;

  constructor(private readonly gathered: Gathered) {}

  /** The sheet with the instances of its entries. `variables` are those that start with one of the `prefixes`. */
  complete({ form, cells }: Sheet<Supply>, prefixes: readonly string[], variables: readonly Variable[]): Sheet<Supply> {
    const whole = [...cells];
    for (const field of form.model.collections)
      whole[field.slot] = this.supplyOf(form, field, cells[field.slot], prefixes, variables);
    return { form, cells: whole };
  }

  private supplyOf(
    form: Form,
    field: Field,
    written: Supply | undefined,
    prefixes: readonly string[],
    variables: readonly Variable[],
  ): Supply | undefined {
    if (written && written.kind !== 'entries') return written;
    // They go with the value, so that they do not count if a group rule outranks it.
    const findings = new Findings();
    const seeds = written
      ? Array.from(written.entries, (entry) => this.seedOf(entry, written, form, field, findings))
      : seedsOfInitializer(valueIn(form.instances, field));
    const byKey = this.variablesByKey(form, field, seeds, prefixes, variables);
    let first: Variable | undefined;
    for (const seed of seeds) {
      const own = variableSpellingsOf(seed.key).flatMap((spelling) => byKey.get(spelling) ?? []);
      first ??= own[0];
      this.addEntry(form, field, seed, entryPrefixes(prefixes, field, seed.key), own);
    }
    // Each inner list keeps findings of its own, which take memory as values do.
    if (written && form.entry) this.count(findings.count, written.origin);
    const value =
      field.entries!.shape === 'list'
        ? seeds.map(({ instance }) => instance)
        : new Map(seeds.map(({ key, instance }) => [key, instance]));
    if (written) return { kind: 'value', supplier: written.supplier, origin: written.origin, value, findings };
    return first && { kind: 'value', supplier: first.from, origin: originOf(first), value };
  }

  private count(values: number, { source }: Origin): void {
    if ((this.values += values) > LIMITS.entryValues) throw new Halt(pastLimit('entryValues', { source }));
  }

  private newEntry({ entries }: Field, origin: Origin): object {
    this.count(ENTRY_WEIGHT, origin);
    return construct(entries!.model.target);
  }

  /** An entry that is no mapping is one problem. It keeps its place, so that the others keep their indexes. */
  private seedOf(entry: WrittenEntry, written: WrittenEntries, form: Form, field: Field, findings: Findings): Seed {
    const { key, origin, mapping } = entry;
    const instance = this.newEntry(field, origin);
    if (mapping) return { key, instance, origin, open: (own) => written.open(entry, own, findings) };
    const finding = invalidValue(new Refusal(phrase('expectedMapping')), undefined, origin.subject);
    findings.add(placed(finding, `${nameIn(form, field)}.${key}`, origin));
    return { key, instance };
  }

  /** Sorts variables by how they spell their entry's key. To a list it adds a seed for each next free index. */
  private variablesByKey(
    form: Form,
    field: Field,
    seeds: Seed[],
    prefixes: readonly string[],
    variables: readonly Variable[],
  ): Map<string, Variable[]> {
    const byKey = new Map<string, Variable[]>();
    for (const variable of variables) {
      for (const { key, field: reader } of prefixes.flatMap((prefix) => entriesNamedBy(variable.name, prefix, field))) {
        if (!variable.from.gives(variable.name, reader)) continue;
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)!.push(variable);
      }
    }
    const isList = field.entries!.shape === 'list';
    for (let next; isList && (next = byKey.get(String(seeds.length)));) {
      const origin = originOf(next[0]!);
      seeds.push({ key: String(seeds.length), instance: this.newEntry(field, origin), origin });
    }

    const known = new Set(byKey.size > 0 ? seeds.flatMap(({ key }) => variableSpellingsOf(key)) : []);
    const name = nameIn(form, field);
    const reason = isList ? phrase('entryGap', { next: String(seeds.length) }) : phrase('noSuchEntry', { field: name });
    for (const [key, own] of byKey) {
      if (!known.has(key)) own.forEach((variable) => this.misdirected.push({ ...variable, field: name, reason }));
    }
    return byKey;
  }

  private addEntry(owner: Form, field: Field, seed: Seed, prefixes: string[], variables: readonly Variable[]): void {
    const { model } = field.entries!;
    const { gathered, sheets } = this;
    const { instance } = seed;
    if (typeof instance !== 'object' || instance === null) return;
    // The initializer's entries need not have the class's own defaults, which its types are read from.
    if (!seed.origin) model.types ??= defaultsOf(model).types;
    const path = `${nameIn(owner, field)}.${seed.key}.`;
    const form = formOf(owner.node, instance, { owner, field, path, prefixes, origin: seed.origin });
    const file = seed.open?.(form);
    // The rest of an entry that a variable began may be in a config file that could not be read.
    if (file ? file.isPartial : gathered.sources.configTrouble?.isPartial) this.partial.add(form);
    const suppliers = [...(variables.length > 0 ? gathered.sources.variables : []), ...(file ? [file] : [])];
    const cells = model.fields.map((own) => firstSupply(suppliers, form, own, gathered));
    for (const supply of cells) if (supply) this.count(1, supply.origin);
    for (const { name } of variables) {
      if (!prefixes.some((prefix) => model.collections.some((inner) => entriesNamedBy(name, prefix, inner).length > 0)))
        this.used.add(name);
    }
    const at = sheets.push({ form, cells }) - 1;
    sheets[at] = this.complete(sheets[at]!, prefixes, variables);
  }
}

/** The strongest source's first. */
function variablesStartingWith(prefix: string, { variables }: Sources): Variable[] {
  return variables.flatMap((from) =>
    from.set.names().flatMap((name) => (name.startsWith(prefix) ? { name, from } : [])),
  );
}

function reportMisdirected({ misdirected, used }: EntryGathering, { sources, findings }: Gathered): void {
  // The entries that seem to be missing may be in a file that could not be read.
  if (misdirected.length === 0 || sources.configTrouble?.isPartial || sources.envTrouble?.isPartial) return;
  const program = new ProgramVariables(sources.forms);
  const isOfOtherCommand = ({ name }: Field): boolean =>
    !sources.forms.some(({ model }) => model.fieldsByName.has(name));
  for (const { field, reason, ...variable } of misdirected) {
    if (used.has(variable.name) || program.readersOf(variable.name, isOfOtherCommand).length > 0) continue;
    used.add(variable.name);
    findings.add(placed(invalidValue(new Refusal(reason), undefined, variable.name), field, originOf(variable)));
  }
}

/** Gives each list and map of classes its entries, and adds a sheet for each. */
export function withEntries(gathered: Gathered): Gathered {
  const { sources } = gathered;
  const { envPrefix } = sources.forms[0]!.node.program;
  const prefixes = envPrefix === undefined ? [] : [variablePrefixOf(envPrefix)];
  const variables = prefixes.flatMap((prefix) => variablesStartingWith(prefix, sources));
  const gathering = new EntryGathering(gathered);
  let commands;
  try {
    commands = gathered.sheets.map((sheet) => gathering.complete(sheet, prefixes, variables));
  } catch (thrown) {
    gathered.findings.add(findingOf(thrown));
    return gathered;
  }
  reportMisdirected(gathering, gathered);
  return {
    ...gathered,
    sources: { ...sources, partialEntries: gathering.partial },
    sheets: [...commands, ...gathering.sheets],
  };
}
