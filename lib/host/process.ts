/** With `node -e code a b` there is no script, so the words start one place earlier. */
const runsCode = (): boolean => process.execArgv.some((word) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(word));

/** A packaged Electron program has no script either: it is the executable itself. */
const isPackaged = (): boolean =>
  !!process.versions.electron && !(process as { defaultApp?: boolean }).defaultApp && !process.env.ELECTRON_RUN_AS_NODE;

/** The words that `argv` stands for: the process's own, if it is omitted or is `process.argv` itself. */
export function givenOrOwnArgv<Given>(argv: Given | undefined): Given | string[] {
  if (argv !== undefined && argv !== process.argv) return argv;
  return process.argv.slice(isPackaged() || runsCode() ? 1 : 2);
}

/** The program's file name, less its folder and extension. Code from `node -e` or `node -` has none. */
export function scriptName(): string | undefined {
  const path = isPackaged() ? process.argv[0] : runsCode() ? undefined : process.argv[1];
  return path?.replace(/^-$|^.*[\\/]/s, '').replace(/\.([cm]?[jt]sx?|exe)$/, '') || undefined;
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

export function exit(code: number): never {
  return process.exit(code);
}
