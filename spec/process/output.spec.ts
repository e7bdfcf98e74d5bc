import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describeWith, node, project } from '../support/programs';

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

/** A program whose `run` method has this body. */
function command(body: string, before = '', after = '') {
  return `const { Readable } = require('stream'), { pipeline } = require('stream/promises');
    const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
    function* lines() { for (;;) yield 'line\\n'; }
    ${before};
    require('argbind').run(class { async run(context) { ${body} } }, [])${after}`;
}

/** What reaches stderr, and then the exit code. The reader is slow, so that the pipe is full by the time it leaves. */
function intoHead(code: string, redirection = ''): string {
  const script = `{ timeout -s KILL 20 "$0" -e "$1" ${redirection}; echo "exit $?" >&2; } | { head -n 1; sleep 0.3; }`;
  return spawnSync('sh', ['-c', script, process.execPath, code], { cwd, encoding: 'utf8' }).stderr;
}

describeWith(['timeout'], 'once the reader of stdout has left', () => {
  test.each([
    "for (;;) { context.stdout.write('line\\n'); await pause(); }",
    'for (const line of lines()) context.stdout.write(line);',
    'for (const line of lines()) process.stdout.write(line);',
    "for (;;) console.log('line');",
    "for (;;) { context.stdout.cork(); context.stdout.write('a'); context.stdout.write('\\n'); context.stdout.uncork(); }",
    'for (const line of lines()) await new Promise((resolve) => context.stdout.write(line, resolve));',
    'await pipeline(lines, context.stdout);',
    'await pipeline(Readable.from(lines()), context.stdout);',
    "await pipeline(Readable.from(lines()), new (require('stream').PassThrough)(), process.stdout);",
  ])('the method tidies up, and run gives 0: %s', (loop) => {
    const body = `try { ${loop} } finally { await pause(); console.error('tidied'); }`;
    expect(intoHead(command(body, '', ".then((code) => console.error('gave %d', code))"))).toBe(
      'tidied\ngave 0\nexit 0\n',
    );
  });

  test.each([
    ['a timer', "setInterval(() => console.log('line'), 5); await new Promise(() => {});"],
    ['a timer that outlives the method', "setInterval(() => context.stdout.write('line\\n'), 5); return 3;"],
    ['a promise that nobody awaits', "setInterval(async () => context.stdout.write('line\\n'), 5);"],
    ['a stream that nobody awaits', 'setInterval(() => {}, 1000); Readable.from(lines()).pipe(context.stdout);'],
    ['a loop beside other work', "setInterval(() => {}, 1000); for (;;) console.log('line');"],
  ])('%s ends quietly', (_, body) => {
    expect(intoHead(command(body))).toBe('exit 0\n');
  });

  test('a console that was used before run ends too', () => {
    expect(intoHead(command("for (;;) console.log('line');", "console.log('banner')"))).toBe('exit 0\n');
  });

  test('a loop ends when stderr shares the pipe', () => {
    const body = "console.log('line'); console.error('note'); for (;;) console.log('line');";
    expect(intoHead(command(body), '2>&1')).toBe('exit 0\n');
  });

  test('a command may catch the error and choose its own code', () => {
    const body = "try { for (;;) console.log('line'); } catch ({ code }) { console.error(code); return 141; }";
    expect(intoHead(command(body))).toBe('EPIPE\nexit 141\n');
  });

  test.each(['throw broken;', 'setTimeout(() => { throw broken; });'])(
    "the command's own EPIPE is an error: %s",
    (end) => {
      const body = `const broken = Object.assign(new Error('upload failed'), { code: 'EPIPE' });
      try { for (;;) console.log('line'); } catch { ${end} }`;
      expect(intoHead(command(body))).toMatch(/upload failed[^]*exit 1\n$/);
    },
  );
});

test('a loop ends when a parent process closes its socket with output unread', async () => {
  const child = spawn(process.execPath, ['-e', command("for (;;) console.log('line');")], { cwd, timeout: 20_000 });
  child.stdout.once('readable', () => setTimeout(() => child.stdout.destroy(), 300));
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a closed stderr stops nothing', () => {
  const body = "for (let at = 0; at < 50; at++) { process.stderr.write('note\\n'); await pause(); } return 5;";
  expect(intoHead(command(body), '2>&1 >/dev/null')).toBe('exit 5\n');
});

test('run sets up neither stream for a command that prints nothing', () => {
  const body = "require('fs').writeSync(1, String(process.getActiveResourcesInfo().includes('PipeWrap')));";
  expect(node(cwd, ['-e', command(body)]).stdout).toBe('false');
  expect(node(cwd, ['-e', command(`context.stdout; ${body}`)]).stdout).toBe('true');
});

test("bad input ends with 2 and no stack trace, under the script's name", () => {
  expect(node(cwd, ['big.cjs', '--nope'], { env: { CALL: 'bindOrExit' } })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: "error: unknown option '--nope'\n\nUsage: big [options]\nRun 'big --help' for more.\n",
  });
});
