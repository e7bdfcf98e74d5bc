const yargs = require('yargs/yargs');

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function duration(text) {
  const [, amount, unit] = /^([\d.]+)(ms|s|m|h)$/.exec(text) ?? [];
  if (!unit) throw new Error('Expected a duration.');
  return amount * UNIT_MS[unit];
}

const range = (min, max) => (value) => {
  if (!(value >= min && value <= max)) throw new Error(`Expected ${min} to ${max}.`);
  return value;
};

const flag = (describe, alias) => ({ type: 'boolean', default: false, describe, alias });

const parser = yargs(process.argv.slice(2))
  .scriptName('ship')
  .version('1.4.0')
  .usage('Build and deploy services')
  .env('SHIP')
  .options({
    verbose: flag('Say more', 'v'),
    region: { type: 'string', default: 'eu-west', describe: 'Region to work in' },
  })
  .command('init [folder]', 'Start a project', {
    template: { choices: ['api', 'worker', 'site'], default: 'api', describe: 'Kind of project' },
    force: flag('Overwrite files', 'f'),
  })
  .command('build', 'Build an image', {
    tag: { type: 'string', alias: 't', default: 'latest', describe: 'Name of the image' },
    jobs: { type: 'number', alias: 'j', default: 4, coerce: range(1, 64), describe: 'Steps to run at once' },
    push: flag('Push the image'),
  })
  .command('deploy <service>', 'Deploy a service', {
    stage: { alias: 's', choices: ['dev', 'staging', 'live'], default: 'dev', describe: 'Where to deploy' },
    replicas: { type: 'number', alias: 'r', default: 1, coerce: range(1, 50), describe: 'Copies to run' },
    timeout: { type: 'string', default: '1m', coerce: duration, describe: 'How long to wait' },
    'dry-run': flag('Change nothing'),
  })
  .command('logs <service>', 'Show the log of a service', {
    since: { type: 'string', default: '1h', coerce: duration, describe: 'How far to go back' },
    follow: flag('Wait for more', 'f'),
  })
  .command('rollback <service>', 'Go back to an earlier release', {
    steps: { type: 'number', default: 1, coerce: range(1, 10), describe: 'Releases to go back' },
  })
  .demandCommand()
  .strict();

exports.start = () => parser.parseSync();
