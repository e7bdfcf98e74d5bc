// A generated program as classes, and as the source text of the same classes.
import { classDecorations, DECORATORS, initialOf, memberDecorations, type Decoration } from './declarations';
import { pathsFrom, shapesIn, type Command, type Member, type Shape } from './program';
import { sourceOf } from './source-of';

/** Each class with its base, after all that it needs. */
function inOrder(root: Command): { shape: Shape; base?: Shape }[] {
  const paths = pathsFrom(root);
  const nested = new Map(paths.flatMap((path) => shapesIn(path.at(-1).members)).map((one) => [one.className, one]));
  return [
    ...[...nested.values()].map((shape) => ({ shape })),
    ...paths.map((path) => ({ shape: path.at(-1), base: path.at(-1).extendsParent ? path.at(-2) : undefined })),
  ];
}

/** As `experimentalDecorators` does, the lowest first. */
function decorate(decorations: Decoration[], ...target: unknown[]): void {
  for (const [name, ...args] of decorations.toReversed()) Reflect.apply(DECORATORS[name], undefined, args)(...target);
}

/** The root's class. Every call makes the program anew. */
export function classesOf(root: Command, { waits = false } = {}) {
  const classes = new Map();
  const classOf = ({ className }: Shape) => classes.get(className) as never;
  for (const { shape, base } of inOrder(root)) {
    const fields = shape.members.filter(({ role }) => role !== 'method');
    const Class = class extends (base ? classes.get(base.className) : class {}) {
      constructor() {
        super();
        for (const member of fields) this[member.name] = initialOf(member);
      }
    };
    classes.set(shape.className, Object.defineProperty(Class, 'name', { value: shape.className }));
    for (const member of shape.members) {
      if (member.role === 'method') Class.prototype[member.name] = () => {};
      const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, member.name);
      decorate(memberDecorations(member, classOf), Class.prototype, member.name, descriptor);
    }
    decorate(classDecorations(shape, classOf, waits), Class);
  }
  return classes.get(root.className);
}

const standIn = () => class {} as never;
const decoratorText = ([name, ...args]: Decoration) =>
  `@${name}(${args
    .map(sourceOf)
    .join(', ')
    .replace(/^\{\}$/, '')})`;

function memberText(member: Member): string {
  const initial = initialOf(member);
  const rest = member.role === 'method' ? '() {}' : initial === undefined ? ';' : ` = ${sourceOf(initial)};`;
  return `  ${memberDecorations(member, standIn).map(decoratorText).join(' ')} ${member.name}${rest}`;
}

export function classesText(root: Command): string {
  const lines = inOrder(root).flatMap(({ shape, base }) => [
    ...classDecorations(shape, standIn, false).map(decoratorText),
    `class ${shape.className}${base ? ` extends ${base.className}` : ''} {`,
    ...shape.members.map(memberText),
    '}',
  ]);
  return lines.join('\n').replaceAll('{\n}', '{}');
}
