// The floor: a loop that knows this one tool, and checks nothing.
const LETTERS = { v: 'verbose', f: 'force', q: 'quiet' };

exports.parse = (argv) => {
  const found = {
    verbose: false,
    force: false,
    quiet: false,
    dry: false,
    host: 'localhost',
    user: 'nobody',
    output: 'out',
    mode: 'safe',
    port: 80,
    retries: 0,
    timeout: 1,
    include: [],
    files: [],
  };
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at];
    if (word[0] !== '-') {
      found.files.push(word);
      continue;
    }
    const equals = word.indexOf('=');
    const value = () => (equals < 0 ? argv[++at] : word.slice(equals + 1));
    const name = equals < 0 ? word : word.slice(0, equals);
    if (name === '--host') found.host = value();
    else if (name === '--user') found.user = value();
    else if (name === '--output') found.output = value();
    else if (name === '--mode') found.mode = value();
    else if (name === '--port') found.port = Number(value());
    else if (name === '--retries') found.retries = Number(value());
    else if (name === '--timeout') found.timeout = Number(value());
    else if (name === '-I' || name === '--include') found.include.push(value());
    else if (word[1] === '-') found[word.slice(2)] = true;
    else for (let letter = 1; letter < word.length; letter++) found[LETTERS[word[letter]]] = true;
  }
  return found;
};
