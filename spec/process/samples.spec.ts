import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { folder, ROOT } from '../support/folder';
import { launchers, replay } from '../support/transcript';

const SAMPLES = join(ROOT, 'samples');
const names = readdirSync(SAMPLES).filter((name) => existsSync(join(SAMPLES, name, 'main.ts')));
const mainOf = (name) => join(SAMPLES, 'build', name, 'main.js');

function copyOfFiles(name) {
  const cwd = folder();
  if (existsSync(join(SAMPLES, name, 'files'))) cpSync(join(SAMPLES, name, 'files'), cwd, { recursive: true });
  return cwd;
}

/** The files that a sample has loaded by the time it exits. */
function loadedBy(name, ...argv) {
  const probe = join(
    folder({ 'probe.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()))" }),
    'probe.cjs',
  );
  return spawnSync(process.execPath, ['-r', probe, mainOf(name), ...argv], { cwd: copyOfFiles(name), encoding: 'utf8' })
    .stderr;
}

test.each(names)('%s does what its transcript says', (name) => {
  const path = join(SAMPLES, name, 'transcript.txt');
  const transcript = readFileSync(path, 'utf8');
  const happened = replay(transcript, copyOfFiles(name), launchers({ [name]: mainOf(name) }));
  if (process.env.UPDATE_TRANSCRIPTS) writeFileSync(path, happened);
  expect(happened).toBe(transcript);
});

test('a lazy command is loaded only when it is chosen', () => {
  expect(loadedBy('todo', 'export', '--help')).not.toContain('export-csv');
  expect(loadedBy('todo', 'export', 'csv')).toContain('export-csv');
});

test('shop answers --help without loading Nest', () => {
  const loaded = loadedBy('shop', '--help');
  expect(loaded).toContain('config.js');
  expect(loaded).not.toContain('@nestjs');
});

test('shop serves what YAML, .env, a variable, a mounted secret and flags say', async () => {
  const env = { SHOP_STOCK_MAX_AGE: '2s' };
  const server = spawn(process.execPath, [mainOf('shop'), '-p0', '--open'], { cwd: copyOfFiles('shop'), env });
  try {
    let url;
    for await (const line of createInterface(server.stdout)) if ((url = /^listening on (.+)/.exec(line)?.[1])) break;
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const stock = await (await fetch(url)).json();
    expect(stock).toEqual({ title: 'Corner Shop', open: true, items: ['twine', 'nails'], maxAge: 2000 });
    const order = (token) => fetch(`${url}/orders`, { method: 'POST', headers: { authorization: `Bearer ${token}` } });
    expect([(await order('sample-token')).status, (await order('wrong')).status]).toEqual([201, 403]);
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
});
