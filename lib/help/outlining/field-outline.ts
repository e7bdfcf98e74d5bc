import type { Bounds, Check } from '../../constraints/constraint';
import { boundsOf } from '../../model/fields/arity';
import { isFlag } from '../../model/fields/field-of';
import { keysOf } from '../../model/fields/names';
import { valueIn } from '../../model/instances';
import type { Field, FieldType } from '../../model/model';
import { wordsOfValue } from '../../model/types/words-of-value';
import type { ArityOutline, EntriesOutline, FieldOutline, JsonValue } from '../../outline/outline';
import { configValue } from './config-value';
import { implicationOutlines, isHidden } from './implications';
import { descriptionsOf, ruleOutlines } from './rule-outlines';
import type { Scope } from './scope';

/** A field, as the model and the outline each know it. */
export interface Described {
  readonly field: Field;
  readonly scope: Scope;
  readonly type: FieldType;
  readonly outline: FieldOutline;
  /** For a list or map of classes, any one of its entries. */
  readonly entry: { readonly scope: Scope; readonly fields: readonly Described[] } | undefined;
}

export function arityOutline({ min, max }: { min: number; max: number }): ArityOutline {
  return { min, max: max === Infinity ? null : max };
}

function strictestBounds(checks: readonly Check[]): Bounds {
  const strictest: Record<string, unknown> = {};
  for (const [name, bound] of checks.flatMap(({ rule }) => Object.entries(rule.bounds ?? {}))) {
    const stricter = name.startsWith('min') ? Math.max : Math.min;
    if (typeof bound === 'number') strictest[name] = stricter(bound, Number(strictest[name] ?? bound));
    else if (bound !== undefined) strictest[name] = bound;
  }
  return strictest;
}

function constantsOf({ options, spec }: Field, { pairing }: FieldType): JsonValue[] {
  const all = [...options.flatMap((option) => [option.spec.implicit, option.spec.negatedValue]), pairing?.implicit];
  const isScalar = (value: unknown): value is JsonValue =>
    value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return spec.secret ? [] : [...new Set(all.filter(isScalar))];
}

function entriesOutline({ scope, fields }: NonNullable<Described['entry']>, initial: unknown): EntriesOutline {
  return {
    placeholder: scope.entry!.placeholder,
    initial:
      initial instanceof Map || Array.isArray(initial) ? Array.from<unknown, string>(initial.keys(), String) : [],
    fields: fields.map(({ outline }) => outline),
    ...ruleOutlines(scope),
  };
}

function fieldOutline(field: Field, scope: Scope, entry: Described['entry']): FieldOutline {
  const { spec, checks, options } = field;
  const { instances } = scope.defaults;
  const type = scope.typeOf(field);
  const initial = instances && valueIn(instances, field);
  // The initializer's entries may hold secrets too.
  const shown = spec.secret || entry ? undefined : (initial ?? undefined);
  return {
    name: scope.nameOf(field),
    description: spec.description,
    hidden: isHidden(field),
    required: type.isRequired,
    conditional: typeof spec.required === 'function',
    secret: !!spec.secret,
    method: field.isMethod,
    optionless: !scope.hasWordsFor(field),
    shape: type.shape,
    set: type.isSet,
    separator: entry ? undefined : type.pairing?.separator,
    holdsLists: !!type.pairing?.holdsLists,
    entries: entry && entriesOutline(entry, initial),
    kind: type.takesText || entry ? 'custom' : type.reader.kind,
    choices: [...(type.reader.choices ?? [])],
    closed: !!type.reader.isClosed,
    default: shown === undefined ? undefined : wordsOfValue(type, shown),
    defaultValue: shown === undefined ? undefined : configValue(type, shown),
    defaultText: spec.defaultText,
    constants: constantsOf(field, type),
    implies: implicationOutlines(
      options.filter(({ role }) => role !== 'constant'),
      scope,
    ),
    constraints: descriptionsOf(checks, scope.messages),
    bounds: strictestBounds(checks),
    patterns: checks.flatMap(({ rule }) => rule.bounds?.pattern ?? []),
    transformed: type.transforms.length > 0,
    unconverted: type.takesText,
    flag: isFlag(field),
    arity: spec.arity === undefined ? undefined : arityOutline(boundsOf(spec.arity)),
    delimiter: spec.delimiter,
    env: [...scope.variablesOf(field)],
    allowEmpty: !!spec.allowEmpty,
    fileEnv: scope.fileVariablesOf(field),
    keys: keysOf(field),
  };
}

/** Each field of a scope, by its slot. */
export function describeFields(scope: Scope): Described[] {
  return scope.model.fields.map((field) => {
    const inner = field.entries && scope.within(field);
    const entry = inner && { scope: inner, fields: describeFields(inner) };
    return { field, scope, type: scope.typeOf(field), outline: fieldOutline(field, scope, entry), entry };
  });
}
