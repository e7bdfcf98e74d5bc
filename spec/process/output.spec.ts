import { spawnSync } from 'node:child_process';
import { node, project } from '../support/programs';

const cwd = project({
  'big.cjs': `
    const argbind = require('argbind');
    class Big { run({ stdout }) { for (let at = 0; at < 20000; at++) stdout.write('a line of output\\n'); } }
    argbind.Command({ footer: 'a line of help\\n'.repeat(20000) + 'the end' })(Big);
    process.stdout;
    argbind[process.env.CALL](Big);`,
});

function piped(CALL, words, reader) {
  const script = `{ "$0" big.cjs ${words}; echo "exit $?" >&2; } | { ${reader}; }`;
  return spawnSync('sh', ['-c', script, process.execPath], { cwd, env: { ...process.env, CALL }, encoding: 'utf8' });
}

test.each(['bindOrExit', 'run'])('all the help of %s gets through a slow pipe', (call) => {
  expect(piped(call, '--help', 'sleep 0.5; tail -n 1')).toMatchObject({ stdout: 'the end\n', stderr: 'exit 0\n' });
});

test.each([
  ['bindOrExit', '--help'],
  ['run', '--help'],
  ['run', ''],
])('a closed pipe is quiet for %s %s', (call, words) => {
  expect(piped(call, words, 'head -c 1').stderr).toBe('exit 0\n');
});

test("bad input ends with 2 and no stack trace, under the script's name", () => {
  expect(node(cwd, ['big.cjs', '--nope'], { env: { CALL: 'bindOrExit' } })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: "error: unknown option '--nope'\n\nUsage: big [options]\nRun 'big --help' for more.\n",
  });
});
