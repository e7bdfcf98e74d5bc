import { bind, tryBind } from 'argbind';
import { folder } from './folder';

/** Call settings with an empty environment. `files` are written to a fresh `cwd`. */
export function settingsOf({ files, ...settings }: Record<string, unknown> = {}) {
  return { env: {}, ...(files ? { cwd: folder(files as never) } : {}), ...settings };
}

export function bound<T extends object>(
  Class: abstract new (...args: never) => T,
  argv: string | string[] = [],
  settings = {},
): T {
  return bind(Class, argv, settingsOf(settings));
}

export function failure(Class, argv: string | string[] = [], settings = {}) {
  const result = tryBind(Class, argv, settingsOf(settings));
  if (result.status !== 'failed') throw new Error(`expected problems, but the status is '${result.status}'`);
  return { ...result, message: result.error.message, codes: result.problems.map(({ code }) => code) };
}

export function shown(Class, argv: string | string[], settings = {}): string {
  const result = tryBind(Class, argv, settingsOf(settings));
  if (result.status !== 'help') throw new Error(`expected help, but the status is '${result.status}'`);
  return result.text;
}

/** Expects these fields (`'db.host'` too) to have exactly these values, or these problem codes, parted by spaces. */
function expectOutcome(Class, argv, expected, settings = {}) {
  if (typeof expected === 'string') return expect(failure(Class, argv, settings).codes).toEqual(expected.split(' '));
  const instance = bound(Class, argv, settings);
  const read = (field) => field.split('.').reduce((value, key) => value[key], instance);
  expect(Object.keys(expected).map((field) => [field, read(field)])).toEqual(Object.entries(expected));
}

type Row = [argv: string | string[], expected: object | string, settings?: object];

/** A sentence of the manual, and the command lines that show it. */
export function table(sentence: string, Class, rows: Row[], common = {}) {
  describe(sentence, () => {
    for (const [argv, expected, own] of rows) {
      const title = `${JSON.stringify(argv)} ${own ? JSON.stringify(own) : ''}`.slice(0, 150);
      test(title, () => expectOutcome(Class, argv, expected, { ...common, ...own }));
    }
  });
}

/** An output stream that keeps what it is given. */
export function recorder(extra = {}) {
  return {
    text: '',
    write(text) {
      this.text += text;
    },
    ...extra,
  };
}
