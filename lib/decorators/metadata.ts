// Compiled classes drop their `design:type` in silence unless `Reflect.metadata` exists when they are defined, but
// loading reflect-metadata would slow every program's start. So the two functions that compilers call have stand-ins
// here, and the first look at any other loads the real ones in place of them all.

type Member = string | symbol | undefined;
type Decorator = (target: object, member?: Member, descriptor?: unknown) => unknown;
type Emitted = [key: unknown, value: unknown, target: object, member: Member];

/** Each copy of reflect-metadata reads this as it loads, just before it replaces the stand-ins. */
const REGISTRY = Symbol.for('@reflect-metadata:registry');
/** Where the stand-in for `metadata` shows what it holds to every copy of this package. */
const WAITING = Symbol.for('argbind.waiting');
/** Waiting keeps a class alive, which a program that makes classes without end could not afford. */
const MOST_WAITING = 1000;

const LOADED_BY_A_LOOK = [
  'defineMetadata',
  'deleteMetadata',
  'getMetadata',
  'getMetadataKeys',
  'getOwnMetadata',
  'getOwnMetadataKeys',
  'hasMetadata',
  'hasOwnMetadata',
  REGISTRY,
];

interface MetadataApi {
  metadata?: { (key: unknown, value: unknown): Decorator; [WAITING]?: Map<object, Emitted[]> };
  getMetadata?(key: unknown, target: object, member: Member): unknown;
  defineMetadata?(...emitted: Emitted): void;
}

const reflect = Reflect as MetadataApi;
const waiting = new Map<object, Emitted[]>();
let isLoaded = false;

function loaded(): Required<MetadataApi> {
  if (!isLoaded) {
    isLoaded = true;
    for (const name of LOADED_BY_A_LOOK) Reflect.deleteProperty(Reflect, name);
    require('reflect-metadata');
    // That gave nothing if the program is in the middle of loading the same file.
    if (!reflect.defineMetadata) require('reflect-metadata/lite');
    for (const emitted of [...waiting.values()].flat()) reflect.defineMetadata!(...emitted);
    waiting.clear();
  }
  return reflect as Required<MetadataApi>;
}

function metadata(key: unknown, value: unknown): Decorator {
  return (target, member) => {
    const isUsual = Object(target) === target && (member === undefined || typeof member === 'string');
    if (isLoaded || !isUsual || waiting.size === MOST_WAITING) return loaded().metadata(key, value)(target, member);
    if (!waiting.has(target)) waiting.set(target, []);
    return void waiting.get(target)!.push([key, value, target, member]);
  };
}

/** Applies decorators from the last to the first. Compiled classes leave that to this function once it exists. */
function decorate(decorators: Decorator[], target: object, member?: Member, descriptor?: unknown): unknown {
  if (!Array.isArray(decorators) || Object(target) !== target) throw new TypeError('expected decorators and a target');
  return member === undefined
    ? decorators.reduceRight((made, decorator) => decorator(made) || made, target)
    : decorators.reduceRight((made, decorator) => decorator(target, member, made) || made, descriptor ?? undefined);
}

function standIn(): void {
  const define = (name: PropertyKey, descriptor: PropertyDescriptor): unknown =>
    Object.defineProperty(Reflect, name, { ...descriptor, configurable: true });
  define('metadata', { value: Object.assign(metadata, { [WAITING]: waiting }), writable: true });
  define('decorate', { value: decorate, writable: true });
  for (const name of LOADED_BY_A_LOOK) {
    define(name, { get: () => Reflect.get(loaded(), name), set: (value) => Reflect.set(loaded(), name, value) });
  }
}

if (!reflect.metadata) {
  // `reflect-metadata/no-conflict` leaves a registry that cannot be watched.
  if (REGISTRY in Reflect) loaded();
  else standIn();
}

/** Where standard decorators leave their records. Compilers pass `context.metadata` only if this symbol exists. */
export const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** A member's annotation, if the compiler emitted it. */
export function designTypeOf(prototype: object, member: string): unknown {
  const held = reflect.metadata?.[WAITING];
  if (!held) return reflect.getMetadata?.('design:type', prototype, member);
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) {
    const emitted = held.get(link)?.findLast(([key, , , name]) => key === 'design:type' && name === member);
    if (emitted) return emitted[1];
  }
  return undefined;
}
