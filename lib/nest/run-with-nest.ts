import type { Class } from '../converters/value-type';
import { lineageOf } from '../decorators/records';
import { construct } from '../model/instances';
import type { Settings } from '../model/settings';
import { definitionError } from '../problems/definition-error';
import { run } from '../program/run';
import type { Argv } from '../syntax/argv';

/** As much of Nest's `INestApplicationContext` as `runWithNest` uses. */
export interface NestContext {
  /** Gives a provider of any scope. */
  resolve(token: never, contextId: { readonly id: number }, options: { strict: boolean }): Promise<unknown>;
  /** Runs the shutdown hooks. */
  close(): Promise<unknown>;
}

/**
 * Goes by the message, since a bundler may rename the error's class. It must name this very class: a provider's own
 * constructor may ask for something else that is missing.
 */
function isNotProvided(error: unknown, { name }: Class): boolean {
  return String(Object(error).message).includes(`could not find ${name} element`);
}

async function commandIn(app: NestContext, target: Class, contextId: { id: number }): Promise<object> {
  try {
    return (await app.resolve(target as never, contextId, { strict: false })) as object;
  } catch (error) {
    if (!isNotProvided(error, target)) throw error;
  }
  if (lineageOf(target).every(({ length }) => length === 0)) return construct(target);
  const fault = 'has a constructor that takes arguments, but is no provider of the application';
  throw definitionError(target, { fault, fix: 'provide it: add it to the providers of a module' });
}

/**
 * As `run`, for commands with injected services. Each command is the application's provider of its class.
 * @param start Starts the application. It is called at most once, and not for help, the version, completion, or an
 * unknown or missing command. The application is closed afterwards, whatever happened.
 * @throws DefinitionError if a command's constructor takes arguments and the application does not provide it.
 * @example await runWithNest(Cli, () => NestFactory.createApplicationContext(AppModule, { abortOnError: false }));
 */
export async function runWithNest(
  root: Class,
  start: () => PromiseLike<NestContext>,
  argv?: Argv,
  settings: Omit<Settings, 'create'> = {},
): Promise<number> {
  // One run is one request, so a command and its parent share their request-scoped services.
  const contextId = { id: Math.random() };
  let app: NestContext | undefined;
  const create = async (target: Class): Promise<object> => commandIn((app ??= await start()), target, contextId);
  try {
    return await run(root, argv, { ...settings, create });
  } finally {
    await app?.close();
  }
}
