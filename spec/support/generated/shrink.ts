// Cases that are one step smaller, so that a failure is shown with nothing in it that does not matter.
import { pathIn, type Case } from './case';
import { pathsFrom, type Command, type Member, type Shape } from './program';

/** What an input does not depend on. */
const OPTIONAL_KEYS = ['implies', 'required', 'deprecated', 'standalone'];
const OPTIONAL_SYNTAX = ['abbreviations', 'ignoreCase', 'once', 'stopAtPositional', 'hyphenValues'];

const withoutEach = <T>(items: readonly T[]): T[][] => items.map((_, at) => items.toSpliced(at, 1));
const withoutKey = <T extends object>(object: T, key: string) =>
  Object.fromEntries(Object.entries(object).filter(([own]) => own !== key)) as T;
const withEachSmaller = <T>(items: readonly T[], smaller: (item: T) => T[]): T[][] =>
  items.flatMap((item, at) => smaller(item).map((one) => items.with(at, one)));

function smallerMembers(member: Member): Member[] {
  const specs = OPTIONAL_KEYS.filter((key) => key in member.spec).map((key) => withoutKey(member.spec, key));
  const shapes = member.shape ? smallerShapes(member.shape) : [];
  return [
    ...specs.map((spec) => ({ ...member, spec })),
    // The class may be nested elsewhere too, where it stays as it is.
    ...shapes.map((shape) => ({
      ...member,
      shape: { ...shape, className: `Section${member.id}Of${shape.className.length}` },
    })),
  ];
}

function smallerShapes<T extends Shape>(shape: T): T[] {
  return [
    ...withoutEach(shape.rules).map((rules) => ({ ...shape, rules })),
    ...[...withoutEach(shape.members), ...withEachSmaller(shape.members, smallerMembers)].map((members) => ({
      ...shape,
      members,
    })),
  ];
}

function smallerCommands(command: Command): Command[] {
  const { children } = command;
  return [
    ...withoutEach(children).map((fewer) => ({ ...command, children: fewer })),
    ...(command.isLazy ? [{ ...command, isLazy: false }] : []),
    ...smallerShapes(command),
    ...withEachSmaller(children, smallerCommands).map((smaller) => ({ ...command, children: smaller })),
  ];
}

function leadsTo(members: readonly Member[], [first, ...rest]: readonly number[]): boolean {
  return first === undefined || members.some(({ id, shape }) => id === first && leadsTo(shape?.members ?? [], rest));
}

/** The inputs of members that are gone go too. */
function withRoot(one: Case, root: Command): Case {
  const all = pathsFrom(root).flatMap((path) => path.at(-1).members);
  const isLeft = ({ ids, declaredAs = ids[0] }) => leadsTo(all, ids) && leadsTo(all, [declaredAs]);
  return {
    ...one,
    root,
    line: one.line.filter(isLeft),
    variables: one.variables.filter(isLeft),
    config: one.config.filter(isLeft),
  };
}

export function smallerCases(one: Case): Case[] {
  const { settings } = one;
  return [
    ...smallerCommands(one.root)
      .map((root) => withRoot(one, root))
      .filter(pathIn),
    ...withoutEach(one.config).map((config) => ({ ...one, config })),
    ...withoutEach(one.variables).map((variables) => ({ ...one, variables })),
    ...one.line.flatMap(({ ids }, at) => (ids.length > 0 ? { ...one, line: one.line.toSpliced(at, 1) } : [])),
    ...OPTIONAL_SYNTAX.filter((key) => key in settings.syntax).map((key) => ({
      ...one,
      settings: { ...settings, syntax: withoutKey(settings.syntax, key) },
    })),
  ];
}
