import { inEnglish } from '../problems/english';
import { shareIdentity } from '../problems/identity';
import { Phrase } from '../problems/phrase';
import { reasonOf } from '../problems/refusal';

/** `true` or `[]` passes. `false`, a message or a list of messages fails, with one problem for each message. */
export type Verdict = boolean | string | readonly string[];

/** A check of your own: a predicate, or a predicate with a description that help shows. */
export type Constraint<T> =
  ((value: T) => Verdict) | { readonly description?: string | undefined; check(value: T): Verdict };

/** A constraint on a single value, or on each item of a list or map. */
export interface ItemConstraint<T> {
  /** Tells it from a constraint on a whole list. */
  readonly scope: 'item';
  /** What help shows. */
  readonly description: string | undefined;
  /** Checks one value. */
  readonly check: (value: T) => Verdict;
}

/** Limits that the JSON Schema can state too. */
export interface Bounds {
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  pattern?: string;
  exists?: 'file' | 'directory' | 'any';
}

/** Why a value failed; `undefined` if the check gave no reason. */
export type Complaint = Phrase | string | undefined;

/** What class-validator says of one member. */
export interface ValidationFailure {
  /** The member's name. */
  readonly property: string;
  /** A message for each validator that failed, by that validator's name. */
  readonly constraints?: { readonly [validator: string]: string } | undefined;
  /** What it says of the members of that member. */
  readonly children?: readonly ValidationFailure[] | undefined;
}

/** A function such as class-validator's `validateSync`. */
export type Validator = (instance: object) => readonly ValidationFailure[];

interface Rule {
  /** On a class it stands in for `judge`, so that each failure can be traced to its field. */
  readonly validator?: Validator;
  readonly summary?: Phrase | string;
  readonly bounds?: Bounds;
  judge(value: never, context: { readonly directory: string }): Verdict | Phrase;
}

const NO_COMPLAINTS: readonly Complaint[] = [];

/** The one form that every constraint on a field, and every predicate on a class, is brought to. */
export class Check<Scope extends 'item' | 'whole' = 'item' | 'whole'> {
  constructor(
    readonly scope: Scope,
    readonly rule: Rule,
  ) {}

  get description(): string | undefined {
    const { summary } = this.rule;
    return summary instanceof Phrase ? inEnglish(summary) : summary;
  }

  readonly check = (value: unknown): Verdict => {
    const verdict = this.rule.judge(value as never, { directory: '.' });
    return verdict instanceof Phrase ? inEnglish(verdict) : verdict;
  };

  /** A check that throws has met a value that it cannot accept, which is no reason to show a stack trace. */
  complaints(value: unknown, context: { readonly directory: string }): readonly Complaint[] | PromiseLike<unknown> {
    let verdict;
    try {
      verdict = this.rule.judge(value as never, context);
    } catch (thrown) {
      return [reasonOf(thrown)];
    }
    if (verdict === true) return NO_COMPLAINTS;
    if (typeof verdict === 'object' && verdict !== null && !(verdict instanceof Phrase)) return verdict;
    return [verdict || this.rule.summary];
  }
}

shareIdentity(Check, 'Check');

/** `undefined` if it is no constraint at all. */
export function checkOf(constraint: unknown): Check | undefined {
  if (constraint instanceof Check) return constraint;
  if (typeof constraint === 'function') return new Check('whole', { judge: (value) => constraint(value) });
  const stated = constraint as Partial<ItemConstraint<unknown>> | null | undefined;
  if (typeof stated?.check !== 'function') return undefined;
  const scope = stated.scope === 'item' ? 'item' : 'whole';
  return new Check(scope, { summary: stated.description, judge: (value) => stated.check!(value) });
}
