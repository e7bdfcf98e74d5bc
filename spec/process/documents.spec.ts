import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import {
  bindingOf,
  byteSize,
  Command,
  Constrain,
  duration,
  Flag,
  items,
  lazy,
  mapOf,
  Nested,
  Option,
  Positional,
  range,
  requires,
} from 'argbind';
import { envTemplate, jsonSchema, manPage, markdown } from 'argbind/docs';
import { load } from 'js-yaml';
import { parse } from 'smol-toml';
import { ROOT } from '../support/folder';
import { describeWith, node } from '../support/programs';
import { bound } from '../support/table';

const TRICKY = ".SH a\\b | <b>*c*</b> `d` 'é' -e";

class Limits {
  @Option({ type: byteSize }) maxBody = 1024;
}
class Purge {
  @Option() days = 7;
}
@Command({
  name: 'relay',
  version: '2.1',
  description: TRICKY,
  details: `First line\n'second line\n\n1. not a list\n\nA   table\n  of rows`,
  envPrefix: 'RELAY',
  envFiles: ['.env'],
  configFiles: ['relay.yaml'],
  examples: [{ command: '.relay send "a b" | tee', description: 'Send one' }, 'relay'],
  sections: [{ title: 'See "also"', text: 'mail(1)' }],
  footer: 'The end',
  subcommandOptional: true,
  subcommands: () => [Send, lazy({ name: 'purge', description: 'Drop old mail' }, async () => Purge)],
})
@Constrain(requires('tls', 'port'))
class Relay {
  @Option({ short: 'p', description: `${TRICKY}\n\n${'Long words. '.repeat(20)}` }) @Constrain(range(1, 999)) port = 25;
  @Option({ long: 'greeting' }) banner = ' say "hi" \\n\n#';
  @Option({ choices: ['plain', 'login'] }) auth = 'plain';
  @Option({ type: duration }) wait = 90_000;
  @Option({ aliases: ['--recipient-addresses', '--destination-addresses', '--where-to'] }) @Constrain(items(1, 2)) to =
    ['a', 'b'];
  @Option({ type: mapOf(Number) }) weights = new Map([['a', 1]]);
  @Option({ secret: true }) key = 'unseen';
  @Flag() tls = false;
  @Flag({ hidden: true }) backdoor = false;
  @Nested({ type: Limits, group: 'Limits' }) limits!: Limits;
}
@Command({ description: 'Send mail', examples: ['relay send x'] })
class Send extends Relay {
  @Flag() now = false;
  @Positional() files: string[] = [];
}

describeWith(['mandoc'], 'manPage', () => {
  const mandoc = (input, ...words) => spawnSync('mandoc', words, { input, encoding: 'utf8' });

  test.each([Relay, Send, Purge, class Empty {}])('passes mandoc -Tlint: %p', async (Class) => {
    expect(mandoc(await manPage(Class), '-Tlint')).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });

  test('has every part, and text stays text', async () => {
    const page = await manPage(Relay, { env: { SOURCE_DATE_EPOCH: '86400' } });
    const shown = mandoc(page, '-Tutf8', '-Owidth=200').stdout.replace(/.[\b]/g, '');
    const headings = [
      'NAME',
      'SYNOPSIS',
      'DESCRIPTION',
      'COMMANDS',
      'OPTIONS',
      'LIMITS',
      'RULES',
      'COMMAND REFERENCE',
      'ENVIRONMENT',
      'FILES',
      'EXIT STATUS',
      'EXAMPLES',
      'SEE "ALSO"',
      'NOTES',
    ];
    expect(shown.match(/^[A-Z][A-Z "]+$/gm)).toEqual(headings);
    for (const part of [
      TRICKY,
      "'second line",
      '.relay send "a b" | tee',
      '--days number',
      'RELAY_KEY_FILE',
      '1970-01-02',
    ])
      expect(shown).toContain(part);
    expect(shown).not.toContain('backdoor');
  });
});

test('markdown keeps text as text, links each command, and lists an inherited option once', async () => {
  const text = await markdown(Relay);
  expect(text).toContain("\n.SH a\\\\b \\| &lt;b&gt;\\*c\\*&lt;/b&gt; \\`d\\` 'é' -e\n");
  expect(text).toContain('\n1\\. not a list\n');
  expect(text).toContain('| [`purge`](#relay-purge) | Drop old mail |');
  expect(text.match(/^## relay .*|^\| `-p`/gm)).toEqual(['| `-p`', '## relay send', '## relay purge']);
  const rows = text.split('\n').filter((line) => line.startsWith('|'));
  expect(rows.filter((row) => row.split(/(?<!\\)\|/).length !== 4)).toEqual([]);
});

describe('jsonSchema', () => {
  const validatorOf = (schema) => new Ajv({ strict: true }).compile(schema);

  test.each([
    [
      {
        $schema: 'x',
        port: 999,
        greeting: 'a',
        AUTH: 'login',
        wait: '1m30s',
        to: 'a',
        weights: { a: 0.5 },
        limits: { 'max-body': '1MiB' },
      },
      true,
    ],
    [{ now: true, send: { now: true, port: 1 }, purge: { days: 1 }, backdoor: true }, true],
    [{ port: 1000 }, false],
    [{ prot: 1 }, false],
    [{ auth: 'none' }, false],
    [{ wait: 90 }, false],
    [{ to: ['a', 'b', 'c'] }, false],
    [{ weights: { a: 'x' } }, false],
    [{ limits: { max_body: '1XB' } }, false],
    [{ days: 1 }, false],
    [{ send: { files: [] } }, false],
  ])('%j is valid: %s', async (file, isValid) => {
    expect(validatorOf(await jsonSchema(Relay))(file)).toBe(isValid);
  });

  test('has the defaults and descriptions that an editor shows', async () => {
    expect((await jsonSchema(Relay)).properties).toMatchObject({
      port: { default: 25, anyOf: [{ type: 'number', maximum: 999 }, {}] },
      wait: { default: '1m30s' },
      send: { description: 'Send mail' },
    });
  });

  test("accepts the shop sample's file, and refuses its broken one", () => {
    const code =
      "require('argbind/docs').jsonSchema(require('./samples/build/shop/config').ShopConfig).then((schema) => console.log(JSON.stringify(schema)))";
    const validate = validatorOf(JSON.parse(node(ROOT, ['-e', code]).stdout));
    const read = (name) => readFileSync(join(ROOT, 'samples/shop/files', name), 'utf8');
    expect([validate(load(read('shop.yaml'))), validate(parse(read('broken.toml')))]).toEqual([true, false]);
  });
});

test('envTemplate changes nothing as it stands, and gives the defaults once uncommented', async () => {
  const template = await envTemplate(Relay);
  const asItStands = bound(Relay, [], { files: { '.env': template } });
  const uncommented = bound(Relay, [], { files: { '.env': template.replace(/^# (?=RELAY_\w+=)/gm, '') } });
  expect(uncommented).toEqual(asItStands);
  expect([asItStands, uncommented].map((relay) => ['banner', 'weights', 'key'].filter(bindingOf(relay).isSet))).toEqual(
    [[], ['banner', 'weights']],
  );
});
