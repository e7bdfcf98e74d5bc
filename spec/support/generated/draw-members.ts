import type { Dice } from './dice';
import { hasTrait, kindOf, KINDS, type KindName } from './kinds';
import { fieldsOf, isPlain, overlaid, type Member, type Rule, type Shape } from './program';
import { call } from './source-of';
import { textsFor } from './texts';

/** Few, so that they collide: with one another, with sections, with commands and with `TOKEN_FILE`. */
const NAMES = ['db', 'host', 'dbHost', 'port', 'outDir', 'run', 'mode', 'tags', 'tokenFile', 'LOG_DIR'];
const SECRET_NAMES = ['token', 'pin', 'apiKey'];
const SECTION_NAMES = ['db', 'run', 'auth'];
const ALL_KINDS = Object.keys(KINDS) as KindName[];

/** These two fail where a field holds 'b', and quote every value that they can see. */
const QUOTING_PREDICATE = (self) =>
  !Object.values(self).includes('b') || JSON.stringify(self, (_, one) => (one instanceof Map ? [...one] : one));
const QUOTING_VALIDATOR = call('validatedBy', (self) =>
  Object.keys(self)
    .filter((property) => self[property] === 'b')
    .map((property) => ({ property, constraints: { isFit: `unfit beside ${Object.values(self).join(' ')}` } })),
);
const CONDITION = (self) => Object.values(self).includes('a');

const spellingsOf = (members: readonly Member[]) =>
  fieldsOf(members).flatMap(({ long, name, member }) => [
    long.replace(/\W/g, ''),
    ...(member.spec.short && !name.includes('.') ? [member.spec.short] : []),
  ]);
const isUnique = (names: string[]) => new Set(names).size === names.length;

/** Draws the members and rules of the classes of one program. */
export class MemberDraw {
  private count = 0;
  private readonly shapes: Shape[] = [];

  constructor(private readonly dice: Dice) {}

  /** `level` is 0 for a command, and more for each class that it is nested in. */
  shape(inherited: readonly Member[], level: number): Shape {
    const { dice } = this;
    const className = `${level === 0 ? 'Command' : 'Section'}${this.count++}`;
    const members: Member[] = [];
    const drawn = dice.times(level === 0 ? 0 : 1, level === 0 ? 5 : 3, () => this.member(inherited, level));
    const hasPlaces = inherited.some(({ role }) => role === 'positional' || role === 'either');
    for (const member of [...drawn, ...(level === 0 && !hasPlaces ? this.positionals() : [])]) {
      const old = inherited.find(({ name }) => name === member.name);
      const mayReplace = !old || (old.role === 'option' && member.role === 'option' && isReplaceable(old));
      const isNew = members.every(({ name }) => name !== member.name);
      if (mayReplace && isNew && isUnique(spellingsOf(overlaid(inherited, [...members, member])))) members.push(member);
    }
    const all = overlaid(inherited, members);
    return { className, members: members.map((member) => this.withImplies(member, all)), rules: this.rules(all) };
  }

  private member(inherited: readonly Member[], level: number): Member {
    const { dice } = this;
    const id = this.count++;
    if (level < 2 && dice.chance(0.2)) return this.section(id, level);
    if (level === 0 && dice.chance(0.06)) return { id, name: 'config', role: 'config', spec: {} };
    if (level === 0 && dice.chance(0.02)) return { id, name: 'trace', role: 'method', spec: {} };
    const again = inherited.length > 0 && dice.chance(0.35) ? dice.pick(inherited).name : undefined;
    const name = again ?? dice.pick(dice.chance(0.3) ? SECRET_NAMES : NAMES);
    const isSecret = SECRET_NAMES.includes(name) && dice.chance(0.9);
    const kind = dice.pick(ALL_KINDS.filter((one) => !isSecret || hasTrait(one, 'secret')));
    const isSpelt = kind === 'constants' || kind.startsWith('negatable') || dice.chance(0.9);
    const spec = {
      ...(isSecret && { secret: true }),
      ...dice.some({ required: [0.1, dice.chance(0.5) || CONDITION] }),
      ...(isSpelt
        ? dice.some({ short: [level === 0 && kind !== 'constants' ? 0.3 : 0, name[0]], deprecated: [0.04, true] })
        : { long: false }),
      ...dice.some({ standalone: [kind === 'flag' && isSpelt ? 0.2 : 0, true] }),
    };
    return { id, name, role: 'option', kind, spec };
  }

  private section(id: number, level: number): Member {
    const { dice, shapes } = this;
    const shape = level === 0 && shapes.length > 0 && dice.chance(0.3) ? dice.pick(shapes) : this.shape([], level + 1);
    shapes.push(shape);
    const name = dice.pick(SECTION_NAMES);
    const role = dice.pick(['nested', 'nested', 'nested', 'list', 'map'] as const);
    const spec = dice.some({ prefix: [role === 'nested' ? 0.4 : 0, dice.pick([false, `${name}.`, 'other'])] });
    return { id, name, role, shape, spec };
  }

  /** An unbounded list goes last, where it starves no other. */
  private positionals(): Member[] {
    const { dice } = this;
    const kinds = ALL_KINDS.filter((kind) => hasTrait(kind, 'positional') && kind !== 'list');
    const drawn = dice.chance(0.5) ? [] : dice.times(1, 2, () => dice.pick(kinds));
    const all = [...drawn, ...(dice.chance(0.2) ? ['list' as const] : [])];
    return all.map((kind, at) => {
      // Among several, the word that is meant as a secret may rightly go to another.
      const spec = dice.some({ secret: [all.length === 1 ? 0.25 : 0, true], tail: [kind === 'list' ? 0.4 : 0, true] });
      const role = !spec.tail && dice.chance(0.25) ? 'either' : 'positional';
      return { id: this.count++, name: `${spec.secret ? 'key' : 'word'}${at}`, role, kind, spec };
    });
  }

  private withImplies(member: Member, all: readonly Member[]): Member {
    const { dice } = this;
    const targets = fieldsOf(all).filter((field) => isPlain(field.member) && field.name !== member.name);
    if (member.role !== 'option' || targets.length === 0 || !dice.chance(0.15)) return member;
    const values = dice
      .times(1, 2, () => dice.pick(targets))
      .map(({ name, member: { kind } }) => [name, kindOf(kind).sample(textsFor(dice, false)).value]);
    return { ...member, spec: { ...member.spec, implies: Object.fromEntries(values) } };
  }

  private rules(members: readonly Member[]): Rule[] {
    const { dice } = this;
    const names = fieldsOf(members).flatMap(({ name, member }) => (member.role === 'method' ? [] : name));
    const kinds = ['atMostOne', 'atMostOne', 'atMostOne', 'exactlyOne', 'atLeastOne', 'allOrNone', 'requires'] as const;
    const draw = () => call(dice.pick(kinds), ...dice.shuffled(names).slice(0, 2));
    return [
      ...(names.length > 1 && dice.chance(0.25) ? dice.times(1, 3, draw) : []),
      ...(dice.chance(0.2) ? [dice.pick([QUOTING_PREDICATE, QUOTING_VALIDATOR])] : []),
    ];
  }
}

/** A constraint or a transform would stay on the member, and not fit its new kind. */
function isReplaceable({ kind }: Member): boolean {
  const { constraint, transform, itemType } = kindOf(kind);
  return !constraint && !transform && !itemType;
}
