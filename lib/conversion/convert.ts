import type { ConverterContext } from '../converters/converter';
import type { Segment } from '../matching/segment';
import { boundsOf } from '../model/fields/arity';
import type { Form, Sheet } from '../model/form';
import type { Field } from '../model/model';
import { awaited, type Steps } from '../model/steps';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Gathered } from '../sources/gathered';
import type { Item, Supply } from '../sources/supply';
import { Conversion, type Workshop } from './conversion';
import { readJoined, readOccurrence } from './occurrences';
import type { Converted, Value } from './value';

const loadTransforms = (): typeof import('./transforms.feature') => require('../conversion/transforms.feature.js');

/** Unlike occurrences, a variable, a file or an answer gives a field its whole value. */
function readItems(conversion: Conversion, items: readonly Item[]): void {
  const { field, type, origin } = conversion;
  if (items.length > LIMITS.items) return conversion.report(pastLimit('items'), origin);
  if (type.shape !== 'single' && field.spec.arity !== undefined) {
    // An option may be repeated, so only a positional has a most.
    const [min, max] = [boundsOf(field.spec.arity).min, field.options.length > 0 ? Infinity : type.max];
    const bounds = { min: String(min), max: max === Infinity ? undefined : String(max) };
    if (items.length < min || items.length > max)
      return conversion.refuse(new Refusal(phrase('expectedItems', bounds)), undefined, origin);
  }
  for (const item of items) {
    const own = item.line ? { ...origin, source: { ...origin.source!, line: item.line } } : origin;
    if (item.text === undefined) conversion.listOf(item.key!);
    else conversion.read(item.text, own, undefined, item);
  }
}

function readRows(conversion: Conversion, segment: Segment, rows: readonly number[]): void {
  const { type } = conversion;
  const isJoined = type.shape === 'single' && type.max > 1 && !segment.at(rows[0]!).use;
  if (isJoined)
    readJoined(
      conversion,
      rows.map((row) => segment.at(row)),
    );
  else for (const row of rows) readOccurrence(conversion, segment.at(row));
}

function conversionOf(form: Form, field: Field, supply: Supply, workshop: Workshop): Conversion {
  const conversion = new Conversion(form, field, supply, workshop);
  if (supply.kind === 'occurrences') readRows(conversion, supply.segment, supply.rows);
  else if (supply.kind === 'items') readItems(conversion, supply.items);
  else if (supply.kind === 'fault') conversion.report(supply.finding, supply.origin);
  else if (supply.kind === 'value') conversion.value = supply.value;
  return conversion;
}

/** Occurrences add up in a field, but each call of a method starts afresh. */
function valueOf(form: Form, field: Field, supply: Supply, workshop: Workshop): Conversion {
  if (!field.isMethod || supply.kind !== 'occurrences') return conversionOf(form, field, supply, workshop);
  const calls = supply.rows.map((row) =>
    conversionOf(form, field, { ...supply, origin: supply.segment.at(row), rows: [row] }, workshop),
  );
  return Object.assign(calls.at(-1)!, { calls });
}

/** The value that an earlier round of the same bind made of a field's supply. */
function recall(earlier: Sheet<Value> | undefined, form: Form, field: Field, supply: Supply): Value | undefined {
  const value = earlier?.form === form && !field.entries ? earlier.cells[field.slot] : undefined;
  return value?.supply?.supplier === supply.supplier ? value : undefined;
}

/** The stage that turns each supply into a value. What `earlier` has converted is not converted again. */
export function* convert(gathered: Gathered, context: ConverterContext, earlier?: Converted): Steps<Converted> {
  const workshop: Workshop = { context, waits: [] };
  const fresh: Conversion[] = [];
  const sheets = gathered.sheets.map(({ form, cells }, at) => ({
    form,
    cells: cells.map((supply, slot) => {
      if (!supply) return undefined;
      const field = form.model.fields[slot]!;
      const known = recall(earlier?.sheets[at], form, field, supply);
      if (known) return known;
      const conversion = valueOf(form, field, supply, workshop);
      if (form.types.hasTransforms || conversion.type.isSet) fresh.push(conversion);
      return conversion;
    }),
  }));
  for (const { promise, delay } of workshop.waits) yield* awaited(promise, delay);
  for (const conversion of fresh) {
    if (conversion.type.isSet && Array.isArray(conversion.value)) conversion.value = new Set(conversion.value);
  }
  if (fresh.some(({ type }) => type.transforms.length > 0)) loadTransforms().applyTransforms(fresh, sheets);
  return { gathered, sheets };
}
