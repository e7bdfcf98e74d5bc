import type { Bounds, Check } from '../constraints/constraint';
import type { ArityOutline, FieldOutline, JsonValue } from '../outline/outline';
import { boundsOf } from '../model/fields/arity';
import type { CommandNode } from '../model/commands/command-node';
import type { Defaults } from '../model/types/defaults-of';
import { valueIn } from '../model/instances';
import type { Field, FieldType } from '../model/model';
import { fileVariablesOf, keysOf, variablesOf } from '../model/fields/names';
import { wordsOfValue } from '../model/types/words-of-value';
import type { Messages } from '../problems/messages';
import { Phrase } from '../problems/phrase';
import { say } from '../problems/say';

export function arityOutline({ min, max }: { min: number; max: number }): ArityOutline {
  return { min, max: max === Infinity ? null : max };
}

export function descriptionsOf(checks: readonly Check[], messages: Messages): string[] {
  return checks.flatMap(({ rule: { summary } }) =>
    summary instanceof Phrase ? say(summary, messages) : (summary ?? []),
  );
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

/** One item as a config file would hold it: as a number or boolean where the converter takes one, else as its word. */
function configItem(type: FieldType, item: unknown): JsonValue {
  const { reader } = type;
  const [word = ''] = wordsOfValue({ ...type, shape: 'single' }, item);
  if (reader.adopt) {
    try {
      return JSON.parse(JSON.stringify(item));
    } catch {
      return word;
    }
  }
  if (reader.kind === 'boolean') return item === true;
  return reader.isNumeric && Number.isFinite(Number(word)) && String(Number(word)) === word ? Number(word) : word;
}

function configValue(type: FieldType, value: unknown): JsonValue {
  if (type.shape === 'list' && Array.isArray(value)) return value.map((item) => configItem(type, item));
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, configItem(type, item)]));
  return configItem(type, value);
}

export function fieldOutline(
  field: Field,
  defaults: Defaults,
  { model, program }: CommandNode,
  messages: Messages,
): FieldOutline {
  const { spec, checks } = field;
  const type = defaults.types.of[field.slot]!;
  const initial = spec.secret || !defaults.instances ? undefined : (valueIn(defaults.instances, field) ?? undefined);
  return {
    name: field.name,
    description: spec.description,
    hidden: field.positional ? !!spec.hidden : field.options.every((option) => option.spec.hidden),
    required: type.isRequired,
    secret: !!spec.secret,
    method: field.isMethod,
    shape: type.shape,
    kind: type.takesText ? 'custom' : type.reader.kind,
    choices: [...(type.reader.choices ?? [])],
    closed: !!type.reader.isClosed,
    default: initial === undefined ? undefined : wordsOfValue(type, initial),
    defaultValue: initial === undefined || type.transforms.length > 0 ? undefined : configValue(type, initial),
    defaultText: spec.defaultText,
    constants: [],
    constraints: descriptionsOf(checks, messages),
    bounds: strictestBounds(checks),
    patterns: checks.flatMap(({ rule }) => rule.bounds?.pattern ?? []),
    transformed: type.transforms.length > 0,
    flag: !field.positional && field.options.every(({ role }) => role !== 'value'),
    arity: spec.arity === undefined ? undefined : arityOutline(boundsOf(spec.arity)),
    delimiter: spec.delimiter,
    env: [...variablesOf(field, program.envPrefix)],
    allowEmpty: !!spec.allowEmpty,
    fileEnv: fileVariablesOf(field, model, program.envPrefix),
    keys: keysOf(field),
  };
}

/** A field, as the model and the outline each know it. */
export interface Described {
  readonly field: Field;
  readonly type: FieldType;
  readonly outline: FieldOutline;
}
