type Entry = { key: unknown; value: unknown; target: object; member: string | undefined };

interface MetadataApi {
  metadata?: (key: unknown, value: unknown) => (target: object, member?: string) => void;
  getMetadata?: (...args: unknown[]) => unknown;
  defineMetadata?: (key: unknown, value: unknown, target: object, member?: string) => void;
}

const reflect = Reflect as MetadataApi;
/** Where the copies of reflect-metadata in a process find one another. Each reads it as it loads. */
const REGISTRY = Symbol.for('@reflect-metadata:registry');

/**
 * Compiled classes drop their `design:type` in silence unless `Reflect.metadata` exists when they are defined. Until
 * something else wants reflect-metadata, what they emit only waits here, so that most programs never pay to load it.
 */
const waiting = new Map<object, Entry[]>();
/** Waiting keeps a class alive, which a program that makes classes without end could not afford. */
const MOST_WAITING = 1000;

function loadReflectMetadata(): void {
  Reflect.deleteProperty(Reflect, REGISTRY);
  require('reflect-metadata/lite');
  for (const { key, value, target, member } of [...waiting.values()].flat())
    reflect.defineMetadata!(key, value, target, member);
  waiting.clear();
}

/** class-transformer's `@Type` calls this, whether or not metadata is emitted. */
function loadAndGetMetadata(...args: unknown[]): unknown {
  loadReflectMetadata();
  return reflect.getMetadata!(...args);
}

function standIn(name: keyof MetadataApi, value: unknown): void {
  Object.defineProperty(Reflect, name, { value, configurable: true, writable: true });
}

if (!reflect.metadata) {
  standIn('metadata', (key: unknown, value: unknown) => (target: object, member?: string) => {
    if (waiting.size === MOST_WAITING) loadReflectMetadata();
    // Version 0.1 leaves these stand-ins in place when it loads.
    if (reflect.defineMetadata) return reflect.defineMetadata(key, value, target, member);
    if (!waiting.has(target)) waiting.set(target, []);
    waiting.get(target)!.push({ key, value, target, member });
  });
  standIn('getMetadata', loadAndGetMetadata);
  Object.defineProperty(Reflect, REGISTRY, {
    configurable: true,
    get() {
      loadReflectMetadata();
      return Reflect.get(Reflect, REGISTRY);
    },
  });
}

/** Where standard decorators leave their records. Compilers pass `context.metadata` only if this symbol exists. */
export const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** A member's annotation, if the compiler emitted it. */
export function designTypeOf(prototype: object, member: string): unknown {
  const entry = waiting.get(prototype)?.find((one) => one.member === member && one.key === 'design:type');
  const hasNoStore = reflect.getMetadata === loadAndGetMetadata && !reflect.defineMetadata;
  return entry || hasNoStore ? entry?.value : reflect.getMetadata?.('design:type', prototype, member);
}
