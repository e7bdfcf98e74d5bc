import type { ValueKind } from '../converters/converter';
import { withoutColors } from '../help/color-codes';
import type { Program } from '../model/commands/command-node';
import type { FieldOutline, JsonValue } from '../outline/outline';
import { counts, itemSchema } from './item-schema';
import { mapTexts, portableDefault, withoutReferences } from './portable-default';
import { anyOf, stated, type JsonSchema } from './schema-parts';

const REFERENCE: JsonSchema = { type: 'string', pattern: '\\$\\{' };
/** The kinds that judge `""` themselves. For the others it is as `null`. */
const READS_EMPTY_TEXT: readonly ValueKind[] = ['string', 'regexp', 'choice', 'custom', 'json', 'schema'];

/** With `implicit: true`, the type of a string field has booleans too, and a file may hold one. */
function constantSchemas({ kind, constants }: FieldOutline): JsonSchema[] {
  const others = kind === 'string' ? constants.filter((value) => ['boolean', 'number'].includes(typeof value)) : [];
  return others.map((value) => ({ type: typeof value }));
}

function scalarSchema(field: FieldOutline, { expandVariables }: Program): JsonSchema {
  return anyOf([itemSchema(field), ...constantSchemas(field), ...(expandVariables ? [REFERENCE] : [])]);
}

/** How many items a list or map may have. A transform may change their number before `items` sees it. */
function sizeOf({ bounds, arity, transformed, set, holdsLists }: FieldOutline): [least: number, most?: number] {
  const { minItems = 0, maxItems } = transformed ? {} : bounds;
  // A `Set` drops repeats before they are counted, and in a map of lists `arity` counts items, not keys.
  return [Math.max(minItems, holdsLists ? 0 : (arity?.min ?? 0)), set ? undefined : maxItems];
}

function listSchema(field: FieldOutline, item: JsonSchema): JsonSchema {
  const [least, most] = sizeOf(field);
  return anyOf([
    { type: 'array', items: item, ...counts('Items', least, most) },
    ...(least > 1 ? [] : [item]),
    ...(field.delimiter ? [{ type: 'string' }] : []),
  ]);
}

function mapSchema(field: FieldOutline, item: JsonSchema): JsonSchema {
  const value = anyOf([item, ...(field.holdsLists ? [{ type: 'array', items: item }] : []), { type: 'null' }]);
  return { type: 'object', additionalProperties: value, ...counts('Properties', ...sizeOf(field)) };
}

/** A list or map of classes, each entry of which is as `entry` says. */
export function entriesSchema(field: FieldOutline, entry: JsonSchema): JsonSchema {
  const list = { type: 'array', items: entry, ...counts('Items', ...sizeOf(field)) };
  return anyOf([field.shape === 'list' ? list : mapSchema(field, entry), { type: 'null' }]);
}

function valueSchema(field: FieldOutline, program: Program): JsonSchema {
  const item = scalarSchema(field, program);
  if (field.shape === 'list') return listSchema(field, item);
  if (field.shape === 'map') return mapSchema(field, item);
  return field.arity ? anyOf([item, { type: 'array' }]) : item;
}

/** What leaves a field as if the file did not name it. */
function unsetSchema({ shape, kind, flag }: FieldOutline): JsonSchema {
  const skipsEmptyText = shape === 'single' && (flag || !READS_EMPTY_TEXT.includes(kind));
  return skipsEmptyText ? { enum: [null, ''] } : { type: 'null' };
}

function defaultOf(field: FieldOutline, { expandVariables }: Program): JsonValue | undefined {
  const value = portableDefault(field)?.value;
  return value !== undefined && expandVariables ? mapTexts(value, withoutReferences) : value;
}

export function fieldSchema(field: FieldOutline, program: Program): JsonSchema {
  return {
    ...stated({
      description: field.description && withoutColors(field.description),
      default: defaultOf(field, program),
    }),
    ...anyOf([valueSchema(field, program), unsetSchema(field)]),
  };
}
