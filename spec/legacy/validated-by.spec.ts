import { Command, Constrain, DefinitionError, Flag, mapOf, Nested, Option, Positional, validatedBy } from 'argbind';
import { plainToInstance, Transform } from 'class-transformer';
import { ArrayMaxSize, IsAlpha, IsDefined, IsIP, Length, Max, Min, validate, ValidateIf, ValidateNested, validateSync } from 'class-validator';
import { bound, failure, table } from '../support/table';

const yaml = (text) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text } });
const messagesOf = (Class, argv, settings?) => failure(Class, argv, settings).problems.map(({ message }) => message);

class Listener {
  @Option() @Min(1) port = 80;
}
class Unchecked {
  @Option() label = '';
}
@Constrain(validatedBy(validateSync))
@Command({ envPrefix: 'GW' })
class Gateway {
  @Option() @IsAlpha() @Length(2, 8) realm = 'main';
  @Option() @IsIP(4, { each: true }) allow: string[] = [];
  @Option({ secret: true }) @Length(12, 99, { message: '$value is weak' }) key = 'a-long-initializer';
  @Option({ type: String }) @ValidateIf(({ realm }) => realm === 'public') @IsDefined() contact?: string;
  @Flag({ standalone: true }) list = false;
  @Nested({ type: Listener }) plain!: Listener;
  @Nested({ type: Listener }) @ValidateNested() marked!: Listener;
  @Nested({ type: Listener }) @ValidateIf(() => false) excused!: Listener;
  @Nested({ type: Unchecked }) @ValidateNested() notes!: Unchecked;
  @Nested({ type: [Listener] }) @ValidateNested({ each: true }) @ArrayMaxSize(2) extra!: Listener[];
  @Nested({ type: mapOf(Listener) }) named!: Map<string, Listener>;
  @Option() @Transform(({ value }) => plainToInstance(Listener, value)) @ValidateNested({ each: true }) parsed: Listener[] = [];
  @Positional() @Max(3) copies = 1;
  @Max(100) get sum() { return this.plain.port - 80 + this.copies; }
}

table('validators run only when there was no other problem, and a class with none passes', Gateway, [
  ['--realm edge --notes-label x', { realm: 'edge', 'notes.label': 'x' }],
  ['--realm 1 --plain-port x', 'invalid-value'],
  ['--realm 1 --list', { realm: '1' }],
  ['--realm 1', 'constraint-failed constraint-failed'],
]);

test.each([
  ['--allow 10.0.0.1 --realm r2', {}, { field: 'realm', index: 2 }, "invalid value 'r2' for '--realm': realm must contain only letters (a-zA-Z)"],
  ['4', {}, { field: 'copies', index: 0 }, "invalid value '4' for '<copies>': copies must not be greater than 3"],
  ['', { env: { GW_ALLOW: '10.0.0.1,gate' } }, { field: 'allow', source: { kind: 'env', name: 'GW_ALLOW' } }, "invalid value for 'GW_ALLOW': each value in allow must be an ip address"],
  ['--key tin-opener', {}, { field: 'key' }, "invalid value for '--key': … is weak"],
  ['', { env: { GW_PLAIN_PORT: '-4' } }, { field: 'plain.port' }, "invalid value '-4' for 'GW_PLAIN_PORT': port must not be less than 1"],
  ['', yaml('\nmarked:\n  port: 0'), { field: 'marked.port', source: { kind: 'file', line: 3 } }, "c.yaml:3: invalid value '0' for 'marked.port': port must not be less than 1"],
  ['--excused-port 0', {}, { field: 'excused.port' }, "invalid value '0' for '--excused-port': port must not be less than 1"],
  ['', yaml('extra:\n- {}\n- port: 0'), { field: 'extra.1.port' }, "c.yaml:3: invalid value '0' for 'extra.1.port': port must not be less than 1"],
  ['', yaml('extra: [{}, {}, {}]'), { field: 'extra' }, "c.yaml:1: invalid value for 'extra': extra must contain no more than 2 elements"],
  ['', { ...yaml('named: {web: {}}'), env: { GW_NAMED_WEB_PORT: '0' } }, { field: 'named.web.port' }, "invalid value '0' for 'GW_NAMED_WEB_PORT': port must not be less than 1"],
  ['', yaml('parsed: [{port: 1}, {port: 0}]'), { field: 'parsed' }, "c.yaml:1: invalid value for 'parsed': 1.port: port must not be less than 1"],
  ['--realm public', {}, { field: 'contact' }, "invalid value for '--contact': contact should not be null or undefined\nyou can also set the variable GW_CONTACT"],
  ['--plain-port 443', {}, { field: 'sum' }, "invalid value for 'sum': sum must not be greater than 100"],
])('a failure is one problem, which names what gave the value: %j %j', (argv, settings, place, message) => {
  const { problems } = failure(Gateway, argv, settings);
  expect(problems).toMatchObject([{ code: 'constraint-failed', ...place }]);
  expect(problems[0].message.replace('\n  tip: ', '\n')).toBe(message);
});

test('it is inherited, and reports once however often it is stated', () => {
  @Constrain(validatedBy((instance) => validateSync(instance)))
  class Own extends Listener {}
  @Constrain(validatedBy(validateSync)) @Command() class Tool { @Nested({ type: Own }) own!: Own; }
  @Command() class Serve extends Tool { @Option() @Max(2) jobs = 1; }
  expect(failure(Tool, 'serve --own-port 0 --jobs 3').problems.map(({ field }) => field)).toEqual(['own.port', 'jobs']);
});

test('on a nested member it checks that member alone', () => {
  class Partly {
    @Option() @Min(1) free = 0;
    @Nested({ type: Listener }) @Constrain(validatedBy(validateSync)) one!: Listener;
    @Nested({ type: [Listener] }) @Constrain(validatedBy(validateSync)) many!: Listener[];
  }
  expect(messagesOf(Partly, '--one-port 0', yaml('many: [{}, {port: 0}]'))).toEqual([
    "invalid value '0' for '--one-port': port must not be less than 1",
    "c.yaml:1: invalid value for 'many': 1.port: port must not be less than 1",
  ]);
});

test("class-validator's whitelist deletes nothing that was bound", () => {
  @Constrain(validatedBy((instance) => validateSync(instance, { whitelist: true })))
  class Listed extends Listener {
    @Option() host = '';
    @Nested({ type: Unchecked }) notes!: Unchecked;
  }
  expect(bound(Listed, '--host h --notes-label n')).toEqual({ port: 80, host: 'h', notes: { label: 'n' } });
});

test('what the function throws is one problem', () => {
  @Constrain(validatedBy(() => { throw new Error('the rules are not loaded'); }))
  class Broken {
    @Nested({ type: Listener }) inner!: Listener;
  }
  expect(messagesOf(Broken, '')).toEqual(['the rules are not loaded']);
});

test('an async function, or none, is a mistake in the class', () => {
  @Constrain(validatedBy(validate as never))
  class Async extends Listener {}
  expect(() => bound(Async)).toThrow(DefinitionError);
  expect(() => validatedBy(undefined)).toThrow(DefinitionError);
});
