// A generated program as plain data, and what follows from it. Nothing here asks argbind.
import type { KindName } from './kinds';

export interface Member {
  /** Inputs refer to it by this, so that they can go when it goes. */
  readonly id: number;
  readonly name: string;
  readonly role: 'option' | 'positional' | 'either' | 'method' | 'config' | 'nested' | 'list' | 'map';
  readonly kind?: KindName;
  /** What its decorator states besides its kind. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the keys of all decorators
  readonly spec: Record<string, any>;
  /** For the roles `nested`, `list` and `map`. */
  readonly shape?: Shape;
}

export interface Shape {
  readonly className: string;
  readonly members: readonly Member[];
  readonly rules: readonly Rule[];
}

/** A group rule, or another of a class's constraints. */
export type Rule = object & { readonly kind?: string; readonly fields?: readonly string[] };

export interface Command extends Shape {
  readonly spec: Record<string, unknown> & { readonly name: string };
  readonly extendsParent: boolean;
  readonly isLazy: boolean;
  readonly children: readonly Command[];
}

/** Where a value lands, and what each source calls it. */
export interface Field {
  readonly member: Member;
  /** The members that lead to it, and itself. */
  readonly ids: readonly number[];
  readonly name: string;
  readonly long: string;
  readonly key: readonly string[];
}

/** The chosen commands that share one instance. */
export interface Instance {
  /** The places of its first and last command on the path. */
  readonly from: number;
  readonly to: number;
  readonly members: readonly Member[];
  readonly fields: readonly Field[];
  readonly rules: readonly Rule[];
}

export const kebab = (name: string) =>
  name
    .replace(/(?<=[a-z])[A-Z]/g, '-$&')
    .replace('_', '-')
    .toLowerCase();
export const shouted = (name: string) => kebab(name).toUpperCase().replace(/[-.]/g, '_');
export const isPlain = ({ shape, role }: Member) => !shape && role !== 'method' && role !== 'config';

export function fieldsOf(members: readonly Member[]): Field[] {
  return members.flatMap((member) => {
    const { id, name, role, spec, shape } = member;
    if (role !== 'nested') return { member, ids: [id], name, long: kebab(name), key: [name] };
    const prefix: string = (spec.prefix ?? name) || '';
    const lead = prefix.endsWith('.') ? prefix : prefix && `${kebab(prefix)}-`;
    return fieldsOf(shape.members).map((inner) => ({
      member: inner.member,
      ids: [id, ...inner.ids],
      name: `${name}.${inner.name}`,
      long: lead + inner.long,
      key: prefix ? [prefix.replace('.', ''), ...inner.key] : inner.key,
    }));
  });
}

/** A member that is declared again keeps its place. */
export function overlaid(inherited: readonly Member[], own: readonly Member[]): Member[] {
  return [...new Map([...inherited, ...own].map((member) => [member.name, member])).values()];
}

/** The members of the last command on a path. */
export function membersAt(path: readonly Command[]): Member[] {
  const last = path.at(-1);
  return overlaid(last.extendsParent ? membersAt(path.slice(0, -1)) : [], last.members);
}

export function instancesOn(path: readonly Command[]): Instance[] {
  const starts = path.flatMap(({ extendsParent }, at) => (extendsParent ? [] : at));
  return starts.map((from, at) => {
    const to = (starts[at + 1] ?? path.length) - 1;
    const rules = path.slice(from, to + 1).flatMap((command) => command.rules);
    const members = membersAt(path.slice(0, to + 1));
    return { from, to, members, fields: fieldsOf(members), rules };
  });
}

/** The path to each command, the root's first. */
export function pathsFrom(command: Command): Command[][] {
  return [[command], ...command.children.flatMap(pathsFrom).map((path) => [command, ...path])];
}

/** The classes that these members nest, each after those that it needs. */
export function shapesIn(members: readonly Member[]): Shape[] {
  return members.flatMap(({ shape }) => (shape ? [...shapesIn(shape.members), shape] : []));
}
