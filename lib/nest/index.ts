import { bindAsync } from '../binding/bind-async';
import type { Class } from '../converters/value-type';
import { lineageOf, ownRecordOf } from '../decorators/records';
import type { Holder } from '../model/model';
import { modelOf } from '../model/model-of';
import type { Settings } from '../model/settings';

/** A provider, in the shape that Nest takes. */
export interface ConfigProvider {
  /** The class that it is injected by. */
  provide: Class;
  /** Gives the instance. */
  useFactory(config: never): unknown;
  /** What the factory gets. */
  inject: Class[];
}

/** A dynamic module, in the shape that Nest takes. */
export interface ConfigModule {
  /** `ArgbindModule`. */
  module: typeof ArgbindModule;
  /** Every module can inject the config without importing this one. */
  global: true;
  /** The config and its nested classes. */
  providers: ConfigProvider[];
  /** The classes of the providers. */
  exports: Class[];
}

function nestedIn(config: unknown, { parent, member }: Holder): unknown {
  return parent ? (nestedIn(config, parent) as Record<string, unknown> | undefined)?.[member] : config;
}

/** These derive from the main provider, so that a test that overrides it overrides them too. */
function derivedProviders(target: Class): ConfigProvider[] {
  const [, ...nested] = modelOf(target).holders;
  const once = nested.filter((holder) => nested.every((other) => other === holder || other.target !== holder.target));
  const parents = lineageOf(target).filter((base) => base !== target && ownRecordOf(base)?.command);
  return [
    ...parents.map((provide) => ({ provide, inject: [target], useFactory: (config: unknown) => config })),
    ...once.map((holder) => ({
      provide: holder.target,
      inject: [target],
      useFactory: (config: unknown) => nestedIn(config, holder),
    })),
  ];
}

/** A global Nest module that provides a config class, and each nested class that occurs once in it, by class. */
export class ArgbindModule {
  /**
   * @param config A class, which is bound from the environment and files when the application starts, or an instance
   * that was bound from a command line.
   * @example \@Module({ imports: [ArgbindModule.forRoot(AppConfig)] }) class AppModule {}
   */
  static forRoot(config: Class | object, settings: Settings = {}): ConfigModule {
    const isClass = typeof config === 'function';
    const target = (isClass ? config : config.constructor) as Class;
    const useFactory = (): unknown => (isClass ? bindAsync(target, [], { interactive: false, ...settings }) : config);
    const providers = [{ provide: target, inject: [], useFactory }, ...derivedProviders(target)];
    return { module: ArgbindModule, global: true, providers, exports: providers.map(({ provide }) => provide) };
  }
}
