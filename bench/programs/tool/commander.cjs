const { Command, InvalidArgumentError, Option } = require('commander');

const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function duration(text) {
  const [, amount, unit] = /^([\d.]+)(ms|s|m|h)$/.exec(text) ?? [];
  if (!unit) throw new InvalidArgumentError('Expected a duration.');
  return amount * UNIT_MS[unit];
}

const range = (min, max) => (text) => {
  const value = Number(text);
  if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Expected ${min} to ${max}.`);
  return value;
};

let result;
const keep = (name) => (word, _options, command) => {
  result = { ...command.optsWithGlobals(), [name]: word };
};

const program = new Command('ship')
  .version('1.4.0')
  .description('Build and deploy services')
  .option('-v, --verbose', 'Say more', false)
  .addOption(new Option('--region <text>', 'Region to work in').env('SHIP_REGION').default('eu-west'));

program
  .command('init')
  .description('Start a project')
  .addOption(new Option('--template <kind>', 'Kind of project').choices(['api', 'worker', 'site']).default('api'))
  .option('-f, --force', 'Overwrite files', false)
  .argument('[folder]', 'Where to put it', '.')
  .action(keep('folder'));

program
  .command('build')
  .description('Build an image')
  .option('-t, --tag <text>', 'Name of the image', 'latest')
  .option('-j, --jobs <number>', 'Steps to run at once', range(1, 64), 4)
  .option('--push', 'Push the image', false)
  .action((_options, command) => void (result = command.optsWithGlobals()));

program
  .command('deploy')
  .description('Deploy a service')
  .addOption(new Option('-s, --stage <stage>', 'Where to deploy').choices(['dev', 'staging', 'live']).default('dev'))
  .option('-r, --replicas <number>', 'Copies to run', range(1, 50), 1)
  .option('--timeout <duration>', 'How long to wait', duration, 60_000)
  .option('--dry-run', 'Change nothing', false)
  .argument('<service>', 'Service to deploy')
  .action(keep('service'));

program
  .command('logs')
  .description('Show the log of a service')
  .option('--since <duration>', 'How far to go back', duration, 3_600_000)
  .option('-f, --follow', 'Wait for more', false)
  .argument('<service>', 'Service to read')
  .action(keep('service'));

program
  .command('rollback')
  .description('Go back to an earlier release')
  .option('--steps <number>', 'Releases to go back', range(1, 10), 1)
  .argument('<service>', 'Service to roll back')
  .action(keep('service'));

exports.start = () => program.parse() && result;
