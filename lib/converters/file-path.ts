import { resolvePath } from '../host/paths';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';

/** By convention, standard input or output. */
const STANDARD_STREAM = '-';

export const filePathReader: Reader<string> = {
  kind: 'path',
  placeholder: 'path',
  parse(text, { directory }) {
    // An empty word is usually an unset shell variable, and must not come to mean the working directory.
    if (text === '' || text.includes('\0')) throw new Refusal(phrase('expectedPath'));
    return text === STANDARD_STREAM ? text : resolvePath(directory, text);
  },
  format: String,
};

/** An absolute path. `~` is expanded, the base is `cwd` or the config file's folder, and `-` stays `-`. */
export const filePath: Converter<string> = filePathReader;
