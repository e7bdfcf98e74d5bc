const mri = require('mri');

// mri changes its options as it goes, so each call needs new ones.
exports.parse = (argv) =>
  mri(argv, {
    boolean: ['verbose', 'force', 'quiet', 'dry'],
    string: ['host', 'user', 'output', 'mode', 'include'],
    alias: { v: 'verbose', f: 'force', q: 'quiet', I: 'include' },
  });
exports.tidy = (found) => ({ ...found, files: found._ });
