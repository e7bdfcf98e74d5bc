import type { ConverterContext } from '../converters/converter';
import type { Occurrence } from '../matching/occurrence';
import { boundsOf } from '../model/fields/arity';
import type { Form, Sheet } from '../model/form';
import type { Field } from '../model/model';
import { awaited, ready, type Steps } from '../model/steps';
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

function readOccurrences(conversion: Conversion, occurrences: readonly Occurrence[]): void {
  const { shape, max } = conversion.type;
  if (shape === 'single' && max > 1 && !occurrences[0]!.use) readJoined(conversion, occurrences);
  else for (let at = 0; at < occurrences.length; at++) readOccurrence(conversion, occurrences[at]!);
}

/** What a source other than the command line has. */
function readSupply(conversion: Conversion, supply: Supply): void {
  if (supply.kind === 'items') readItems(conversion, supply.items);
  else if (supply.kind === 'fault') conversion.report(supply.finding, supply.origin);
  else if (supply.kind === 'value') Object.assign(conversion, { value: supply.value, findings: supply.findings });
}

function conversionOf(form: Form, field: Field, supply: Supply, workshop: Workshop): Conversion {
  const conversion = new Conversion(form, field, supply, workshop);
  if (supply.kind === 'occurrences') readOccurrences(conversion, supply.occurrences);
  else readSupply(conversion, supply);
  return conversion;
}

/** Occurrences add up in a field, but each call of a method starts afresh. */
function callsOf(form: Form, field: Field, supply: Supply, workshop: Workshop): Conversion {
  if (supply.kind !== 'occurrences') return conversionOf(form, field, supply, workshop);
  const calls = supply.occurrences.map((origin) =>
    conversionOf(form, field, { ...supply, origin, occurrences: [origin] }, workshop),
  );
  return Object.assign(calls.at(-1)!, { calls });
}

/** The value that an earlier round of the same bind made of a field's supply. */
function recall(earlier: Sheet<Value> | undefined, form: Form, field: Field, supply: Supply): Value | undefined {
  const value = earlier?.form === form && !field.entries ? earlier.cells[field.slot] : undefined;
  return value?.supply?.supplier === supply.supplier ? value : undefined;
}

/** Makes each `Set` of its items, and lets the transforms have their say. */
function reshape(conversions: readonly Conversion[], { sheets }: Converted): void {
  for (const conversion of conversions) {
    if (conversion.type.isSet && Array.isArray(conversion.value)) conversion.value = new Set(conversion.value);
  }
  if (conversions.some(({ type }) => type.transforms.length > 0)) loadTransforms().applyTransforms(conversions, sheets);
}

function* finish(converted: Converted, { waits }: Workshop, unfinished: readonly Conversion[]): Steps<Converted> {
  for (const { promise, delay } of waits) yield* awaited(promise, delay);
  reshape(unfinished, converted);
  return converted;
}

/** The stage that turns each supply into a value. What `earlier` has converted is not converted again. */
export function convert(gathered: Gathered, context: ConverterContext, earlier?: Converted): Steps<Converted> {
  const workshop: Workshop = { context, waits: [] };
  const unfinished: Conversion[] = [];
  const sheets = gathered.sheets.map(({ form, cells: supplies }, at) => {
    const cells = new Array<Value | undefined>(supplies.length);
    for (let slot = 0; slot < supplies.length; slot++) {
      const supply = supplies[slot];
      if (!supply) continue;
      const field = form.model.fields[slot]!;
      cells[slot] = earlier && recall(earlier.sheets[at], form, field, supply);
      if (cells[slot]) continue;
      const conversion = field.isMethod
        ? callsOf(form, field, supply, workshop)
        : conversionOf(form, field, supply, workshop);
      if (form.types.hasTransforms || conversion.type.isSet) unfinished.push(conversion);
      cells[slot] = conversion;
    }
    return { form, cells };
  });
  const converted = { gathered, sheets };
  return workshop.waits.length + unfinished.length > 0 ? finish(converted, workshop, unfinished) : ready(converted);
}
