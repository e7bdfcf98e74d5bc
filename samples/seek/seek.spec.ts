import { join } from 'node:path';
import { invoke } from 'argbind/testing';
import { Seek } from './seek';

test.concurrent.each([
  ['-not -name .md -type f', './notes/plan.txt\n'],
  ['-name .md -not -type f', ''],
])('the order of %s matters', async (argv, stdout) => {
  expect(await invoke(Seek, argv, { cwd: join(__dirname, 'files') })).toMatchObject({ exitCode: 0, stdout });
});
