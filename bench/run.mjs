// Measures the packed package against its peers, in a temporary copy of this folder. docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { installPacked, ROOT } from '../scripts/install-packed.mjs';
import { median } from './measures/line.cjs';

const PEERS = ['loop', 'arg', 'mri', 'parse-args', 'commander', 'yargs'];
const DIALECTS = {
  argbind: {},
  'argbind-legacy': { experimentalDecorators: true },
  'argbind-metadata': { experimentalDecorators: true, emitDecoratorMetadata: true },
};
const COLD_RUNS = 41;

const folder = mkdtempSync(join(tmpdir(), 'argbind-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function measure(name, words = [], flags = []) {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, join(folder, 'measures', `${name}.cjs`), ...words], { encoding: 'utf8' }),
  );
}

function cold(names, words = []) {
  const rounds = Array.from({ length: COLD_RUNS }, () => names.map((name) => measure('cold', [name, ...words])));
  return Object.fromEntries(names.map((name, at) => [name, median(rounds.map((round) => round[at]))]));
}

function report(title, figures, unit, base) {
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    console.log(
      `  ${name.padEnd(20)}${figure.toFixed(2).padStart(9)} ${unit}${(figure / figures[base]).toFixed(2).padStart(9)} × ${base}`,
    );
  }
}

function kilobytesOf(...packages) {
  const files = packages.flatMap((name) => {
    const root = join(folder, 'node_modules', name);
    return readdirSync(root, { recursive: true }).map((file) => statSync(join(root, file)));
  });
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1000;
}

cpSync(join(ROOT, 'bench'), folder, { recursive: true });
installPacked(folder);
function compile(from, to, options) {
  const source = readFileSync(join(folder, 'tools', from), 'utf8');
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: 'commonjs', target: 'es2022', ...options },
  });
  writeFileSync(join(folder, 'tools', to), outputText);
}
for (const [name, dialect] of Object.entries(DIALECTS)) compile('argbind.ts', `${name}.cjs`, dialect);
compile('argbind.ts', 'argbind.mjs', { module: 'es2022' });
compile('argbind-fuller.ts', 'argbind-fuller.cjs');
const commander = readFileSync(join(folder, 'tools', 'commander.cjs'), 'utf8');
writeFileSync(
  join(folder, 'tools', 'commander.mjs'),
  commander
    .replace(/const (.*) = require\('commander'\)/, "import $1 from 'commander'")
    .replaceAll('exports.', 'export const '),
);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
report('One warm parse', measure('warm', ['argbind', 'argbind-legacy', ...PEERS]), 'µs', 'arg');
report('Load, define and parse in a fresh process', cold([...Object.keys(DIALECTS), ...PEERS]), 'ms', 'commander');

report('The same, as ES modules', cold(['argbind.mjs', 'commander.mjs']), 'ms', 'commander.mjs');
const fuller = cold(['argbind-fuller', 'commander']);
report('The same, with @Command, a duration, a range, a variable and bindOrExit', fuller, 'ms', 'commander');

const [small, large] = ['20000', '200000'].map((words) => measure('scale', [words], ['--expose-gc']));
report('Time for a long line', { '20,000 words': small.ms, '200,000 words': large.ms }, 'ms', '20,000 words');
report(
  'Peak memory for a long line',
  { '20,000 words': small.bytes / 1e6, '200,000 words': large.bytes / 1e6 },
  'MB',
  '20,000 words',
);

const commands = cold(['argbind-commands', 'commander-commands'], ['command150', '--option7', 'x']);
report('200 subcommands of 20 options, in a fresh process', commands, 'ms', 'commander-commands');

const configs = Array.from({ length: 11 }, () => measure('config'));
const [first, warm] = ['firstMs', 'warmMicroseconds'].map((key) => median(configs.map((config) => config[key])));
console.log(`\n100 variables\n  load, define and bind ${first.toFixed(2)} ms, then ${warm.toFixed(0)} µs a bind`);

const sizes = { argbind: kilobytesOf('argbind') };
report(
  'Installed size',
  { ...sizes, commander: kilobytesOf('commander'), arg: kilobytesOf('arg'), mri: kilobytesOf('mri') },
  'kB',
  'commander',
);
