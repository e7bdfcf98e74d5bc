import type { Checked } from '../checking/checked';
import type { Value } from '../conversion/value';
import type { Class } from '../converters/value-type';
import { provenance } from '../filling/provenance';
import { Call } from '../model/call';
import type { CommandNode } from '../model/commands/command-node';
import { standInFor, typeIn, type Form, type Sheet } from '../model/form';
import { instanceAt } from '../model/instances';
import type { Field, FieldType, Holder, Types } from '../model/model';
import { defaultsOf } from '../model/types/defaults-of';
import { isSecretIn } from '../secrets/secret-fields';

/** A field of the instance that is to be written. */
export interface Held {
  /** That of its part. */
  readonly form: Form;
  readonly field: Field;
  readonly type: FieldType;
  /** The command's or nested instance that has it. */
  readonly owner: object | undefined;
  readonly value: unknown;
  /** What a bind leaves in it if nothing supplies it. */
  readonly initial: unknown;
  /** What the bind gave it, if the instance came from one. */
  readonly given: Value | undefined;
  /** False for a method, a member with no option, and a secret that was not asked for. */
  readonly isWritable: boolean;
}

/** One instance: a command, and the subcommands that extend it. */
export interface Part {
  /** With new instances, as the next bind will start. They are never filled. */
  readonly form: Form;
  /** By slot. */
  readonly fields: readonly Held[];
}

/** What the words have to give. */
export interface Survey {
  /** The root's first. */
  readonly parts: readonly Part[];
  /** Those of all parts. */
  readonly fields: readonly Held[];
  readonly call: Call;
  readonly bind: Checked | undefined;
}

export const orFallback = (value: unknown, { fallback }: FieldType): unknown =>
  value === undefined ? fallback?.() : value;

/** Whether a `@Transform` on a nested member has made something else of these fields. */
export function isTransformed({ slot, parent }: Holder, types: Types): boolean {
  return !!parent && (types.ofHolders[slot]!.length > 0 || isTransformed(parent, types));
}

/** On a command line, the name that one config file gave another would start from a different folder. */
function isNamedElsewhere({ field, origin }: Value, type: FieldType, call: Call): boolean {
  return (
    !!field.spec.config &&
    type.reader.kind !== 'path' &&
    origin.directory !== undefined &&
    origin.directory !== call.directory
  );
}

function partOf(
  node: CommandNode,
  instance: object,
  sheet: Sheet<Value> | undefined,
  call: Call,
  secrets: boolean,
): Part {
  const { model } = node;
  const defaults = defaultsOf(model);
  const types = sheet?.form.types ?? defaults.types;
  const form = standInFor(node, { ...defaults, types });
  const fields = model.fields.map((field): Held => {
    const { holder, member, isMethod } = field;
    const [type, given] = [typeIn(form, field), sheet?.cells[field.slot]];
    const owner = isTransformed(holder, types) ? undefined : instanceAt(instance, holder);
    // If the class cannot be constructed, a field that nothing supplied is taken to hold its initializer.
    const source = defaults.instances?.[holder.slot] ?? (given ? undefined : owner);
    const initial = orFallback(source?.[member], type);
    const value = orFallback(owner ? owner[member] : given ? given.value : initial, type);
    const isSecret = sheet ? isSecretIn(sheet, field) : field.spec.secret;
    const isWritable =
      field.takesWords && !isMethod && (secrets || !isSecret) && !(given && isNamedElsewhere(given, type, call));
    return { form, field, type, owner, value, initial, given, isWritable };
  });
  return { form, fields };
}

export function surveyOf(instance: object, secrets: boolean): Survey {
  const bind = provenance.of(instance);
  const call = bind?.call ?? new Call(instance.constructor as Class, [], {}, {});
  const parts = bind?.sources.forms.map(({ node, instances }, at) =>
    partOf(node, instances[0]!, bind.sheets[at], call, secrets),
  ) ?? [partOf(call.root, instance, undefined, call, secrets)];
  return { parts, fields: parts.flatMap(({ fields }) => fields), call, bind };
}

/** Whether the field's `required` is a function that asks for it. */
export function isConditionMet({ field: { spec }, owner }: Held): boolean {
  try {
    return typeof spec.required === 'function' && !!(spec.required as (self: unknown) => boolean)(owner);
  } catch {
    return false;
  }
}
