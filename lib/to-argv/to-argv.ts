const loadWriter = (): typeof import('./write-argv.feature') => require('../to-argv/write-argv.feature.js');

/** What `toArgv` takes. */
export interface ToArgvSettings {
  /** Writes secret fields too. Default: false, since a command line can be seen in a process list. */
  secrets?: boolean;
}

/**
 * Words that bind to equal values, for a child process or a log, with the names of the chosen subcommands. A value equal
 * to its initializer is left out, unless it is required or beat a variable or a file. So are methods, members with no
 * option, and lists and maps of classes.
 * @throws TypeError that names a field whose value no words express.
 * @example toArgv(bind(Serve, '-vv -p 80')) // ['--port=80', '--verbose=2']
 */
export function toArgv(instance: object, { secrets = false }: ToArgvSettings = {}): string[] {
  return loadWriter().writeArgv(instance, secrets);
}
