// What the decorators of a generated program are, for those who run it and those who print it.
import { Command as CommandDecorator, Constrain, Flag, lazy, mapOf, Nested, Option, Positional } from 'argbind';
import { Transform, Type } from 'class-transformer';
import { kindOf } from './kinds';
import { kebab, type Command, type Member, type Shape } from './program';
import { sourceOf, writtenAs } from './source-of';
import { textsFor } from './texts';

export const DECORATORS = { Command: CommandDecorator, Constrain, Flag, Nested, Option, Positional, Transform, Type };

export type Decoration = [name: keyof typeof DECORATORS, ...args: unknown[]];

/** Gives the class that a shape has become. */
export type ClassOf = (shape: Shape) => never;

export function initialOf({ kind, role, spec }: Member): unknown {
  if (role === 'config') return '';
  return kind && kindOf(kind).initial?.(textsFor(undefined, spec.secret).usual);
}

function nestedType({ role, shape }: Member, classOf: ClassOf): object {
  const { className } = shape;
  if (role === 'map') return writtenAs(`mapOf(${className})`, mapOf(classOf(shape)));
  return role === 'list' ? writtenAs(`[${className}]`, [classOf(shape)]) : writtenAs(className, classOf(shape));
}

export function memberDecorations(member: Member, classOf: ClassOf): Decoration[] {
  const { name, role, spec } = member;
  if (member.shape) return [['Nested', { type: nestedType(member, classOf), ...spec }]];
  if (role === 'method') return [['Flag', spec]];
  if (role === 'config') return [['Option', { config: true, ...spec }]];
  const { flags, spec: own, constraint, transform, itemType } = kindOf(member.kind);
  if (flags) return flags(kebab(name)).map((flag) => ['Flag', { ...flag, ...spec }]);
  const all: (Decoration | undefined)[] = [
    role === 'positional' ? undefined : ['Option', { ...own, ...spec }],
    role === 'option' ? undefined : ['Positional', { ...own, ...spec }],
    constraint && ['Constrain', constraint],
    transform && ['Transform', transform],
    itemType && ['Type', writtenAs(`() => ${sourceOf(itemType)}`, () => itemType)],
  ];
  return all.filter(Boolean);
}

/** A list is stated only where the subclasses would not make it. */
function subcommandsOf({ children }: Command, classOf: ClassOf, waits: boolean): object {
  if (children.every(({ extendsParent, isLazy }) => extendsParent && !isLazy)) return {};
  const entries = children.map((child) => {
    const { name } = child.spec;
    if (!child.isLazy) return { text: child.className, make: () => classOf(child) };
    const load = waits ? async () => classOf(child) : () => classOf(child);
    const text = `lazy({ name: '${name}' }, ${waits ? 'async ' : ''}() => ${child.className})`;
    return { text, make: () => lazy({ name }, load) };
  });
  const text = `() => [${entries.map((entry) => entry.text).join(', ')}]`;
  return { subcommands: writtenAs(text, () => entries.map(({ make }) => make())) };
}

/** Unless it `waits`, a lazy command is there at once, so that a synchronous call can take it too. */
export function classDecorations(shape: Shape | Command, classOf: ClassOf, waits: boolean): Decoration[] {
  const rules: Decoration[] = shape.rules.length > 0 ? [['Constrain', ...shape.rules]] : [];
  return 'children' in shape
    ? [['Command', { ...shape.spec, ...subcommandsOf(shape, classOf, waits) }], ...rules]
    : rules;
}
