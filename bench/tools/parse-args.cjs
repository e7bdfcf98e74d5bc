const { parseArgs } = require('node:util');

const options = {
  verbose: { type: 'boolean', short: 'v' },
  force: { type: 'boolean', short: 'f' },
  quiet: { type: 'boolean', short: 'q' },
  dry: { type: 'boolean' },
  include: { type: 'string', short: 'I', multiple: true },
};
for (const name of ['host', 'user', 'output', 'mode', 'port', 'retries', 'timeout']) options[name] = { type: 'string' };

exports.parse = (args) => parseArgs({ args, options, allowPositionals: true });
exports.tidy = ({ values, positionals }) => ({
  ...values,
  ...Object.fromEntries(['port', 'retries', 'timeout'].map((name) => [name, Number(values[name])])),
  files: positionals,
});
