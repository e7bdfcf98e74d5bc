/** Variables by name, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Anything that text can be written to. */
export interface Output {
  /** Takes the text. What it returns is ignored. */
  write(text: string): unknown;
  /** True for a terminal, which gets colour. */
  readonly isTTY?: boolean;
  /** The terminal's width. */
  readonly columns?: number;
}

/** A readable stream, such as `process.stdin`. */
export interface Input extends AsyncIterable<string | Uint8Array> {
  /** True for a terminal, where prompts may ask. */
  readonly isTTY?: boolean;
}

/** The parts of the process that a call may replace. */
export interface HostSettings {
  /** The variables to read. Default: `process.env`. */
  env?: Environment;
  /** Where relative paths start. Default: `process.cwd()`. */
  cwd?: string;
  /** Where help goes. Default: `process.stdout`. */
  stdout?: Output;
  /** Where problems, warnings and prompts go. Default: `process.stderr`. */
  stderr?: Output;
  /** Where answers to prompts come from. Default: `process.stdin`. */
  stdin?: Input;
  /** Whether prompts may ask. Default: `stdin.isTTY`. */
  interactive?: boolean;
  /** Whether to use colour. Default: on a terminal, honouring `NO_COLOR` and `FORCE_COLOR`. */
  color?: boolean;
}

// Each is read only when needed: `process.stdout` and `process.stdin` take milliseconds to set up.
export const envOf = (settings: HostSettings): Environment => settings.env ?? process.env;
export const cwdOf = (settings: HostSettings): string => settings.cwd ?? process.cwd();
export const stdoutOf = (settings: HostSettings): Output => settings.stdout ?? process.stdout;
export const stderrOf = (settings: HostSettings): Output => settings.stderr ?? process.stderr;
export const stdinOf = (settings: HostSettings): Input => settings.stdin ?? process.stdin;
export const isInteractive = (settings: HostSettings): boolean => settings.interactive ?? !!stdinOf(settings).isTTY;
