import type { Call } from '../model/call';
import { COMPLETION_REQUEST } from '../model/commands/built-ins';
import { findingOf, Findings } from '../problems/finding';
import { wordsOf } from '../syntax/argv';
import type { Words } from './cursor';

const loadResponseFiles = (): typeof import('../syntax/response-files.feature') =>
  require('../syntax/response-files.feature.js');

/** The call's words, with response files spliced in. There are none after a mistake that ends the reading. */
export function wordsFor(call: Call): Words & { readonly isQuestion?: boolean } {
  const { program, syntax } = call.root;
  let findings;
  try {
    const words = wordsOf(call.argv);
    if (program.completion && words[0] === COMPLETION_REQUEST) return { words: words.slice(1), isQuestion: true };
    if (!syntax.responseFiles || !words.some((word) => word.startsWith('@')))
      return { words, hasNoLine: call.manner.hasNoLine };
    const expansion = loadResponseFiles().expandResponseFiles(words, call.directory, (findings = new Findings()));
    return { words: expansion.words, expansion, findings };
  } catch (thrown) {
    (findings ??= new Findings()).add(findingOf(thrown));
    return { words: [], findings };
  }
}
