import { itemTypeOf } from '../../converters/item-type';
import { isMapType } from '../../converters/map-of';
import { readerOf } from '../../converters/registry';
import type { Entry } from '../../formats/document';
import { typeIn } from '../../model/form';
import type { Field } from '../../model/model';
import { foldKey, keyIndexOf } from './key-index';
import type { KeyScope, Taker } from './key-scope';

/** Where the keys of a mapping stand. It has several places where a nested class and a subcommand share a name. */
export interface Place {
  readonly scope: KeyScope;
  /** The folded path within the scope. */
  readonly folded: string;
  /** The keys of the scope so far, each with the line that it stood on. */
  readonly seen: Map<Field | string, number>;
}

/** What a key means in one place. */
export interface Meaning {
  readonly place: Place;
  /** What may stand only once. */
  readonly identity: Field | string;
  readonly takers: readonly Taker[];
  /** Where the keys under it stand. None if it is no section, or that of a command that is not loaded. */
  readonly inner: readonly Place[];
}

const within = (place: Place, path: string): Place => ({ ...place, folded: `${path}.` });

function takesMapping({ form, field }: Taker): boolean {
  const { shape, reader, takesText } = typeIn(form, field);
  return shape === 'map' || (shape === 'single' && takesText) || !!reader.adopt;
}

function sectionAt(place: Place, path: string): Meaning | undefined {
  const command = place.folded === '' ? place.scope.commandAt(path) : undefined;
  const isNested = place.scope.nestsAt(path);
  if (!command && !isNested) return undefined;
  const inner = command === 'unloaded' && !isNested ? [] : [within(place, path)];
  if (typeof command === 'object') inner.push({ scope: command, folded: '', seen: new Map() });
  return { place, identity: path, takers: [], inner };
}

/** What a key means to the chosen commands. A mapping goes to a section before a field that could not hold it. */
export function chosenMeaning({ key, value }: Entry, place: Place): Meaning | undefined {
  const path = place.folded + foldKey(key);
  const takers = place.scope.takersOf(path, value.kind === 'mapping');
  const section = takers.length === 0 || value.kind === 'mapping' ? sectionAt(place, path) : undefined;
  if (section) return { ...section, takers: takers.filter(takesMapping) };
  return takers[0] && { place, identity: takers[0].field, takers, inner: [] };
}

/** The first field of any command that has a key, among those that `fits`. */
export function fieldAround({ key }: Entry, { scope, folded }: Place, fits = (_: Field) => true): Field | undefined {
  for (const model of scope.models()) {
    const field = keyIndexOf(model).fields.get(folded + foldKey(key));
    if (field && fits(field)) return field;
  }
  return undefined;
}

/** What a key means to the commands that were not chosen, which only excuses it. */
export function otherMeaning(entry: Entry, place: Place): Meaning | undefined {
  const field = fieldAround(entry, place);
  if (field) return { place, identity: field, takers: [], inner: [] };
  const path = place.folded + foldKey(entry.key);
  const isSection = [...place.scope.models()].some((model) => keyIndexOf(model).sections.has(path));
  return isSection ? { place, identity: path, takers: [], inner: [within(place, path)] } : undefined;
}

/** Whether the keys under a key may be those of a field's own mapping, or of a command that is not loaded. */
export function mayHoldAnyKeys(entry: Entry, place: Place): boolean {
  const holdsMapping = ({ spec: { type }, entries }: Field): boolean =>
    isMapType(type) || entries?.shape === 'map' || !!readerOf(itemTypeOf(type))?.adopt;
  return (
    place.scope.commandAt(place.folded + foldKey(entry.key)) === 'unloaded' || !!fieldAround(entry, place, holdsMapping)
  );
}
