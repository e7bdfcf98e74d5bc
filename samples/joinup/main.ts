import { readFileSync, writeFileSync } from 'node:fs';
import { bindOrExit, Command, Constrain, exists, Flag, Option, Positional } from 'argbind';

@Command({
  name: 'joinup',
  description: 'Join text files',
  helpNames: ['/?', '/help'],
  syntax: {
    shortPrefix: '/',
    longPrefix: '/',
    separators: [':'],
    ignoreCase: true,
    clustering: false,
    responseFiles: true,
  },
})
class JoinUp {
  @Option({ type: String, placeholder: 'file', description: 'Write here, not to the screen' })
  out?: string;

  @Option({ choices: ['lf', 'crlf'], description: 'How to end lines' })
  eol = 'lf';

  @Flag({ short: 'n', description: 'Number the lines' })
  number = false;

  @Positional({ type: [String], description: 'The files, or @list for a file that names them' })
  @Constrain(exists('file'))
  files!: string[];
}

const { out, eol, number, files } = bindOrExit(JoinUp);
const lines = files.flatMap((file) => readFileSync(file, 'utf8').trimEnd().split(/\r?\n/));
const text = lines.map((line, at) => (number ? `${at + 1} ${line}` : line) + (eol === 'lf' ? '\n' : '\r\n')).join('');
if (out) writeFileSync(out, text);
else process.stdout.write(text);
