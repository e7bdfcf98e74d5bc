/** An item of `envFiles` that says more than its path. */
export interface EnvFileEntry {
  /** Where the file is, from `cwd`. A leading `~` is the home folder. */
  readonly path: string;
  /** Makes a missing file an `unreadable-file` problem. Default: false. */
  readonly required?: boolean;
  /** Reads the nearest such file in `cwd` or a folder above it. Default: false. */
  readonly searchUp?: boolean;
}

/** Config that is read from a file. */
export interface ConfigPathEntry extends EnvFileEntry {
  /** Reads only this top-level key, as the whole config. A file without it counts as missing. */
  readonly section?: string;
  /** Only an entry with `load` has a name. */
  readonly name?: undefined;
  /** `load` stands in place of `path`. */
  readonly load?: undefined;
}

/** An object, but no list and no promise, which would let a promise of anything pass. An interface is no `Record`. */
type Loaded = Record<string, unknown> | (object & { then?: never; [Symbol.iterator]?: never }) | undefined;

/** Config that a function gives: a secret store, a JavaScript config. */
export interface ConfigLoadEntry {
  /** What problems and sources call it. */
  readonly name: string;
  /**
   * Gives a plain object, which is read as a JSON file would be, or `undefined` for none. It is called once a bind,
   * never by help or completion. A promise needs `bindAsync` or `run`. What it throws is an `unreadable-file` problem.
   */
  readonly load: () => Loaded | PromiseLike<Loaded>;
  /** Makes `undefined` an `unreadable-file` problem. Default: false. */
  readonly required?: boolean;
  /** `load` stands in place of `path`. */
  readonly path?: undefined;
  /** Only an entry with `path` is searched for. */
  readonly searchUp?: undefined;
  /** Only an entry with `path` has sections. */
  readonly section?: undefined;
}

/**
 * An item of `configFiles` that says more than its path, or that has a function in place of one.
 * @example { path: 'package.json', section: 'mytool', searchUp: true }
 * @example { name: 'vault', load: () => fetchSecrets(), required: true }
 */
export type ConfigFileEntry = ConfigPathEntry | ConfigLoadEntry;
