import { CONFIG_FILES, type Setting, type Variable } from './case';
import type { Dice } from './dice';
import { kindOf, type Sample } from './kinds';
import {
  fieldsOf,
  instancesOn,
  isPlain,
  kebab,
  pathsFrom,
  shapesIn,
  shouted,
  type Command,
  type Field,
  type Member,
} from './program';
import { ANY_SECRET, textsFor } from './texts';

/** The kinds that hold a text as it is, which may have a reference in it. */
const TEXT_KINDS = ['text', 'unsetText', 'patterned', 'allowEmpty', 'implicit', 'optionalValue', 'negatable'];

const folded = (key: readonly string[]) => `${key.join('.').toLowerCase().replace(/[-_]/g, '')}.`;
const overlaps = (one: readonly string[], other: readonly string[]) =>
  folded(one).startsWith(folded(other)) || folded(other).startsWith(folded(one));

/** A field of an entry, as if it were the command's own. */
const withinEntry = (outer: Field, entry: string, inner: Field): Field => ({
  member: inner.member,
  ids: [...outer.ids, ...inner.ids],
  name: `${outer.name}.${entry}.${inner.name}`,
  long: `${outer.long}-${entry}-${inner.long}`,
  key: [...outer.key, entry, ...inner.key],
});

/** The fields that hold values, with those of one entry of each list or map of classes. */
function leavesOf(fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => {
    const { role, shape } = field.member;
    if (!shape) return role === 'positional' || role === 'method' ? [] : field;
    return leavesOf(fieldsOf(shape.members).map((inner) => withinEntry(field, role === 'list' ? '0' : 'main', inner)));
  });
}

/** Draws variables and config files that are meant to bind. */
export class SourcesDraw {
  readonly variables: Variable[] = [];
  readonly config: Setting[] = [];
  /** The names of the fields that are no secrets. One that shares a variable or a key with a secret rightly shows it. */
  private readonly shown: Set<string>;
  /** Those of the members that would take a whole section of their name as their value. */
  private readonly mappings: Set<string>;

  constructor(
    private readonly dice: Dice,
    private readonly path: readonly Command[],
    private readonly expands: boolean,
  ) {
    const all = pathsFrom(path[0]).flatMap((one) => leavesOf(instancesOn(one).at(-1).fields));
    const open = all.map(({ member }) => member).filter(({ spec }) => !spec.secret);
    this.shown = new Set(open.map(({ name }) => name));
    const declared = pathsFrom(path[0])
      .map((one) => one.at(-1))
      .flatMap((one) => [one, ...shapesIn(one.members)]);
    const takesMapping = ({ role, kind = '', spec }: Member) =>
      role === 'map' || (/^(map|json)/.test(kind) && !spec.secret);
    this.mappings = new Set(declared.flatMap(({ members }) => members.filter(takesMapping).map(({ name }) => name)));
  }

  draw(): this {
    const { dice, path } = this;
    instancesOn(path).forEach(({ to, fields }, instance) => {
      // Secrets go first, so that other values can refer to their variables.
      const isSecret = ({ member }: Field) => Number(!!member.spec.secret);
      for (const field of leavesOf(fields).sort((one, other) => isSecret(other) - isSecret(one))) {
        const share = field.member.spec.required || this.expands ? 0.6 : 0.25;
        if (dice.chance(share) && !field.name.includes('.main.')) this.addVariable(field, instance);
        // A lazy command's keys belong in its section.
        const least = Math.max(
          path.slice(0, to + 1).findLastIndex(({ isLazy }) => isLazy),
          0,
        );
        const sections = () => path.slice(1, 1 + dice.between(least, to));
        for (let times = 0; times < 2; times++) if (dice.chance(share)) this.addSetting(field, sections(), instance);
      }
    });
    const other = dice.pick(pathsFrom(path[0]));
    const strangers = path.includes(other.at(-1)) ? [] : leavesOf(instancesOn(other).at(-1).fields);
    if (strangers.length > 0) this.addSetting(dice.pick(strangers), other.slice(1), undefined);
    return this;
  }

  private sample({ member }: Field, key: readonly string[] = []): Sample {
    if (!isPlain(member)) return { value: 'named.json', variable: 'named.json' };
    const isShown =
      this.shown.has(member.name) || key.some((step, at) => this.mappings.has(step) && key[at + 1] !== 'main');
    const own = kindOf(member.kind).sample(textsFor(this.dice, member.spec.secret && !isShown));
    const others = this.variables.filter(({ text, place }) => /^\w+$/.test(text) && place !== 'mounted');
    const other = others.find(({ text }) => ANY_SECRET.test(text)) ?? others[0];
    if (!this.expands || !other || !TEXT_KINDS.includes(member.kind)) return own;
    return { value: `in-${other.text}`, variable: `in-\${${other.name}}`, written: `in-\${${other.name}}` };
  }

  private addVariable(field: Field, instance: number): void {
    const { dice, variables } = this;
    const { variable: text, value } = this.sample(field);
    const name = `APP_${shouted(field.long)}`;
    const isTaken = (wanted: string) => variables.some((one) => one.name === wanted);
    if (text === undefined || isTaken(name) || isTaken(`${name}_FILE`)) return;
    const isMounted = field.member.spec.secret && !text.includes('${') && dice.chance(0.2);
    const place = isMounted ? 'mounted' : text.includes('${') || dice.chance(0.4) ? 'envFile' : 'environment';
    variables.push({
      ids: field.ids,
      instance,
      field: field.name,
      value,
      name: isMounted ? `${name}_FILE` : name,
      text,
      place,
    });
  }

  private addSetting(field: Field, sections: readonly Command[], instance: number | undefined): void {
    const { dice, config } = this;
    const file = dice.pick(CONFIG_FILES);
    const last = field.key.at(-1);
    const spelt = dice.pick([last, last, kebab(last), shouted(last)]);
    const key = [...sections.map(({ spec }) => spec.name), ...field.key.slice(0, -1), spelt];
    const { written, value } = this.sample(field, key);
    // One key cannot hold both entries and a section.
    const clashes = (other: readonly string[]) =>
      overlaps(other, key) || [key, other].some((one, at) => hasEntryBeside(one, [other, key][at]));
    if (written === undefined || config.some((one) => one.file === file && clashes(one.key))) return;
    // What `load` gives is never expanded.
    const isLiteral = file === 'store' && typeof written === 'string' && written.includes('${');
    config.push({
      ids: field.ids,
      instance,
      field: field.name,
      value: isLiteral ? written : value,
      file,
      key,
      written,
    });
  }
}

function hasEntryBeside(key: readonly string[], other: readonly string[]): boolean {
  return key.some(
    (step, at) => /^(0|main)$/.test(step) && other[at] !== step && overlaps(key.slice(0, at), other.slice(0, at)),
  );
}
