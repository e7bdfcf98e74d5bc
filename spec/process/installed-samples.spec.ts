import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from '../support/folder';
import { installedProject } from '../support/installed';
import { node } from '../support/programs';
import { launchers, replay } from '../support/transcript';

const SAMPLES = join(ROOT, 'samples');
/** What a sample may use besides the package. */
const LIBRARIES = ['@nestjs', '@types', 'class-transformer', 'class-validator'];
const names = readdirSync(SAMPLES).filter((name) => existsSync(join(SAMPLES, name, 'main.ts')));

let home: string;
let compiled: ReturnType<typeof node>;

beforeAll(() => {
  home = installedProject();
  for (const name of LIBRARIES) symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name));
  for (const name of [...names, 'tsconfig.json']) cpSync(join(SAMPLES, name), join(home, name), { recursive: true });
  compiled = node(home, [require.resolve('typescript/bin/tsc')]);
});

test('the samples compile against the installed types', () => {
  expect(compiled).toMatchObject({ stdout: '', status: 0 });
});

test.each(names)('%s does what its transcript says, with the installed package', (name) => {
  const transcript = readFileSync(join(home, name, 'transcript.txt'), 'utf8');
  const files = join(home, name, 'files');
  const bin = launchers({ [name]: join(home, 'build', name, 'main.js') });
  expect(replay(transcript, existsSync(files) ? files : folder(), bin)).toBe(transcript);
});
