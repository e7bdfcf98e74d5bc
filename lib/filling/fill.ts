import type { Checked } from '../checking/checked';
import type { Value } from '../conversion/value';
import type { Sheet } from '../model/form';
import { provenance } from './provenance';

const loadNestedTransforms = (): typeof import('./nested-transforms.feature') =>
  require('../filling/nested-transforms.feature.js');

function fillForm({ form: { model, instances, types }, cells }: Sheet<Value>): void {
  for (let slot = 0; slot < model.fields.length; slot++) {
    const { holder, member, isMethod } = model.fields[slot]!;
    const instance = instances[holder.slot]!;
    const value = cells[slot];
    const isGood = value !== undefined && !value.isBad && !isMethod;
    if (isGood) instance[member] = value.value;
    const { fallback } = types.of[slot]!;
    if (fallback && (isGood ? value.value : instance[member]) === undefined) instance[member] = fallback();
  }
}

/** The stage that puts every good value into its field, and ties each command's instance to its bind. */
export function fill(checked: Checked): Checked {
  const { sheets, sources } = checked;
  sheets.forEach(fillForm);
  if (sheets.some(({ form }) => form.types.hasTransforms)) loadNestedTransforms().transformNested(checked);
  sources.forms.forEach(({ instances }) => provenance.attach(instances[0]!, checked));
  return checked;
}
