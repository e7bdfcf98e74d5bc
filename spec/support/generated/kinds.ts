// The kinds of member that generated programs are made of, each with a way to draw a value for it.
import { duration, json } from 'argbind';
import { call } from './source-of';
import type { Texts } from './texts';

/** One occurrence: its texts, or what to add to the option's name, as `no-` or `-high`. */
export type Typed = readonly string[] | { readonly before?: string; readonly after?: string };

/** A value, and how each source gives it. A source that cannot give it has nothing here. */
export interface Sample {
  readonly value: unknown;
  readonly typed?: readonly Typed[];
  readonly variable?: string;
  readonly written?: unknown;
}

export interface Kind {
  /** One decorator for each spec. */
  readonly flags?: (long: string) => object[];
  readonly spec?: object;
  readonly constraint?: object;
  readonly transform?: (params) => unknown;
  /** What class-transformer's `@Type` names. */
  readonly itemType?: unknown;
  readonly initial?: (usual: Texts['usual']) => unknown;
  readonly sample: (texts: Texts) => Sample;
  readonly traits?: readonly ('secret' | 'positional' | 'attachedOnly' | 'greedy')[];
}

const single = (value, text = String(value), written = value): Sample => ({
  value,
  typed: [[text]],
  variable: text || undefined,
  written,
});
const list = (items: unknown[], typed: Typed[] = items.map((item) => [String(item)])): Sample => ({
  value: items,
  typed: typed.length > 0 ? typed : undefined,
  variable: JSON.stringify(items),
  written: items,
});
const map = (written: object, words: string[]): Sample => ({
  value: new Map(Object.entries(written)),
  typed: words.map((word) => [word]),
  variable: JSON.stringify(written),
  written,
});
/** A sample made from one drawn text, number or list. */
const from =
  <T>(draw: (texts: Texts) => T, make: (drawn: T) => Sample) =>
  (texts: Texts) =>
    make(draw(texts));
const NEGATION = { before: 'no-' };
const text = ({ text }: Texts) => single(text());
const number = ({ number }: Texts) => single(number());
const texts = ({ dice, text }: Texts) => list(dice.times(0, 3, text));
const onOrOff = ({ dice }: Texts): Sample => {
  const value = dice.chance(0.7);
  return { ...single(value), typed: [dice.chance(0.2) ? [String(value)] : value ? [] : NEGATION] };
};
const bareOr = (value, other: (texts: Texts) => Sample) => (texts: Texts) =>
  texts.dice.chance(0.5) ? { value, typed: [[]] } : other(texts);
const negatedOr = (value, other: (texts: Texts) => Sample) => (texts: Texts) =>
  texts.dice.chance(0.5) ? { value, typed: [NEGATION] } : other(texts);
const usualText = ({ text }) => text;
const usualNumber = ({ number }) => number;

export const KINDS = {
  text: { initial: usualText, sample: text, traits: ['secret', 'positional'] },
  unsetText: { spec: { type: String }, sample: text, traits: ['secret', 'positional'] },
  allowEmpty: {
    spec: { allowEmpty: true },
    initial: usualText,
    sample: ({ dice, text }) => (dice.chance(0.5) ? { ...single(''), variable: '' } : single(text())),
  },
  patterned: {
    constraint: call('pattern', /^[\w-.]+$/),
    initial: usualText,
    sample: ({ text }) => single(text().replace(/[^\w.-]/g, '_') || 'usual'),
    traits: ['secret', 'positional'],
  },
  number: { initial: usualNumber, sample: number, traits: ['secret', 'positional'] },
  ranged: { constraint: call('range', 0, 1e6), initial: usualNumber, sample: number, traits: ['secret'] },
  choice: {
    spec: { choices: ['usual', 'other'] },
    initial: () => 'usual',
    sample: ({ dice }) => single(dice.pick(['usual', 'other'])),
  },
  duration: {
    spec: { type: duration },
    initial: () => 1000,
    sample: from(
      ({ number }) => number(),
      (count) => single(count * 1000, `${count}s`, `${count}s`),
    ),
  },
  json: {
    spec: { type: json },
    sample: from(
      ({ text }) => ({ inner: text() }),
      (value) => single(value, JSON.stringify(value)),
    ),
    traits: ['secret'],
  },
  converted: {
    spec: {
      type: (word: string) => {
        if (word.includes('!')) throw new Error(`cannot read ${word}`);
        return `<${word}>`;
      },
    },
    sample: from(
      ({ text }) => text(),
      (word) => single(`<${word}>`, word, word),
    ),
    traits: ['secret'],
  },
  transformed: {
    spec: { type: String },
    transform: ({ value }) => `${value}+`,
    sample: from(
      ({ text }) => text(),
      (word) => single(`${word}+`, word, word),
    ),
    traits: ['secret'],
  },
  implicit: {
    spec: { type: String, implicit: true },
    initial: () => false,
    sample: bareOr(true, text),
    traits: ['secret', 'attachedOnly'],
  },
  optionalValue: {
    spec: { type: String, implicit: true, arity: [0, 1] },
    initial: () => false,
    sample: bareOr(true, text),
    traits: ['secret', 'attachedOnly', 'greedy'],
  },
  negatable: { spec: { negatedValue: false }, initial: usualText, sample: negatedOr(false, text), traits: ['secret'] },

  list: { initial: () => [], sample: texts, traits: ['secret', 'positional'] },
  negatableList: { spec: { negatedValue: [] }, initial: ({ text }) => [text], sample: negatedOr([], texts) },
  delimited: {
    spec: { type: [Number], delimiter: ',' },
    initial: ({ number }) => [number],
    sample: ({ dice, number }) => {
      const items = dice.times(0, 3, number);
      return { ...list(items, [[items.join()]]), variable: items.join() || undefined };
    },
    traits: ['secret'],
  },
  upToTwo: {
    spec: { type: [Number], arity: [1, 2] },
    initial: () => [],
    sample: from(
      ({ dice, number }) => dice.times(1, 2, number),
      (items) => list(items, [items.map(String)]),
    ),
    traits: ['secret', 'positional', 'greedy'],
  },
  set: {
    itemType: Number,
    initial: () => new Set(),
    sample: from(
      ({ dice, number }) => dice.times(1, 3, number),
      (all) => ({ ...list(all), value: new Set(all) }),
    ),
  },
  map: {
    spec: { type: call('mapOf', Number) },
    initial: () => new Map(),
    sample: ({ dice, number }) => {
      const [key, value] = [dice.pick(['k', 'host', 'port']), number()];
      return map({ [key]: value }, [`${key}=${value}`]);
    },
    traits: ['secret'],
  },
  mapWithOptions: {
    spec: { type: call('mapOf', String, { separator: ':', implicit: 'on' }) },
    initial: () => new Map([['k', 'on']]),
    sample: from(
      ({ text }) => text(),
      (value) => map({ j: value, k: 'on' }, [`j:${value}`, 'k']),
    ),
    traits: ['secret'],
  },
  mapOfLists: {
    spec: { type: call('mapOf', [String]) },
    initial: () => new Map(),
    sample: ({ dice, text }) => {
      const items = dice.times(1, 2, text);
      const words = items.map((item) => `k=${item}`);
      return map({ k: items }, words);
    },
    traits: ['secret'],
  },

  flag: { flags: () => [{}], initial: () => false, sample: onOrOff, traits: ['attachedOnly'] },
  flagThatIsOn: { flags: () => [{}], initial: () => true, sample: onOrOff, traits: ['attachedOnly'] },
  threeStates: { flags: () => [{ negatable: true }], sample: onOrOff, traits: ['attachedOnly'] },
  counter: {
    flags: () => [{ count: true }],
    initial: () => 0,
    sample: from(
      ({ dice }) => dice.times(1, 3, () => []),
      (typed) => ({ ...single(typed.length), typed }),
    ),
  },
  constants: {
    flags: (long) => ['low', 'high'].map((value) => ({ long: `${long}-${value}`, value })),
    initial: () => 'low',
    sample: from(
      ({ dice }) => dice.pick(['low', 'high']),
      (one) => ({ ...single(one), typed: [{ after: `-${one}` }] }),
    ),
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const kindOf = (name: KindName): Kind => KINDS[name];

export const hasTrait = (name: KindName, trait: Kind['traits'][number]) => !!kindOf(name).traits?.includes(trait);
