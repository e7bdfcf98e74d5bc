import { formatAnything } from '../converters/format-anything';
import { typeIn, type Sheet } from '../model/form';
import type { FieldType, Holder } from '../model/model';
import type { Trace, Value } from './value';

/** An item as it was supplied: its text, or a config file's list or mapping, which has none. */
function writtenItem({ quote, item }: Trace): unknown {
  if (!quote) return typeof item === 'object' ? item : formatAnything(item);
  return quote.quoted === '' && typeof item === 'object' ? item : quote.quoted;
}

function writtenMap(traces: readonly Trace[], { pairing }: FieldType): object {
  const map = new Map<string, unknown>();
  for (const trace of traces) {
    const { key = '', origin } = trace;
    const whole = writtenItem(trace);
    const lead = key + pairing!.separator;
    const item =
      origin.source?.kind !== 'file' && String(whole).startsWith(lead) ? String(whole).slice(lead.length) : whole;
    if (!pairing!.holdsLists) map.set(key, item);
    else if (map.has(key)) (map.get(key) as unknown[]).push(item);
    else map.set(key, [item]);
  }
  return Object.fromEntries(map);
}

function written({ traces = [], kind, value, supply }: Value, type: FieldType): unknown {
  if (kind === 'negated' || supply?.kind === 'value') return value;
  if (type.shape === 'single') return traces[0] && writtenItem(traces[0]);
  return type.shape === 'list' ? traces.map(writtenItem) : writtenMap(traces, type);
}

/** What class-transformer calls `obj`: by member, what was supplied to one instance, before any conversion. */
export function suppliedTo(holder: Holder, sheet: Sheet<Value>): object {
  const { form, cells } = sheet;
  const own = cells.flatMap((value) =>
    value?.supply && value.field.holder === holder
      ? [[value.field.member, written(value, typeIn(form, value.field))]]
      : [],
  );
  const nested = form.model.holders
    .filter(({ parent }) => parent === holder)
    .map((inner) => [inner.member, suppliedTo(inner, sheet)] as const)
    .filter(([, supplied]) => Object.keys(supplied).length > 0);
  return Object.fromEntries([...own, ...nested]);
}
