import { inspect } from 'node:util';
import { bindingOf, Command, CommandError, Constrain, describeCommand, each, Flag, helpText, length, mapOf, Nested } from 'argbind';
import { Option, Positional, toArgv, UsageError } from 'argbind';
import { envTemplate, jsonSchema, manPage, markdown } from 'argbind/docs';
import { invoke } from 'argbind/testing';
import { z } from 'zod';
import { bound, failure, settingsOf, table } from '../support/table';

const SECRET = 's3cr3t';
const quoting = (text: string): string => { throw new Error(`bad ${text}`); };

class Store {
  @Option({ secret: true }) password = `old-${SECRET}`;
}
@Command({ name: 'vault', envPrefix: 'V' })
@Constrain((vault: Vault) => !vault.strict || `${vault.token} and ${vault.store.password} clash`)
class Vault {
  @Option({ short: 't', secret: true }) token = '';
  @Option({ secret: true }) pin = 0;
  @Option({ secret: true, type: quoting }) seal = '';
  @Option({ secret: true, type: RegExp }) mask?: RegExp;
  @Option({ secret: true, type: z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }) }) zod = '';
  @Option({ secret: true, type: mapOf(Number) }) keys = new Map<string, number>();
  @Option({ secret: true, implicit: `bare-${SECRET}` }) phrase = '';
  @Option({ secret: true, prompt: true }) @Constrain(length(20), (text: string) => `${text.toUpperCase()} is weak`) code = '';
  @Option({ secret: true, config: true }) from = '';
  @Flag() strict = false;
  @Flag() reject() { throw new UsageError(`${this.token} is wrong`); }
  @Nested({ type: Store }) store!: Store;

  run() { throw new CommandError(`${this.token} was refused`); }
}
const config = (name, text) => ({ files: { [name]: text }, configFiles: [name] });

test.each([
  ['a built-in converter', `--pin ${SECRET} --mask (${SECRET} --keys ${SECRET} --keys a=${SECRET}`, {}],
  ["a converter's message", `--seal ${SECRET} --zod ${SECRET}`, {}],
  ["a constraint's message", `--code ${SECRET}`, {}],
  ["a class's predicate", `--strict -t ${SECRET}`, {}],
  ["a method's UsageError", `--reject -t ${SECRET}`, {}],
  ['a CommandError', `-t ${SECRET}`, {}],
  ['a misspelt option', `--tokn=${SECRET} --tokn ${SECRET}`, {}],
  ['a value that looks like an option', `--token --${SECRET}`, {}],
  ['a word that strayed', `--phrase ${SECRET}`, {}],
  ['an unquoted space', `--token two ${SECRET}`, {}],
  ['a short name with no clustering', `-t${SECRET}`, { syntax: { clustering: false } }],
  ['the name of a file', `--from ${SECRET}`, {}],
  ['a variable', '', { env: { V_PIN: SECRET } }],
  ['a mounted file', '', { env: { V_PIN_FILE: 'pin' }, files: { pin: SECRET } }],
  ['an env file', '', { envFiles: ['.env'], files: { '.env': `V_TOKEN ${SECRET}\nV_TOKEN="${SECRET}` } }],
  ['JSON', '', config('a.json', `{"token": ${SECRET}}`)],
  ['TOML', '', config('a.toml', `token = ${SECRET}`)],
  ['YAML', '', config('a.yaml', `token: "${SECRET}\n  x: [`)],
  ['a YAML tag', '', config('a.yaml', `token: !${SECRET}!x`)],
  ['a YAML alias', '', config('a.yaml', `token: *${SECRET}`)],
  ['a YAML key', '', config('a.yaml', `{token:${SECRET}}`)],
  ['a prompt', '--strict', { answers: [SECRET] }],
])('a secret does not get out through %s', async (_, argv, settings) => {
  const { exitCode, stdout, stderr } = await invoke(Vault, argv, settingsOf(settings));
  expect([exitCode > 0, stderr.length > 0]).toEqual([true, true]);
  expect((stdout + stderr).toLowerCase()).not.toContain(SECRET);
});

test('the rest of such a message is kept', async () => {
  expect((await invoke(Vault, `-t ${SECRET}-10`)).stderr).toBe('… was refused\n');
  class Pin { @Option({ secret: true }) pin = 0; @Option() @Constrain(() => 'at most 10') tries = 1; }
  expect((await invoke(Pin, '--tries 11')).stderr).toContain('at most 10');
});

test('nor through a surplus word beside a secret positional', async () => {
  class Login { @Positional() user = ''; @Positional({ secret: true }) password = ''; }
  expect((await invoke(Login, `first last ${SECRET}`)).stderr).toContain("unexpected argument '…'");
});

test('nor through help, docs, explain, toArgv or console.log; the field holds it', async () => {
  const vault = bound(Vault, `-t ${SECRET} --keys ${SECRET}=1`);
  const documents = await Promise.all([manPage, markdown, jsonSchema, envTemplate].map((write) => write(Vault)));
  const shown = [helpText(Vault), describeCommand(Vault), documents, bindingOf(vault).explain(), toArgv(vault), inspect(vault), inspect(vault.store)];
  expect(JSON.stringify(shown)).not.toContain(SECRET);
  expect(inspect(vault)).toMatch(/^Vault \{[^]*token: \[secret\],[^]*strict: false/);
  expect(JSON.parse(JSON.stringify(vault)).token).toBe(SECRET);
});

table('a secret is read from the file that NAME_FILE names', Vault, [
  ['', { token: ' a\r\nb' }, { env: { V_TOKEN_FILE: 't' }, files: { t: ' a\r\nb\r\n' } }],
  ['', { token: 'direct' }, { env: { V_TOKEN: 'direct', V_TOKEN_FILE: 'gone' } }],
  ['', { token: 'mounted' }, { env: { V_TOKEN_FILE: 't' }, envFiles: ['.env'], files: { t: 'mounted', '.env': 'V_TOKEN=lower' } }],
  ['', 'unreadable-file', { env: { V_TOKEN_FILE: 'gone' }, files: {} }],
]);

@Command({ name: 'app', envPrefix: 'APP' })
class App {
  @Option({ short: 'u' }) user = '';
  @Option() port = 1;
  @Flag({ short: 'v' }) verbose = false;
  @Option({ short: 'p', aliases: ['--pw'], secret: true }) password = '';
  @Option() passwordHint = '';
  @Option({ arity: 2, secret: true }) pair: string[] = [];
  @Positional() count = 0;
}
@Command()
export class Login extends App { @Option({ secret: true }) otp = ''; }
@Command()
export class Rotate extends App { @Option({ secret: true }) user = ''; }

describe('a problem hides by its place what may be a secret, whatever it was taken for', () => {
  const S = SECRET;
  const attached = ['=', '', ':', ' ', '\t', ',', '==', '＝'].flatMap((joiner) =>
    ['--password', '--pw', '-p', '-vp', '--PASSWORD', '-password', '–password'].map((name) => [name + joiner + S]));
  const apart = [[S], [`-${S}`], [`--${S}=x`], [`@${S}`], ['=', S], ['--', S]].map((words) => ['--password', ...words]);
  test.each([
    ['after an option that lacks its value', ['--port'], {}],
    ['as the value of an option that takes anything', ['--port'], { hyphenValues: true }],
    ['behind the end of the options', ['--'], {}],
    ['after an unknown option', ['--nonsense'], { responseFiles: true }],
    ['among surplus words', ['1', '2'], { stopAtPositional: true }],
    ["after a subcommand's name", ['login', '--port'], { clustering: false }],
  ])('%s', (_, before, syntax) => {
    const lines = [...attached, ...apart, ['--password=', S]].map((words) => [...before, ...words]);
    expect(lines.filter((argv) => failure(App, argv, { syntax }).message.includes(S))).toEqual([]);
  });

  test.each([
    [['1', '--password', 'two', S]],
    [['1', '-password', '', S]],
    [['--user', `--otp=${S}`, 'login']],
    [['--user', 'login', '--otp', S]],
    [['--port', '--', '--pair', '1', S]],
    [['--', '--pair=1', S]],
    [['--port', '--pair', S, S]],
    [['--user', 'login', '--port', `--otp=${S}`]],
    [['--port', `--user=${S}`, 'rotate']],
  ])('%j', (argv) => expect(failure(App, argv).message).not.toContain(S));

  test('the names of other options and of variables stay whole', () => {
    expect(failure(App, ['--port', '--password-hint=pets']).message).toContain("'--port=--password-hint=pets'");
    expect(failure(App, ['--password', '--port']).message).toContain("'--port' needs a value");
    @Constrain(() => 'set AUTH_JWT_SECRET to something other than secret')
    class Auth { @Option({ env: 'AUTH_JWT_SECRET', secret: true }) key = ''; }
    expect(failure(Auth, '--key secret').message).toBe('set AUTH_JWT_SECRET to something other than …');
  });
});

test('a sealed instance is hidden too', () => {
  class Sealed { @Option({ secret: true }) key = ''; constructor() { Object.seal(this); } }
  expect(inspect(bound(Sealed, `--key ${SECRET}`))).toBe('Sealed { key: [secret] }');
});

test('each of many secret items is hidden in a message that quotes them all', () => {
  class Keys { @Option({ secret: true, delimiter: ',' }) @Constrain((all: string[]) => all.join(' '), each((key: string) => `${key} is weak`)) keys: string[] = []; }
  const { message } = failure(Keys, ['--keys', Array.from({ length: 30_000 }, (_, at) => SECRET + at).join()]);
  expect([message.includes(SECRET), message.includes('… is weak')]).toEqual([false, true]);
});
