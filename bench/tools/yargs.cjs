const parser = require('yargs/yargs')()
  .options({
    verbose: { type: 'boolean', alias: 'v' },
    force: { type: 'boolean', alias: 'f' },
    quiet: { type: 'boolean', alias: 'q' },
    dry: { type: 'boolean' },
    host: { type: 'string', default: 'localhost' },
    user: { type: 'string', default: 'nobody' },
    output: { type: 'string', default: 'out' },
    mode: { choices: ['fast', 'safe'], default: 'safe' },
    port: { type: 'number', default: 80 },
    retries: { type: 'number', default: 0 },
    timeout: { type: 'number', default: 1 },
    include: { type: 'string', alias: 'I', array: true, nargs: 1 },
  })
  .strictOptions();

exports.parse = (argv) => parser.parseSync(argv);
exports.tidy = (found) => ({ ...found, files: found._ });
