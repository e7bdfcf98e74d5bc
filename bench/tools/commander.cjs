const { Command, Option } = require('commander');

const program = new Command()
  .option('-v, --verbose')
  .option('-f, --force')
  .option('-q, --quiet')
  .option('--dry')
  .option('--host <text>', '', 'localhost')
  .option('--user <text>', '', 'nobody')
  .option('--output <text>', '', 'out')
  .addOption(new Option('--mode <mode>').choices(['fast', 'safe']).default('safe'))
  .option('--port <number>', '', Number, 80)
  .option('--retries <number>', '', Number, 0)
  .option('--timeout <number>', '', Number, 1)
  .option('-I, --include <text>', '', (value, earlier) => [...earlier, value], [])
  .argument('[files...]');

exports.parse = (argv) => program.parse(argv, { from: 'user' });
exports.tidy = (parsed) => ({ ...parsed.opts(), files: parsed.args });
