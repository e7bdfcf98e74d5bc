import type { Readable } from 'node:stream';
import type { HostSettings } from './host';

type Name = 'stdout' | 'stderr';
type Stream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocks: boolean): void } };
type Done = (error?: Error | null) => void;

/** A socket, which is what Node gives a child for a pipe, and a pipe on Windows have codes of their own. */
const CLOSED_PIPE_CODES: unknown[] = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];
const READER_LEFT = Symbol.for('argbind.readerLeft');
const TIDY_UP_MS = 2000;

const watched = new Set<Name>();

export const isClosedPipe = (error: unknown): boolean => CLOSED_PIPE_CODES.includes(Object(error).code);

/** Whether writing to the process's stdout threw this. A broken pipe of the command's own is another matter. */
export const isReaderLeft = (error: unknown): boolean => READER_LEFT in Object(error);

/** Setting a stream up takes milliseconds, so this waits until some code asks for it. */
function onFirstUse(name: Name, prepare: (stream: Stream) => void): void {
  if (watched.has(name)) return;
  watched.add(name);
  const original = Object.getOwnPropertyDescriptor(process, name);
  // If a pipe is open already, the console may hold the stream and never ask again.
  if (!original?.get || !original.configurable || process.getActiveResourcesInfo?.().includes('PipeWrap'))
    return prepare(process[name]);
  Object.defineProperty(process, name, {
    get() {
      const stream = Object.defineProperty(process, name, original)[name];
      prepare(stream);
      return stream;
    },
  });
}

function quieten(stream: Stream): void {
  // Else Node queues what a full pipe does not take, and a loop that never yields never learns that it has closed.
  stream._handle?.setBlocking?.(true);
  stream.on('error', (error) => {
    if (!isClosedPipe(error)) throw error;
  });
}

function throwOnceClosed(stream: Stream): void {
  const sources = new Set<Readable>();
  stream.on('pipe', (source) => sources.add(source)).on('unpipe', (source) => sources.delete(source));
  process.on('uncaughtExceptionMonitor', (error) => isReaderLeft(error) && process.exit(0));

  function fail(error: Error): void {
    Object.defineProperty(error, READER_LEFT, {});
    // Else `console.log` swallows what a write throws.
    Object.assign(console, { _ignoreErrors: false });
    if (sources.size === 0) throw error;
    // A piped stream writes from an event, where nobody could catch. Its own error reaches whoever awaits it.
    for (const source of sources) source.unpipe(stream).destroy(error);
  }

  // These lie below `write`, which stays free for a program or its tests to replace.
  for (const method of ['_write', '_writev'] as const) {
    const send = stream[method] as ((...args: unknown[]) => void) | undefined;
    if (!send) continue;
    stream[method] = (...args: unknown[]) => {
      const done = args.pop() as Done;
      send.call(stream, ...args, (error?: Error) => {
        if (!error || !isClosedPipe(error)) return done(error);
        done();
        fail(error);
      });
    };
  }
  // Bun's `write` passes them by, and tells only afterwards.
  stream.on('error', (error) => {
    if (!isClosedPipe(error) || isReaderLeft(error)) return;
    Object.defineProperty(error, READER_LEFT, {});
    stream.write = () => {
      throw error;
    };
  });
}

/**
 * Makes `program | head` end as other tools do. Once the reader has left, writing to the process's stdout throws, and
 * if nothing catches that, the process exits with 0. A closed stderr is ignored. Given streams are left to their owner.
 */
export function watchOwnPipes({ stdout, stderr }: HostSettings): void {
  if (!stderr) onFirstUse('stderr', quieten);
  if (stdout) return;
  onFirstUse('stdout', (stream) => {
    quieten(stream);
    throwOnceClosed(stream);
  });
}

/** Leaves the caller time to tidy up, and then ends a process that a server or a timer would keep alive. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), TIDY_UP_MS).unref();
}
