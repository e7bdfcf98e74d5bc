// `@Transform` on a `@Nested` member, which gets what is nested once that is filled.
import type { Checked } from '../checking/checked';
import { suppliedTo } from '../conversion/supplied-to';
import type { Value } from '../conversion/value';
import { invalidValue } from '../converters/invalid-value';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import type { Field, Holder, Transform } from '../model/model';
import { placed, type Origin } from '../model/origin';
import type { Findings } from '../problems/finding';

/** A `@Nested` member of either kind. */
interface Nesting {
  readonly holder: Holder;
  readonly member: string;
  readonly transforms: readonly Transform[];
}

class NestedTransforms {
  /** The full names of the fields that are bad or missing, and of everything that holds one. */
  private readonly spoilt = new Set<string>();

  constructor(private readonly findings: Findings) {}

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
    for (const { parent, member, slot, path, target } of model.holders.slice(1).reverse()) {
      const supplied = cells.find((value) => value?.field.name.startsWith(path));
      this.applyTo(sheet, { holder: parent!, member, transforms: types.ofHolders[slot]! }, supplied?.origin);
      const result = form.instances[parent!.slot]![member];
      if (result instanceof target) (form.instances as object[])[slot] = result;
    }
  }

  private applyTo(sheet: Sheet<Value>, { holder, member, transforms }: Nesting, origin: Origin | undefined): void {
    const name = nameIn(sheet.form, { name: holder.path + member });
    if (transforms.length === 0 || !origin || this.spoilt.has(name)) return;
    const instance = sheet.form.instances[holder.slot]!;
    const supplied = suppliedTo(holder, sheet);
    try {
      instance[member] = transforms.reduce((value, step) => step(value, member, supplied), instance[member]);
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
  const transforms = new NestedTransforms(findings);
  for (const { form, cells } of sheets) {
    for (const field of form.model.fields)
      if (isSpoilt(form, field, cells[field.slot])) transforms.spoil(nameIn(form, field));
  }
  for (const sheet of sheets.toReversed()) transforms.apply(sheet);
}
