import { PassThrough } from 'node:stream';
import { atMostOne, bindAsync, bindingOf, Command, Constrain, DefinitionError, Flag, helpText, Nested, Option, requires } from 'argbind';
import { bound, failure, recorder, table } from '../support/table';

class Mail {
  @Option({ choices: ['log', 'smtp'] }) via: 'log' | 'smtp' = 'log';
  @Option({ type: URL, required: (self: Mail) => self.via === 'smtp' }) relay?: URL;
  @Option({ required: (self: Mail) => self.relay?.protocol === 'smtps:' }) user = 'nobody';
  @Option() tries = 1;
}
@Command({ envPrefix: 'N', configFiles: ['n.yaml'] })
class Notify {
  @Nested({ type: Mail }) mail!: Mail;
  @Nested({ type: [Mail] }) spares!: Mail[];
}
const yaml = (text, env = {}) => ({ files: { 'n.yaml': text }, env });
const missingIn = (Class, argv, settings = {}) => failure(Class, argv, settings).problems.map(({ code, field }) => `${code} ${field}`);

describe('required as a function', () => {
  table('is met by any source', Notify, [
    ['', { 'mail.relay': undefined }, yaml('')],
    ['--mail-via smtp', { 'mail.relay.host': 'a' }, yaml('mail: {relay: "smtp://a"}')],
  ]);

  test.each([
    ['--mail-via smtp', '', ['missing-required mail.relay']],
    ['--mail-relay smtps://a', '', ['missing-required mail.user']],
    ['--mail-via smtp', 'mail: {relay: ""}', ['missing-required mail.relay']],
    ['', 'spares: [{}, {via: smtp}]', ['missing-required spares.1.relay']],
    ['--mail-via smtp --mail-tries x', '', ['invalid-value mail.tries']],
  ])('with %j and %j gives %j', (argv, text, expected) => expect(missingIn(Notify, argv, yaml(text))).toEqual(expected));

  test('counts as false if it throws while a required field is missing, and else is not caught', () => {
    class Send {
      @Option({ type: URL, required: true }) to!: URL;
      @Option({ required: (self: Send) => JSON.parse(self.to.hash.slice(1)) }) key = '';
    }
    expect(missingIn(Send, '')).toEqual(['missing-required to']);
    expect(missingIn(Send, ['--to', 'a:b#true'])).toEqual(['missing-required key']);
    expect(() => bound(Send, '--to a:b')).toThrow('JSON');
  });

  test('leaves the field optional in help', () => expect(helpText(Mail)).not.toContain('required'));
});

@Command({ envPrefix: 'N', configFiles: ['n.yaml'] })
@Constrain(atMostOne('json', 'table'), requires('sign', 'key'))
class Report {
  @Flag({ implies: { quiet: true, width: 80, json: true, 'mail.via': 'log', tags: ['ci'] } }) ci = false;
  @Flag({ implies: { width: 40, color: false } }) quiet = false;
  @Flag({ implies: { width: 200 } }) wide = false;
  @Option({ type: String, implies: { sign: true, table: false } }) publish?: string;
  @Flag({ implies: { key: 'test' } }) trial = false;
  @Flag({ long: 'draft', value: 1, implies: { color: false } }) @Flag({ long: 'final', value: 9, implies: { width: 120 } }) quality = 5;
  @Flag() color = true;
  @Flag() json = false;
  @Flag() table = true;
  @Flag() sign = false;
  @Option() key = '';
  @Option() width = 100;
  @Option() tags: string[] = [];
  @Nested({ type: Mail }) mail!: Mail;
}

table('implies fills the fields that no source supplied', Report, [
  ['--ci', { quiet: true, json: true, tags: ['ci'] }],
  ['', { quiet: true }, yaml('ci: yes')],
  ['--ci', { width: 7, 'mail.tries': 1, tags: ['a'] }, yaml('width: 7', { N_TAGS: 'a' })],
  ['--no-ci', { quiet: false }, yaml('ci: yes')],
  ['', { quiet: false }, yaml('', { N_CI: 'off' })],
], yaml(''));

table('implications chain, and the nearest, the higher source, the last typed and the last declared win', Report, [
  ['--ci', { color: false, width: 80 }],
  ['--ci --no-quiet', { color: true }],
  ['--quiet', { width: 40 }, yaml('', { N_WIDE: '1' })],
  ['--wide --quiet', { width: 40 }],
  ['--quiet --wide', { width: 200 }],
  ['', { width: 200 }, yaml('wide: true\nquiet: true')],
  ['--draft --final', { color: true, width: 120 }],
  ['', { color: false, width: 100 }, yaml('quality: 1')],
], yaml(''));

table('in group rules an implied value meets a need, makes none, and yields to a rival', Report, [
  ['--sign --trial', { key: 'test' }],
  ['--publish a', { sign: true, key: '' }],
  ['--ci', { json: false, table: true }, yaml('table: true')],
  ['--publish a --json', { table: false }],
  ['--sign', 'missing-required'],
], yaml(''));

test('an implied value has the source of its cause, satisfies required and is not asked for', async () => {
  class Ship {
    @Flag({ env: 'LIVE', implies: { stage: 'live' } }) live = false;
    @Option({ type: String, required: true, prompt: true }) stage!: string;
  }
  const stderr = recorder();
  const ship = await bindAsync(Ship, [], { env: { LIVE: '1' }, stdin: new PassThrough().end('test\n'), stderr, interactive: true });
  expect([ship.stage, bindingOf(ship).source('stage'), stderr.text]).toEqual(['live', { kind: 'env', name: 'LIVE' }, '']);
});

test('undefined implies nothing', () => {
  class Ship {
    @Flag({ implies: { stage: undefined } }) live = false;
    @Option({ type: String, required: true }) stage!: string;
  }
  expect(failure(Ship, '--live').codes).toEqual(['missing-required']);
});

test.each(['gone', 'ring', 'config'])('implying %s is a mistake in the program', (field) => {
  class Wrong {
    @Flag({ implies: { [field]: 'a' } } as never) on = false;
    @Option({ config: true }) config = '';
    @Flag() ring() {}
  }
  expect(() => bound(Wrong)).toThrow(DefinitionError);
});
