import { bindingOf, Command, Flag, lazy, mapOf, Nested, Option, Positional } from 'argbind';
import { complete } from 'argbind/completion';
import { settingsOf } from '../support/table';

/** Each row is a line up to the cursor, and what is offered there. */
function offers(sentence: string, Class, rows: [string, string[]][], settings = {}) {
  describe(sentence, () => {
    test.each(rows)('%j offers %j', async (line, values) => {
      const found = await complete(Class, line.split(' '), settingsOf({ helpNames: [], ...settings }));
      expect(found.map(({ value }) => value)).toEqual(values);
    });
  });
}

class Player {
  @Option({ choices: ['en', 'fr'], negatedValue: false }) captions: string | false = 'en';
  @Flag({ long: 'loud', value: 9 }) volume = 1;
}
offers("an option's negation is offered, and takes no value", Player, [
  ['--', ['--captions', '--loud', '--no-captions']],
  ['--no', ['--no-captions']],
  ['--no-captions=', []],
  ['--loud=', []],
  ['--no-captions ', ['--loud']],
]);

@Command() class Cam { @Option({ choices: ['auto', 'macro'], implicit: 'auto', arity: [0, 1] }) focus?: string; @Flag() raw = false; }
@Command() class Measure extends Cam {}
offers('after an optional value may come the value, a subcommand or an option', Cam, [
  ['--focus ', ['auto', 'macro', 'measure', 'help']],
  ['--focus m', ['macro', 'measure']],
  ['--focus=m', ['--focus=macro']],
  ['--focus --', ['--raw']],
  ['--focus macro m', ['measure']],
  ['measure --focus m', ['macro']],
]);

class Inks { @Option({ choices: ['cyan'] }) firstTank = 'cyan'; }
@Command({ syntax: { camelCase: true } })
class Printer {
  @Option({ choices: ['a4', 'a5'] }) paperSize = 'a4';
  @Flag() twoSided = true;
  @Flag() noBanner = false;
  @Nested({ type: Inks, prefix: 'ink.' }) inks!: Inks;
}
offers('camel case is offered once it is typed, and a dotted prefix as it is', Printer, [
  ['--pa', ['--paper-size']],
  ['--paperS', ['--paperSize']],
  ['--paperSize ', ['a4', 'a5']],
  ['--paperSize=a5 --pa', []],
  ['--no-twoS', ['--no-twoSided']],
  ['--noB', ['--noBanner']],
  ['--noT', []],
  ['--ink.', ['--ink.first-tank']],
  ['--ink.firstT', ['--ink.firstTank']],
  ['--ink.first-tank=', ['--ink.first-tank=cyan']],
]);
offers('but not without the setting', Printer, [['--paperS', []]], { syntax: { camelCase: false } });

@Command() class Lift { @Option({ choices: ['slow'] }) pace = 'slow'; }
@Command({ default: true }) class Ride extends Lift {
  @Option({ choices: ['slow', 'swift'] }) pace = 'slow';
  @Option({ choices: ['jazz'] }) music?: string;
  @Positional({ choices: ['roof'] }) to = 'roof';
}
@Command() class Inspect extends Lift {}
offers("a default subcommand's words are offered before any name", Lift, [
  ['', ['ride', 'inspect', 'help', 'roof']],
  ['--m', ['--music']],
  ['--music ', ['jazz']],
  ['--music=', ['--music=jazz']],
  ['--pace s', ['slow', 'swift']],
  ['--pace=sw', ['--pace=swift']],
  ['--music jazz ', ['roof']],
  ['inspect --m', []],
  ['inspect --pace s', ['slow']],
]);

@Command() class Hoist {
  @Option({ type: String }) chime?: string | boolean;
  @Flag() floor: boolean | string = false;
}
@Command() class Service extends Hoist {
  @Flag() chime = false;
  @Option({ choices: ['pit'] }) floor = 'pit';
  @Positional({ choices: ['cable'] }) part = 'cable';
}
offers("the chosen command's declaration holds before its name too", Hoist, [
  ['--chime service ', ['cable']],
  ['--chime service --floor ', ['pit']],
  ['--floor pit service ', ['cable']],
  ['--floor pit service --f', []],
]);

class Peer { @Option() address = ''; }
class Daemon {
  @Option({ long: false, env: 'KEY' }) key = '';
  @Flag({ long: false }) tracing = true;
  @Nested({ type: [Peer] }) peers!: Peer[];
  @Option({ type: mapOf([Boolean], { separator: ':' }) }) gate = new Map<string, boolean[]>();
}
offers('what has no option is never offered', Daemon, [['', ['--gate']], ['--no', []], ['--key=', []]]);
offers("a map's values follow its separator", Daemon, [['--gate a:t', ['a:true']], ['--gate a=t', []], ['--gate a:true --g', ['--gate']]]);

offers('the words of a response file count', Hoist, [['@saved --', ['--floor']], ['@gone s', ['service']]], {
  syntax: { responseFiles: true },
  files: { saved: 'service --chime' },
});

test('a lazy command is loaded once', async () => {
  const load = jest.fn(async () => Player);
  @Command({ subcommands: () => [lazy({ name: 'play' }, load)] }) class Deck {}
  expect(await complete(Deck, ['play', '--captions', 'f'])).toEqual([{ value: 'fr' }]);
  expect(load).toHaveBeenCalledTimes(1);
});

test("a description comes without its colours, and from the field's other option if need be", async () => {
  class Lamp { @Option({ description: 'A \x1b[33mwarm\x1b[39m tone' }) @Option({ long: 'hue' }) tone = ''; }
  expect(await complete(Lamp, ['--hu'])).toEqual([{ value: '--hue', description: 'A warm tone' }]);
});

describe('partial', () => {
  let seen;
  const peek = (_prefix, { partial }) => ((seen = partial), []);
  @Command({ envPrefix: 'T', configFiles: [{ name: 'store', load: () => ({ line: 'stored' }) }] })
  class Train {
    @Option() line = 'red';
    @Option({ required: true }) cars = 1;
    @Flag({ implies: { cars: 2 } }) twin = false;
    @Option({ secret: true }) pass = '';
    @Option({ complete: peek }) stop: string[] = [];
  }

  test.each([
    ['--stop ', { line: 'red', stop: [] }],
    ['--stop a --line blue --stop b', { line: 'blue', stop: ['a'] }],
    ['--cars many --nope --stop=', { cars: 1 }],
    ['--twin --pass p --stop ', { cars: 2, pass: 'p' }],
  ])('after %j holds %j, and nothing from another source', async (line, values) => {
    seen = undefined;
    await complete(Train, line.split(' '), { env: { T_LINE: 'green' } });
    expect(seen).toBeInstanceOf(Train);
    expect(seen).toMatchObject(values);
    expect(bindingOf(seen).isSet('line')).toBe(line.includes('--line'));
  });
});
