import { exit } from './process';

/**
 * Stops the calling code but not the event loop, and exits once the work is done. It is how a synchronous call can
 * still answer a shell with the result of an async function.
 */
export function suspendUntilExit(work: Promise<unknown>): never {
  const suspension = new Error('waiting to answer a completion request');
  process.on('uncaughtException', (error) => error === suspension || exit(1));
  work.then(
    () => exit(0),
    () => exit(1),
  );
  throw suspension;
}
