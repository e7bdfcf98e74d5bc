const arg = require('arg');

const spec = {
  '--verbose': Boolean,
  '--force': Boolean,
  '--quiet': Boolean,
  '--dry': Boolean,
  '--host': String,
  '--user': String,
  '--output': String,
  '--mode': String,
  '--port': Number,
  '--retries': Number,
  '--timeout': Number,
  '--include': [String],
  '-v': '--verbose',
  '-f': '--force',
  '-q': '--quiet',
  '-I': '--include',
};

exports.parse = (argv) => arg(spec, { argv });
exports.tidy = (found) => ({
  ...Object.fromEntries(Object.entries(found).map(([key, value]) => [key.slice(2), value])),
  files: found._,
});
