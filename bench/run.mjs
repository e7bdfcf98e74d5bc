// Measures the package against its peers, and prints Markdown tables. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../scripts/install-packed.mjs';
import { median } from './probes/median.cjs';
import { STARTS, WARM } from './races.mjs';
import { packedWorkspace, quickWorkspace } from './workspace.mjs';

const START_ROUNDS = 41;
const SCALE_ROUNDS = 3;
const LINE_LENGTHS = [20_000, 200_000];

const MEASURES = {
  ...Object.fromEntries(Object.entries(STARTS).map(([name, race]) => [name, () => measureStart(race)])),
  warm: measureWarm,
  scale: measureScale,
};

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  console.error(`there is no measure '${unknown}'; choose from ${Object.keys(MEASURES).join(', ')}`);
  process.exit(2);
}
const workspace = values.quick ? quickWorkspace() : packedWorkspace();

function launch(probe, words, env = {}) {
  const cwd = join(workspace, 'standard', 'service', 'files');
  const flags = probe === 'scale' ? ['--expose-gc'] : [];
  const script = join(ROOT, 'bench', 'probes', `${probe}.cjs`);
  return spawnSync(process.execPath, [...flags, script, ...words], { cwd, env, encoding: 'utf8' });
}

function reading({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(`a measured program failed:\n${stderr}`);
  return JSON.parse(stdout);
}

function entrantsOf({ entrants }) {
  const chosen = values.quick ? [entrants[0], entrants.at(-1)] : entrants;
  return chosen.map(([name, file]) => ({ name, program: join(workspace, file) }));
}

function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

function printRace(title, entrants, times, show) {
  const rows = entrants.map(({ name }, at) => [name, show(times[at]), (times[at] / times.at(-1)).toFixed(2)]);
  printTable(title, ['program', 'time', 'ratio'], rows);
}

function measureStart(race) {
  const entrants = entrantsOf(race);
  const start = ({ program }, { line, env }) => launch('start', [program, ...(line?.split(' ') ?? [])], env);
  for (const entrant of entrants) {
    const { result } = reading(start(entrant, race));
    for (const [key, value] of Object.entries(race.expected)) assert.deepEqual(result[key], value);
    for (const input of race.refused)
      assert.notEqual(start(entrant, input).status, 0, `${entrant.name} accepts ${JSON.stringify(input)}`);
  }
  // They take turns, so that a busy moment of the machine hits them alike.
  const rounds = Array.from({ length: START_ROUNDS }, () => entrants.map((one) => reading(start(one, race)).ms));
  const times = entrants.map((_, at) => median(rounds.map((round) => round[at])));
  printRace(race.title, entrants, times, (ms) => `${ms.toFixed(1)} ms`);
}

function measureWarm() {
  const entrants = entrantsOf(WARM);
  const programs = entrants.map(({ program }) => program);
  printRace(WARM.title, entrants, reading(launch('warm', programs)), (time) => `${time.toFixed(2)} µs`);
}

function measureScale() {
  const [{ program }] = entrantsOf(WARM);
  const rounds = Array.from({ length: SCALE_ROUNDS }, () =>
    LINE_LENGTHS.map((length) => reading(launch('scale', [program, String(length)]))),
  );
  const [ms, megabytes] = ['ms', 'megabytes'].map((key) =>
    LINE_LENGTHS.map((_, at) => median(rounds.map((round) => round[at][key]))),
  );
  const rows = LINE_LENGTHS.map((length, at) => [
    length.toLocaleString('en'),
    `${ms[at].toFixed(1)} ms`,
    `${megabytes[at].toFixed(1)} MB`,
  ]);
  const ratios = [ms, megabytes].map(([short, long]) => (long / short).toFixed(1));
  printTable('Long lines', ['words', 'time', 'memory'], [...rows, ['ratio', ...ratios]]);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES)) MEASURES[name]();
