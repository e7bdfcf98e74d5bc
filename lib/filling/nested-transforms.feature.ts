// `@Transform` on a `@Nested` member, which gets what is nested once that is filled.
import type { Checked } from '../checking/checked';
import { Supplied } from '../conversion/supplied-to';
import type { Value } from '../conversion/value';
import { invalidValue } from '../converters/invalid-value';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import type { Field, Holder, Transform } from '../model/model';
import { placed, type Origin } from '../model/origin';
import type { Findings } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { followCopies } from './follow-copies';

/** A `@Nested` member of either kind. */
interface Nesting {
  readonly holder: Holder;
  readonly member: string;
  readonly transforms: readonly Transform[];
}

/** By each holder's slot, where the first value within it was given. */
function originsOfHolders({ cells }: Sheet<Value>): (Origin | undefined)[] {
  const origins: Origin[] = [];
  for (const value of cells) {
    for (let holder = value?.field.holder; holder; holder = holder.parent) origins[holder.slot] ??= value!.origin;
  }
  return origins;
}

class NestedTransforms {
  /** The full names of the fields that are bad or missing, and of everything that holds one. */
  private readonly spoilt = new Set<string>();

  constructor(
    private readonly supplied: Supplied,
    private readonly findings: Findings,
  ) {}

  spoil(name: string): void {
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) this.spoilt.add(name.slice(0, end));
  }

  /** Innermost first. */
  apply(sheet: Sheet<Value>): void {
    const { form, cells } = sheet;
    const { model, types } = form;
    for (const field of model.collections) {
      const { transforms } = typeIn(form, field);
      this.applyTo(sheet, { holder: field.holder, member: field.member, transforms }, cells[field.slot]?.origin);
    }
    const origins = originsOfHolders(sheet);
    for (const { parent, member, slot } of model.holders.toReversed()) {
      if (parent) this.applyTo(sheet, { holder: parent, member, transforms: types.ofHolders[slot]! }, origins[slot]);
    }
  }

  private applyTo(sheet: Sheet<Value>, { holder, member, transforms }: Nesting, origin: Origin | undefined): void {
    const name = nameIn(sheet.form, { name: holder.path + member });
    const instance = sheet.form.instances[holder.slot]!;
    // What stands in for a command that could not be constructed has nothing nested.
    if (transforms.length === 0 || !origin || this.spoilt.has(name) || instance[member] === undefined) return;
    const supplied = this.supplied.to(sheet, holder);
    try {
      const result = transforms.reduce<unknown>((value, step) => step(value, member, supplied), instance[member]);
      if (Number.isNaN(result)) throw new Refusal(phrase('transformGaveNaN'));
      instance[member] = result;
    } catch (thrown) {
      this.findings.add(placed(invalidValue(thrown, undefined, name), name, origin));
      this.spoil(name);
    }
  }
}

function isSpoilt(form: Form, field: Field, value: Value | undefined): boolean {
  return value ? value.isBad : typeIn(form, field).isRequired && !(form.entry && !form.entry.origin);
}

export function transformNested({ sheets, findings }: Checked): void {
  const transforms = new NestedTransforms(new Supplied(sheets), findings);
  for (const { form, cells } of sheets) {
    for (const field of form.model.fields)
      if (isSpoilt(form, field, cells[field.slot])) transforms.spoil(nameIn(form, field));
  }
  for (const sheet of sheets.toReversed()) transforms.apply(sheet);
  followCopies(sheets);
}
