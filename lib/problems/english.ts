// The core's door to the wording of problems, which a good command line never opens.
import type { Messages } from './messages';
import type { Phrase } from './phrase';

export const loadWording = (): typeof import('./wording.feature') => require('../problems/wording.feature.js');

export function inEnglish(text: Phrase): string {
  const { say, defaultMessages } = loadWording();
  return say(text, defaultMessages);
}

/** Each trap fills the object, if that is still to do, and then does what would have happened without it. */
function fillFirst(_handler: object, trap: keyof typeof Reflect): unknown {
  return (messages: object, ...rest: unknown[]) => {
    if (Object.isExtensible(messages)) Object.freeze(Object.assign(messages, loadWording().defaultMessages));
    return Reflect.apply(Reflect[trap] as () => unknown, undefined, [messages, ...rest]);
  };
}

/**
 * The English messages, which load when they are first read. The `messages` setting replaces any of them.
 * @example bind(Args, argv, { messages: { usage: 'Aufruf' } })
 */
export const defaultMessages: Readonly<Messages> = new Proxy({} as Messages, new Proxy({}, { get: fillFirst }));
