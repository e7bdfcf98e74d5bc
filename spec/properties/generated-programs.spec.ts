// What must hold where features meet, for programs that nobody would think of writing. See support/generated.
import { inspect } from 'node:util';
import Ajv from 'ajv';
import { bind, bindAsync, bindingOf, describeCommand, toArgv, tryBind, UsageError } from 'argbind';
import { jsonSchema } from 'argbind/docs';
import { CONFIG_FILES, instancesIn, pathIn, type Setting, type Words } from '../support/generated/case';
import { classesOf, classesText } from '../support/generated/classes';
import type { Dice } from '../support/generated/dice';
import { drawCase } from '../support/generated/draw-case';
import { fateOf } from '../support/generated/fate-of';
import { forCases, type Trial } from '../support/generated/for-cases';
import { hasTrait } from '../support/generated/kinds';
import { mangled } from '../support/generated/mangle';
import { instancesOf, outcomeOf, valueAt, valuesOf } from '../support/generated/outcomes';
import type { Command, Shape } from '../support/generated/program';
import { contentOf } from '../support/generated/surroundings';
import { ANY_SECRET } from '../support/generated/texts';

const goodOrMangled = (share: number) => (dice: Dice) =>
  dice.chance(share) ? mangled(dice, drawCase(dice)) : drawCase(dice);
const withFiles = (dice: Dice) => drawCase(dice, { isLineAlone: false });
const lineAlone = (dice: Dice) => drawCase(dice, { isLineAlone: true });
const holdsSecret = (value: unknown) => ANY_SECRET.test(JSON.stringify(value));

/** A secret positional has no spelling to know it by, so it is lost once an option takes its word, or the `--` before. */
function hasLostItsPlace({ line }: Trial, first: object): boolean {
  const words = line.flatMap(({ words, isSecretByPlace }) => (isSecretByPlace ? words : []));
  const entries = instancesOf(first).flatMap((instance) => bindingOf(instance).entries);
  return entries.some(
    ({ spelling, texts }) =>
      spelling &&
      words.length > 0 &&
      texts.some((text) => text === '--' || (holdsSecret(text) && words.some((word) => word.endsWith(text)))),
  );
}

const secretsIn = (shown: unknown) =>
  inspect(shown, { depth: null, maxStringLength: null, maxArrayLength: null })
    .split('\n')
    .filter((line) => ANY_SECRET.test(line));

describe('a secret is not shown', () => {
  test('in a problem, a warning or explain(), for good and for mangled inputs', () => {
    const needs = {
      bound: 0.1,
      'on the line': 0.06,
      'in a source': 0.04,
      masked: 0.015,
      warning: 0.01,
      'taken in': 0.002,
    };
    return forCases({ count: 700, draw: goodOrMangled(0.75), needs }, (trial) => {
      const { result, first, problems, isOnPath, isBound } = outcomeOf(trial);
      // Only the secrets on the chosen path are known as such, and a slip may have led elsewhere.
      if (!isOnPath || hasLostItsPlace(trial, first)) return;
      const bindings = instancesOf(first).map((instance) => bindingOf(instance));
      const told = bindings.map((binding) => [binding.warnings, binding.explain()]);
      expect(secretsIn([problems, result.status === 'failed' && result.error.message, told])).toEqual([]);

      const [isTyped, isStored] = [trial.argv, [trial.variables, trial.config]].map(holdsSecret);
      trial.saw('bound', isBound && (isTyped || isStored));
      trial.saw('on the line', isTyped && problems.some(({ index }) => index !== undefined));
      trial.saw('in a source', isStored && problems.some(({ source }) => source));
      const values = [...trial.variables, ...trial.config].map(({ value }) => value);
      trial.saw(
        'taken in',
        values.some((value) => /^in-/.test(String(value)) && holdsSecret(value)),
      );
      trial.saw(
        'masked',
        problems.some(({ message }) => message.includes('…')),
      );
      trial.saw('warning', isTyped && bindings[0].warnings.length > 0);
    });
  });

  test('in help or the outline', () =>
    forCases({ count: 80, draw: withFiles, needs: { initializer: 0.2 } }, ({ root, argv, call, saw }) => {
      const Root = classesOf(root);
      const help = tryBind(
        Root,
        argv.toSpliced(argv.includes('--') ? argv.indexOf('--') : Infinity, 0, '--help'),
        call,
      );
      expect(secretsIn([help.status === 'help' && help.text, describeCommand(Root, call)])).toEqual([]);
      saw('initializer', help.status === 'help' && holdsSecret(classesText(root)));
    }));

  test('in the words of toArgv, or by console.log', () =>
    forCases({ count: 150, draw: withFiles, needs: { held: 0.15 } }, (trial) => {
      const { first, isBound, isOnPath } = outcomeOf(trial);
      if (!isBound || !isOnPath) return;
      // Where a default subcommand has taken over early, a plain field may have got the word, and holds it as its own.
      const isPlain = (at: number, field: string) =>
        !instancesIn(trial)[at].fields.find(({ name }) => name === field).member.spec.secret;
      const entries = instancesOf(first).map((instance) => bindingOf(instance).entries);
      if (entries.some((own, at) => own.some(({ field, texts }) => holdsSecret(texts) && isPlain(at, field)))) return;
      expect(secretsIn([instancesOf(first), wordsOrRefusal(first, false).words])).toEqual([]);
      trial.saw('held', holdsSecret(valuesOf(first)));
    }));
});

function wordsOrRefusal(instance: object, secrets: boolean): { words?: string[]; refused?: string } {
  try {
    return { words: toArgv(instance, { secrets }) };
  } catch (error) {
    const [, refused] = /^TypeError: no command line gives '(.*?)'/.exec(String(error)) ?? [];
    if (!refused) throw error;
    return { refused };
  }
}

describe('the words of toArgv bind to equal values', () => {
  // Methods are not called again, and a rule may have counted on one.
  const hasMethod = ({ argv }: Trial) => argv.includes('--trace');

  test('and are found for whatever a command line alone filled', () => {
    const needs = { written: 0.4, rewritten: 0.3, subcommand: 0.2 };
    return forCases({ count: 300, draw: lineAlone, needs }, (trial) => {
      const { Root, first, isBound } = outcomeOf(trial);
      if (!isBound || hasMethod(trial)) return;
      const words = toArgv(first, { secrets: true });
      expect([words, valuesOf(bind(Root, words, trial.call))]).toEqual([words, valuesOf(first)]);
      trial.saw('written', words.length > 0);
      trial.saw('rewritten', String(words) !== String(trial.argv));
      trial.saw('subcommand', bindingOf(first).path.length > 0);
    });
  });

  test('beside variables and files, unless one of those gave what no words can', () =>
    forCases({ count: 300, draw: withFiles, needs: { written: 0.3 } }, (trial) => {
      const { Root, first, isBound } = outcomeOf(trial);
      if (!isBound || hasMethod(trial)) return;
      const { words, refused } = wordsOrRefusal(first, true);
      if (words) expect([words, valuesOf(bind(Root, words, trial.call))]).toEqual([words, valuesOf(first)]);
      else expect([refused, mayBeInexpressible(refused, first, trial)]).toEqual([refused, true]);
      trial.saw('written', words?.length);
    }));
});

/** What a variable or a file has a value for; or with `hyphenValues` an option that would take those options for its values. */
function mayBeInexpressible(name: string, first: object, trial: Trial): boolean {
  if ([...trial.variables, ...trial.config].some(({ field }) => field === name)) return true;
  const instances = instancesOf(first);
  const fields = instancesIn(trial).flatMap(({ fields }, at) => fields.map((field) => ({ ...field, at })));
  return fields.some(
    ({ name: own, member, at }) =>
      own === name &&
      (/^(env|file)$/.test(bindingOf(instances[at]).source(name).kind) ||
        (trial.settings.syntax.hyphenValues && hasTrait(member.kind, 'greedy'))),
  );
}

test('the order of sibling commands and of rules changes no value', () => {
  const reversed = <T extends Shape>(shape: T): T => ({
    ...shape,
    rules: shape.rules.toReversed(),
    members: shape.members.map((member) => (member.shape ? { ...member, shape: reversed(member.shape) } : member)),
    ...('children' in shape && { children: (shape.children as Command[]).map(reversed).reverse() }),
  });
  const needs = { siblings: 0.15, rules: 0.02 };
  return forCases({ count: 200, draw: goodOrMangled(0.1), needs }, (trial) => {
    const [one, other] = [trial.root, reversed(trial.root)].map((root) => outcomeOf(trial, classesOf(root)));
    const summary = ({ first, problems }: typeof one) => [
      first && valuesOf(first),
      problems.map(({ code }) => code).sort(),
    ];
    expect(summary(other)).toEqual(summary(one));
    trial.saw('siblings', one.isBound && pathIn(trial).some(({ children }) => children.length > 1));
    trial.saw(
      'rules',
      one.isBound && instancesIn(trial).some(({ rules }) => rules.filter(({ kind }) => kind).length > 1),
    );
  });
});

test("every value written to a file for a chosen command's field arrives, is outranked, or is reported", () => {
  const needs = { arrived: 0.4, outranked: 0.2, reported: 0.05 };
  const draw = (dice: Dice) => {
    const good = withFiles(dice);
    return dice.chance(0.3) ? { ...good, config: mangled(dice, good).config } : good;
  };
  return forCases({ count: 400, draw, needs }, (trial) => {
    const { first, problems, isOnPath } = outcomeOf(trial);
    if (!isOnPath || problems.some(({ code }) => code.endsWith('-command'))) return;
    const instances = instancesOf(first);
    const isRead = ({ file }: Setting) => file !== 'named.json' || instances.some((one) => one['config'] === file);
    for (const setting of trial.config.filter((one) => one.instance !== undefined && isRead(one))) {
      const fate = fateOf(setting, instances[setting.instance], problems, trial);
      expect({ key: setting.key.join('.'), file: setting.file, fate }).not.toMatchObject({ fate: 'lost' });
      trial.saw(fate, true);
    }
  });
});

test('an option that is typed once arrives as the chosen command declares it, wherever it stands', () => {
  return forCases({ count: 400, draw: lineAlone, needs: { arrived: 0.3, redeclared: 0.01 } }, (trial) => {
    const { first, problems, isOnPath } = outcomeOf(trial);
    const instances = instancesIn(trial);
    const isLost = problems.some(({ code }) => code.endsWith('-command'));
    const memberOf = ({ instance, field }) => instances[instance].fields.find(({ name }) => name === field).member;
    const typed = trial.line.filter(({ field }) => field);
    // An option that takes what it can may have taken the words that follow.
    if (isLost || !isOnPath || typed.some((one) => hasTrait(memberOf(one as never).kind, 'greedy'))) return;
    const path = pathIn(trial);
    const isRedeclared = ({ field }: Words) =>
      path.filter(({ members }) => members.some(({ name }) => name === field)).length > 1;
    // Which declaration holds depends on the path, so with one name twice on it the line has two readings.
    if (new Set(path.map(({ spec }) => spec.name)).size < path.length && typed.some(isRedeclared)) return;
    for (const { instance, field, value } of typed) {
      expect([field, valueAt(instancesOf(first)[instance], field)]).toEqual([field, value]);
    }
    trial.saw('arrived', typed.length > 0);
    trial.saw('redeclared', typed.some(isRedeclared));
  });
});

test('a plain file that binds passes the JSON Schema under Ajv', () => {
  const ajv = new Ajv({ logger: false, code: { optimize: false } });
  return forCases({ count: 50, draw: withFiles, needs: { passed: 0.25, refused: 0.2 } }, async (trial) => {
    const { Root, isBound } = outcomeOf(trial);
    const contents = CONFIG_FILES.filter((file) => file !== 'named.json')
      .map((file) => contentOf(trial, file))
      .filter(Boolean);
    if (!isBound || contents.length === 0) return;
    const schema = await jsonSchema(Root, trial.call);
    const validate = ajv.compile(schema);
    ajv.removeSchema(schema);
    for (const content of contents) expect(validate(content) || ajv.errorsText(validate.errors)).toBe(true);
    trial.saw('passed', true);
    trial.saw('refused', !validate({ ...contents[0], nonsense: 1 }));
  });
});

test('the synchronous call, the asynchronous call and a second bind agree', () => {
  const needs = { bound: 0.25, failed: 0.2, lazy: 0.02 };
  return forCases({ count: 150, draw: goodOrMangled(0.25), needs }, async (trial) => {
    const { argv, call, saw } = trial;
    const summaryOf = async (act: () => object | Promise<object>) => {
      try {
        const first = await act();
        const summary = {
          ...valuesOf(first),
          told: instancesOf(first)
            .map(bindingOf)
            .map((one) => [one.explain(), one.warnings, one.unknown]),
        };
        instancesOf(first).forEach(spoil);
        return summary;
      } catch (error) {
        if (error instanceof UsageError) return { problems: error.problems };
        if (error.name === 'HelpRequested') return { text: error.text };
        throw error;
      }
    };
    const Root = classesOf(trial.root);
    const once = await summaryOf(() => bind(Root, argv, call));
    tryBind(Root, argv.slice(0, -1), call);
    expect(await summaryOf(() => bind(Root, argv, call))).toEqual(once);
    expect(await summaryOf(() => bindAsync(classesOf(trial.root, { waits: true }), argv, call))).toEqual(once);
    saw('bound', 'values' in once);
    saw('failed', 'problems' in once);
    saw('lazy', 'values' in once && pathIn(trial).some(({ isLazy }) => isLazy));
  });
});

/** Changes every list, set and map that a bind gave, as a program may. The next bind must not see it. */
function spoil(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  (value instanceof Map ? [...value.values()] : Object.values(value)).forEach(spoil);
  if (Array.isArray(value)) value.push('spoilt');
  if (value instanceof Map || value instanceof Set) value.clear();
}
