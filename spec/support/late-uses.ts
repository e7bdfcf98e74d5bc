// A program for second-copy.spec.ts. Loading it declares everything with one copy of the package; each use then reaches
// a feature or an entry point, which brings another copy if the module cache was emptied in between.
import { deepEqual, equal, match, ok, rejects, throws } from 'node:assert';
import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import {
  bind,
  bindAsync,
  bindingOf,
  Command,
  CommandError,
  Constrain,
  defaultMessages,
  DefinitionError,
  duration,
  exactlyOne,
  Flag,
  helpText,
  lazy,
  Nested,
  Option,
  range,
  registerConverter,
  run,
  toArgv,
  tryBind,
  UsageError,
  validatedBy,
} from 'argbind';
import { Transform } from 'class-transformer';

class Money {
  constructor(readonly cents: number) {}
}
registerConverter(Money, { parse: (text) => new Money(Number(text) * 100), format: ({ cents }) => `${cents / 100}` });

class Till {
  @Option() @Transform(({ value }) => value.toUpperCase()) label = '';
  @Option() float = new Money(0);
}

class Refund {
  @Option() reason = '';
}

@Command({
  name: 'shop',
  envPrefix: 'SHOP',
  completion: true,
  syntax: { responseFiles: true },
  subcommands: () => [lazy({ name: 'refund' }, async () => Refund)],
  subcommandOptional: true,
})
class Shop {
  @Option({ config: true }) config = '';
  @Option() price = new Money(100);
  @Option({ type: duration }) wait = 60_000;
  @Option() @Constrain(range(1, 9)) count = 1;
  @Option({ secret: true }) token = '';
  @Option() @Transform(({ value }) => value.split('+')) tags: string[] = [];
  @Nested({ type: Till }) @Transform(({ value }) => Object.assign(value, { label: `${value.label}!` })) main =
    new Till();
  @Nested({ type: [Till] }) tills!: Till[];

  run() {
    if (this.token) throw new CommandError(`${this.token} was refused`, 7);
    return this.count;
  }
}

class Asked {
  @Option({ prompt: 'Count?' }) @Constrain(range(1, 9)) count = 1;
}

@Constrain(exactlyOne('cash', 'card'))
class Payment {
  @Flag() cash = false;
  @Flag() card = false;
}

@Constrain(validatedBy(({ age }) => (age < 0 ? [{ property: 'age', constraints: { min: 'is too low' } }] : [])))
class Person {
  @Option() age = 0;
}

class Misspelt {
  @Option({ shrot: 'p' }) port = 0;
}

const early = bind(Shop, '--price 3 --wait 90s --token hunter2', { env: {} });

const shop = (line: string, env = {}) => bind(Shop, line, { env });
const codesOf = (target, line: string) => tryBind(target, line, { env: {} }).problems.map(({ code }) => code);
const isUsageError = (pattern: RegExp) => (error) => error instanceof UsageError && pattern.test(error.message);

function readsConfig(file: string) {
  const { price, wait } = shop(`--config ${file}`);
  deepEqual([price instanceof Money, price.cents, wait], [true, 400, 120_000]);
  throws(() => shop(`--config broken-${file}`), isUsageError(new RegExp(`broken-${file}:1`)));
}

/** Each by the file in dist/ that it loads. */
export const uses = {
  'binding/config-options.feature': () => readsConfig('shop.json'),
  'binding/explain.feature'() {
    match(bindingOf(early).explain(), /price +3 [^]*wait +1m30s/);
    ok(!bindingOf(early).explain().includes('hunter2'));
    ok(!inspect(early).includes('hunter2'));
  },
  async 'binding/prompts.feature'() {
    const [stdin, stderr] = [new PassThrough().end('0\n5\n'), new PassThrough()];
    equal((await bindAsync(Asked, [], { stdin, stderr, interactive: true })).count, 5);
    match(String(stderr.read()), /1 to 9/);
  },
  async 'binding/report.feature'() {
    throws(() => shop('--count 0'), isUsageError(/--count.*1 to 9/));
    deepEqual(codesOf(Payment, ''), ['missing-required']);
    const stderr = new PassThrough();
    equal(await run(Shop, '--token hunter2', { env: {}, stderr }), 7);
    equal(String(stderr.read()), '… was refused\n');
  },
  'checking/validators.feature': () => throws(() => bind(Person, '--age=-4'), isUsageError(/--age.*is too low/)),
  'completion/answer.feature': () => match(tryBind(Shop, '--completion bash', { env: {} }).text, /complete .*shop/),
  'conversion/transforms.feature': () => deepEqual(shop('--tags a+b').tags, ['a', 'b']),
  'filling/nested-transforms.feature': () => equal(shop('--main-label a').main.label, 'A!'),
  'formats/json.feature': () => readsConfig('shop.json'),
  'formats/toml.feature': () => readsConfig('shop.toml'),
  'formats/yaml.feature': () => readsConfig('shop.yaml'),
  'help/texts.feature': () => match(helpText(Shop), /--price.*default: 1\b[^]*--wait.*default: 1m[^]*--count.*1 to 9/),
  'host/transformer-builds.feature': () => equal(bind(Till, '--label a').label, 'A'),
  'matching/diagnosis.feature': () => throws(() => shop('--prise 1'), isUsageError(/did you mean '--price'/)),
  'model/key-advice.feature': () =>
    throws(
      () => bind(Misspelt, []),
      (error) => error instanceof DefinitionError && error.message.includes("'short'"),
    ),
  'problems/wording.feature'() {
    equal(defaultMessages.usage, 'Usage');
    equal(range(1, 9).description, '1 to 9');
  },
  'sources/entries.feature'() {
    const [till] = shop('', { SHOP_TILLS_0_LABEL: 'a', SHOP_TILLS_0_FLOAT: '2' }).tills;
    deepEqual([till instanceof Till, till.label, till.float.cents], [true, 'A', 200]);
  },
  'sources/files.feature': () => equal(bind(Shop, [], { env: {}, envFiles: ['shop.env'] }).price.cents, 400),
  'sources/references.feature'() {
    const expanded = (env) => bind(Shop, [], { env, envFiles: ['references.env'], expandVariables: true });
    equal(expanded({ COST: '4' }).price.cents, 400);
    throws(() => expanded({}), isUsageError(/COST/));
  },
  'sources/stray-variables.feature': () =>
    match(bindingOf(shop('', { SHOP_PRISE: '1' })).warnings.join(), /SHOP_PRICE/),
  'syntax/response-files.feature'() {
    equal(shop('@shop.words').price.cents, 400);
    deepEqual(codesOf(Shop, '@absent.words'), ['unreadable-file']);
  },
  async 'to-argv/write-argv.feature'() {
    deepEqual(toArgv(early), ['--price=3', '--wait=1m30s']);
    deepEqual(toArgv(Object.assign(new Till(), { float: new Money(500) })), ['--float=5']);
    deepEqual(toArgv(await bindAsync(Shop, 'refund --reason torn', { env: {} })), ['refund', '--reason=torn']);
  },

  index() {
    const second = require('argbind');
    const { price, wait, tags } = second.bind(Shop, '--price 3 --wait 1s --tags a+b', { env: {} });
    deepEqual([price.cents, wait, tags], [300, 1000, ['a', 'b']]);
    equal(second.bindingOf(early).isSet('price'), true);
    throws(() => second.bind(Shop, '--count 0', { env: {} }), isUsageError(/1 to 9/));
  },
  async 'completion/index'() {
    const { complete } = require('argbind/completion');
    deepEqual(await complete(Shop, ['refund', '--rea'], { env: {} }), [{ value: '--reason' }]);
  },
  async 'docs/index'() {
    const { envTemplate, jsonSchema, manPage, markdown } = require('argbind/docs');
    match(await envTemplate(Shop), /SHOP_WAIT=1m/);
    match(JSON.stringify((await jsonSchema(Shop)).properties.count), /"maximum":9/);
    match(await manPage(Shop), /1 to 9/);
    match(await markdown(Shop), /shop refund/);
  },
  async 'nest/index'() {
    const { ArgbindModule, runWithNest } = require('argbind/nest');
    const provided = (env) => ArgbindModule.forRoot(Shop, { env }).providers[0].useFactory();
    const { price, main } = await provided({ SHOP_PRICE: '3', SHOP_MAIN_LABEL: 'a' });
    deepEqual([price.cents, main.label], [300, 'A!']);
    await rejects(provided({ SHOP_COUNT: '0' }), isUsageError(/SHOP_COUNT/));
    const start = async () => ({ resolve: async (Provider) => new Provider(), close() {} });
    equal(await runWithNest(Shop, start, '--count 4', { env: {} }), 4);
  },
  async 'testing/index'() {
    const { invoke, verifyDefinition } = require('argbind/testing');
    const { exitCode, instance } = await invoke(Shop, '--token hunter2 --tags a+b');
    deepEqual([exitCode, instance.tags, bindingOf(instance).isSet('token')], [7, ['a', 'b'], true]);
    await rejects(verifyDefinition(Misspelt), (error) => error instanceof DefinitionError);
  },
};
