/** The words that `argv` stands for: the process's own, if it is omitted or is `process.argv` itself. */
export function givenOrOwnArgv<Given>(argv: Given | undefined): Given | string[] {
  if (argv !== undefined && argv !== process.argv) return argv;
  // With `node -e code a b` there is no script, so the words start one place earlier.
  const hasNoScript = process.execArgv.some((word) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(word));
  return process.argv.slice(hasNoScript ? 1 : 2);
}

/** The script's file name, less its folder and its JavaScript or TypeScript extension. */
export function scriptName(): string | undefined {
  return process.argv[1]?.replace(/^.*[\\/]/s, '').replace(/\.[cm]?[jt]sx?$/, '') || undefined;
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

export function exit(code: number): never {
  return process.exit(code);
}
