import { DefinitionError } from '../problems/definition-error';
import { recordFor, type Constraining, type Declaration, type MemberKind } from './records';

interface StandardContext {
  readonly kind: string;
  readonly name: string | symbol | undefined;
  readonly static?: boolean;
  readonly private?: boolean;
  readonly metadata?: object;
}

type Key = string | symbol | undefined;
type Descriptor = PropertyDescriptor | number | undefined;

/** A decorator as either dialect calls it. */
export type AnyDecorator = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => void;

let decoratorsMade = 0;

function standardKind(context: StandardContext): MemberKind {
  if (context.static) return 'static';
  if (context.private) return 'private';
  if (typeof context.name === 'symbol') return 'symbol';
  return context.kind === 'setter' ? 'accessor' : (context.kind as MemberKind);
}

function legacyKind(target: object, key: Key, descriptor: Descriptor): MemberKind {
  if (typeof descriptor === 'number' || key === undefined) return 'parameter';
  if (typeof target === 'function') return 'static';
  if (typeof key === 'symbol') return 'symbol';
  const own = descriptor ?? Object.getOwnPropertyDescriptor(target, key);
  if (own?.get || own?.set) return own.set ? 'accessor' : 'getter';
  return typeof own?.value === 'function' ? 'method' : 'field';
}

function addDeclaration(
  owner: object,
  key: Key,
  kind: MemberKind,
  written: number,
  declaration: Declaration | Constraining,
): void {
  const { members } = recordFor(owner);
  const name = String(key ?? 'constructor');
  const place = `${kind} ${name}`;
  let member = members.get(place);
  if (!member) members.set(place, (member = { name, kind, written, declarations: [], constraints: undefined }));
  // Stacked decorators are applied from the bottom up.
  if (declaration.decorator !== 'Constrain') member.declarations.unshift(declaration);
  else member.constraints = declaration.constraints.concat(member.constraints ?? []);
}

export function isOnClass(keyOrContext: unknown, descriptor: unknown): boolean {
  return keyOrContext === undefined ? descriptor === undefined : (keyOrContext as StandardContext).kind === 'class';
}

/** Makes a decorator that records the declaration, in whichever dialect it is called. */
export function memberDecorator(declaration: Declaration | Constraining): AnyDecorator {
  const written = decoratorsMade++;
  return (target, keyOrContext, descriptor) => {
    if (isOnClass(keyOrContext, descriptor)) {
      recordFor(target as object).misplaced = declaration.decorator;
    } else if (typeof keyOrContext === 'object') {
      const context = keyOrContext as StandardContext;
      if (!context.metadata) {
        const member = String(context.name);
        throw new DefinitionError(`'${member}' was compiled without decorator metadata: use TypeScript 5.2 or later`);
      }
      addDeclaration(context.metadata, context.name, standardKind(context), written, declaration);
    } else {
      const holder = target as object;
      const key = keyOrContext as Key;
      const owner = typeof holder === 'function' ? holder : holder.constructor;
      addDeclaration(owner, key, legacyKind(holder, key, descriptor as Descriptor), written, declaration);
    }
  };
}
