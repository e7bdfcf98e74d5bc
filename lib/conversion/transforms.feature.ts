import type { Sheet } from '../model/form';
import { valueIn } from '../model/instances';
import { phrase, type Phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Conversion } from './conversion';
import { Supplied } from './supplied-to';
import type { Value } from './value';

/** A transform that gives up must not leave a field with what its type rules out. */
function faultIn(result: unknown, { form, field, type }: Conversion): Phrase | undefined {
  if (Number.isNaN(result)) return phrase('transformGaveNaN');
  if (result === undefined && type.isRequired) return phrase('transformGaveNothing');
  const initial = valueIn(form.instances, field);
  const isSwitch = !field.positional && field.options.every(({ role }) => role === 'switch');
  const isBoolean = isSwitch && (initial === undefined || typeof initial === 'boolean');
  const fits = !isBoolean || typeof result === 'boolean' || (result === undefined && !!field.spec.negatable);
  return fits ? undefined : phrase('transformGaveNoBoolean');
}

function transform(conversion: Conversion, supplied: object): void {
  const { field, type, kind, traces, origin } = conversion;
  // What the class states is already what the member holds, so it is no text to transform.
  const isFinal = kind === 'negated' || (kind === 'constant' && type.takesText) || conversion.supply.kind === 'value';
  if (conversion.isBad || isFinal) return;
  try {
    const result = type.transforms.reduce((value, step) => step(value, field.member, supplied), conversion.value);
    const fault = faultIn(result, conversion);
    if (fault) throw new Refusal(fault);
    conversion.value = result;
  } catch (thrown) {
    const quote = type.shape === 'single' ? traces?.[0]?.quote : undefined;
    conversion.refuse(thrown, quote?.quoted ? quote : undefined, origin);
  }
}

/** Runs `@Transform` on these values, each with what was supplied beside it. */
export function applyTransforms(conversions: readonly Conversion[], sheets: readonly Sheet<Value>[]): void {
  const sheetOf = new Map(sheets.map((sheet) => [sheet.form, sheet]));
  const supplied = new Supplied(sheets);
  for (const conversion of conversions) {
    const { form, field, type } = conversion;
    if (type.transforms.length === 0) continue;
    for (const call of conversion.calls ?? [conversion]) transform(call, supplied.to(sheetOf.get(form)!, field.holder));
  }
}
