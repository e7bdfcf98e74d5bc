import { outcomeOf } from '../binding/bind-async';
import { instanceOf } from '../binding/outcome';
import { isThenable } from '../converters/thenable';
import type { Class } from '../converters/value-type';
import { lineageOf, ownRecordOf } from '../decorators/records';
import { stderrOf } from '../host/host';
import { Call } from '../model/call';
import { instanceAt } from '../model/instances';
import { modelOf } from '../model/model-of';
import type { Settings } from '../model/settings';
import { definitionError, type Mistake } from '../problems/definition-error';
import { warningText } from '../program/output';

/** A provider, in the shape that Nest takes. */
export interface ConfigProvider {
  /** The class that it is injected by. */
  provide: Class;
  /** Gives the instance. */
  useFactory(config: never): unknown;
  /** What the factory gets. */
  inject: Class[];
}

/** A second class by which one instance is injected. Nest calls no lifecycle hook for it. */
export interface AliasProvider {
  /** A command that the instance's class extends. */
  provide: Class;
  /** The instance's class. */
  useExisting: Class;
}

/** A dynamic module, in the shape that Nest takes. */
export interface ConfigModule {
  /** `ArgbindModule`. */
  module: typeof ArgbindModule;
  /** Every module can inject the config without importing this one. */
  global: true;
  /** The config, and then its parent commands and nested classes. */
  providers: [ConfigProvider, ...(ConfigProvider | AliasProvider)[]];
  /** The classes of the providers. */
  exports: Class[];
}

/** What is plainly neither a class nor an instance of one. It would bind nothing, and say nothing. */
function mistakeIn(config: unknown): Mistake | undefined {
  if (typeof config === 'function')
    return config.prototype
      ? undefined
      : { fault: 'got a function', fix: 'pass a class; a loader goes in configFiles' };
  if (Array.isArray(config)) return { fault: 'got a list', fix: 'call it once for each class, or nest them in one' };
  if (isThenable(config)) return { fault: 'got a promise', fix: 'await it first, or pass the class' };
  if (typeof config !== 'object' || config === null)
    return { fault: `got ${String(config)}`, fix: 'pass a class; if you did, check for an import cycle' };
  const prototype: unknown = Object.getPrototypeOf(config);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? { fault: 'got a plain object', fix: 'write forRoot(Class, settings)' } : undefined;
}

async function bindWithoutLine(target: Class, settings: Settings): Promise<object> {
  const call = new Call(target, [], { interactive: false, ...settings }, { prompts: true, hasNoLine: true });
  const outcome = await outcomeOf(call);
  const warnings = warningText(outcome);
  if (warnings) stderrOf(settings).write(warnings);
  return instanceOf(outcome);
}

/** These derive from the main provider, so that a test that overrides it overrides them too. */
function derivedProviders(target: Class): (ConfigProvider | AliasProvider)[] {
  const [, ...nested] = modelOf(target).holders;
  const once = nested.filter((holder) => nested.every((other) => other === holder || other.target !== holder.target));
  const parents = lineageOf(target).filter((base) => base !== target && ownRecordOf(base)?.command);
  return [
    ...parents.map((provide) => ({ provide, useExisting: target })),
    ...once.map((holder) => ({
      provide: holder.target,
      inject: [target],
      useFactory: (config: unknown) => instanceAt(config, holder),
    })),
  ];
}

function moduleOf(target: Class, useFactory: () => unknown): ConfigModule {
  const providers: ConfigModule['providers'] = [
    { provide: target, inject: [], useFactory },
    ...derivedProviders(target),
  ];
  return { module: ArgbindModule, global: true, providers, exports: providers.map(({ provide }) => provide) };
}

/** Nest tells modules apart by identity, and would run an instance's hooks once for each that provides it. */
const modulesOfInstances = new WeakMap<object, ConfigModule>();

/** A global Nest module that provides a config class, and each nested class that occurs once in it, by class. */
export class ArgbindModule {
  /**
   * @param config A class, which is bound from the environment and files when the application starts, or an instance
   * that was bound from a command line.
   * @param settings Those of the bind. Warnings go to its `stderr`, or else to the process's.
   * @throws DefinitionError for a list, a promise, a plain object or a function that is no class.
   * @example \@Module({ imports: [ArgbindModule.forRoot(AppConfig)] }) class AppModule {}
   */
  static forRoot(config: Class | object, settings: Settings = {}): ConfigModule {
    const mistake = mistakeIn(config);
    if (mistake) throw definitionError({ name: 'ArgbindModule' }, { member: 'forRoot', ...mistake });
    if (typeof config === 'function')
      return moduleOf(config as Class, () => bindWithoutLine(config as Class, settings));
    const shared = modulesOfInstances.get(config) ?? moduleOf(config.constructor as Class, () => config);
    modulesOfInstances.set(config, shared);
    return shared;
  }
}
