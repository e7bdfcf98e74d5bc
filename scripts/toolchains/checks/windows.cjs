// What differs on Windows: paths, line ends, the case of variables, and how a process writes and exits.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { mkdirSync, writeFileSync } = require('node:fs');
const { bind, bindOrExit, Command, filePath, Option } = require('argbind');

class Backup {
  config = '';
  target = '';
  keep = 0;
}
Option({ config: true })(Backup.prototype, 'config');
Option({ type: filePath })(Backup.prototype, 'target');
Option()(Backup.prototype, 'keep');
Command({ name: 'backup', envPrefix: 'BACKUP' })(Backup);

function child(words, env) {
  return spawnSync(process.execPath, [module.filename, ...words], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

function check() {
  assert.equal(process.platform, 'win32');
  mkdirSync('C:\\My Settings', { recursive: true });
  writeFileSync('C:\\My Settings\\backup.yaml', '\ufefftarget: ..\\copies\r\nkeep: 3\r\n', 'utf16le');
  const { target, keep } = bind(Backup, ['--config', 'C:\\My Settings\\backup.yaml']);
  assert.deepEqual([target, keep], ['C:\\copies', 3]);
  assert.equal(bind(Backup, ['--target', 'a/b'], { cwd: 'D:\\work' }).target, 'D:\\work\\a\\b');

  assert.equal(child(['--target', 'a'], { Backup_Keep: '7' }).stdout.trim(), '7');
  const [help, problem] = [child(['--help']), child(['--keep', 'all'])];
  assert.deepEqual([help.status, help.stdout.includes('--keep')], [0, true]);
  assert.deepEqual([problem.status, problem.stderr.includes("'all'")], [2, true]);
  return 'ok';
}

console.log(process.argv.length > 2 ? String(bindOrExit(Backup).keep) : check());
