import { givenOrOwnArgv } from '../host/process';
import { Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { splitWords } from './split-words';

/** A command line: its words without the program's name, or one string that is split as a shell would. */
export type Argv = readonly string[] | string;

/** The words of `argv`. Throws a `Halt` for bad input, and a `TypeError` if it is not a command line at all. */
export function wordsOf(argv: Argv | undefined): readonly string[] {
  const given = givenOrOwnArgv(argv);
  if (typeof given === 'string') return splitWords(given);
  if (!Array.isArray(given)) throw new TypeError('argv must be an array of strings or a string; settings come third');
  if (given.length > LIMITS.words) throw new Halt(pastLimit('words'));
  for (let at = 0; at < given.length; at++) {
    if (typeof given[at] !== 'string') throw new TypeError(`argv[${at}] must be a string, not ${typeof given[at]}`);
  }
  // A copy, since `bindingOf` reads the words later, when the caller may have changed its array.
  return given.slice();
}
