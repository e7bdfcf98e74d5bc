// Lists and maps of classes. Each entry is a form of its own, which the later stages treat as any other.
import { invalidValue } from '../converters/invalid-value';
import { suffixesOf, variablePrefixOf, variableSpellingsOf } from '../model/fields/names';
import { formOf, nameIn, type Form, type Sheet } from '../model/form';
import { construct, valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { placed, type Origin } from '../model/origin';
import { defaultsOf } from '../model/types/defaults-of';
import { phrase, type Phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { firstSupply } from './first-supply';
import type { Gathered } from './gathered';
import type { Supplier, Supply } from './supply';
import { entriesNamedBy, ProgramVariables } from './variables/readers-of';
import type { Variables } from './variables/variables';

/** A variable that is set, and the strongest source that sets it. */
interface Variable {
  readonly name: string;
  readonly from: Variables;
}

/** An entry before it has a form. */
interface Seed {
  readonly key: string;
  /** None for an entry of the initializer. */
  readonly origin?: Origin;
  /** The initializer's instance. */
  readonly instance?: unknown;
  readonly open?: (form: Form) => Supplier;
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
    const misshapen = written?.entries.find(({ mapping }) => !mapping)?.origin;
    if (misshapen) {
      const finding = invalidValue(new Refusal(phrase('expectedMapping')), undefined, misshapen.subject);
      return { kind: 'fault', supplier: written!.supplier, origin: misshapen, finding };
    }
    const seeds: Seed[] = written
      ? written.entries.map((entry) => ({ ...entry, open: (own) => written.open(entry, own, this.gathered) }))
      : seedsOfInitializer(valueIn(form.instances, field));
    const byKey = this.variablesByKey(form, field, seeds, prefixes, variables);
    const starts = prefixes.flatMap((prefix) => suffixesOf(field).map((suffix) => `${prefix}${suffix}_`));
    let first: Variable | undefined;
    const instances = seeds.map((seed) => {
      const spellings = variableSpellingsOf(seed.key);
      const own = spellings.flatMap((spelling) => byKey.get(spelling) ?? []);
      first ??= own[0];
      const ownPrefixes = starts.flatMap((start) => spellings.map((spelling) => `${start}${spelling}_`));
      return this.addEntry(form, field, seed, ownPrefixes, own);
    });
    const value =
      field.entries!.shape === 'list' ? instances : new Map(seeds.map(({ key }, at) => [key, instances[at]]));
    if (written) return { kind: 'value', supplier: written.supplier, origin: written.origin, value };
    return first && { kind: 'value', supplier: first.from, origin: originOf(first), value };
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
        if (!variable.from.set.written(variable.name) && !reader.spec.allowEmpty) continue;
        if (!byKey.has(key)) byKey.set(key, []);
        byKey.get(key)!.push(variable);
      }
    }
    const isList = field.entries!.shape === 'list';
    for (let next; isList && (next = byKey.get(String(seeds.length)));)
      seeds.push({ key: String(seeds.length), origin: originOf(next[0]!) });

    const known = new Set(byKey.size > 0 ? seeds.flatMap(({ key }) => variableSpellingsOf(key)) : []);
    const name = nameIn(form, field);
    const reason = isList ? phrase('entryGap', { next: String(seeds.length) }) : phrase('noSuchEntry', { field: name });
    for (const [key, own] of byKey) {
      if (!known.has(key)) own.forEach((variable) => this.misdirected.push({ ...variable, field: name, reason }));
    }
    return byKey;
  }

  private addEntry(owner: Form, field: Field, seed: Seed, prefixes: string[], variables: readonly Variable[]): unknown {
    const { model } = field.entries!;
    const { gathered, sheets } = this;
    const instance = seed.origin ? construct(model.target) : seed.instance;
    if (typeof instance !== 'object' || instance === null) return instance;
    // The initializer's entries need not have the class's own defaults, which its types are read from.
    if (!seed.origin) model.types ??= defaultsOf(model).types;
    const path = `${nameIn(owner, field)}.${seed.key}.`;
    const form = formOf(owner.node, instance, { owner, field, path, prefixes, origin: seed.origin });
    const suppliers = [
      ...(variables.length > 0 ? gathered.sources.variables : []),
      ...(seed.open ? [seed.open(form)] : []),
    ];
    const cells = model.fields.map((own) => firstSupply(suppliers, form, own, gathered));
    for (const { name } of variables) {
      if (!prefixes.some((prefix) => model.collections.some((inner) => entriesNamedBy(name, prefix, inner).length > 0)))
        this.used.add(name);
    }
    const at = sheets.push({ form, cells }) - 1;
    sheets[at] = this.complete(sheets[at]!, prefixes, variables);
    return instance;
  }
}

function variablesStartingWith(prefix: string, sources: readonly Variables[]): Variable[] {
  const found = new Map<string, Variable>();
  for (const from of sources) {
    for (const name of from.set.names()) {
      const stronger = found.get(name)?.from.set.written(name);
      if (name.startsWith(prefix) && !stronger && from.set.written(name) !== undefined) found.set(name, { name, from });
    }
  }
  return [...found.values()];
}

/** Gives each list and map of classes its entries, and adds a sheet for each. */
export function withEntries(gathered: Gathered): Gathered {
  const { sources, findings } = gathered;
  const { envPrefix } = sources.forms[0]!.node.program;
  const prefixes = envPrefix === undefined ? [] : [variablePrefixOf(envPrefix)];
  const variables = prefixes.flatMap((prefix) => variablesStartingWith(prefix, sources.variables));
  const gathering = new EntryGathering(gathered);
  const commands = gathered.sheets.map((sheet) => gathering.complete(sheet, prefixes, variables));

  const { misdirected, used } = gathering;
  const others = misdirected.length > 0 ? new ProgramVariables(sources.forms).byName : undefined;
  for (const { field, reason, ...variable } of misdirected) {
    if (used.has(variable.name) || others!.has(variable.name)) continue;
    used.add(variable.name);
    findings.add(placed(invalidValue(new Refusal(reason), undefined, variable.name), field, originOf(variable)));
  }
  return { ...gathered, sheets: [...commands, ...gathering.sheets] };
}
