import type { Class } from '../converters/value-type';
import type { FieldOutline, Outline } from '../outline/outline';
import type { Settings } from '../model/settings';
import { foldKey } from '../sources/key-index';
import { fieldSchema, type JsonSchema } from './field-schema';
import { manualOf } from './manual';

/** A key of one mapping. Commands may give one key different meanings, so it can have several. */
interface Key {
  readonly name: string;
  readonly schemas: Map<string, JsonSchema>;
  /** Another name of a field, which is accepted but not offered. */
  isOther: boolean;
  section?: Section;
}

interface Section {
  readonly keys: Map<string, Key>;
  description?: string;
}

function keyIn(section: Section, name: string): Key {
  const key = section.keys.get(foldKey(name)) ?? { name, schemas: new Map(), isOther: true };
  section.keys.set(foldKey(name), key);
  return key;
}

function sectionIn(parent: Section, name: string): Section {
  const key = keyIn(parent, name);
  key.isOther = false;
  return (key.section ??= { keys: new Map() });
}

function addField(top: Section, field: FieldOutline): void {
  const schema = fieldSchema(field);
  const meaning = JSON.stringify({ ...schema, default: undefined, description: undefined });
  field.keys.forEach((path, place) => {
    const key = keyIn(path.slice(0, -1).reduce(sectionIn, top), path.at(-1)!);
    if (!key.schemas.has(meaning)) key.schemas.set(meaning, schema);
    if (place === 0 && !field.hidden) key.isOther = false;
  });
}

/** A key may stand above the section of its command, unless that command is lazy. */
function fieldsBelow({ commands }: Outline): FieldOutline[] {
  return commands.filter(({ lazy }) => !lazy).flatMap(({ outline }) => [...outline!.fields, ...fieldsBelow(outline!)]);
}

function addCommand(section: Section, outline: Outline, above: readonly FieldOutline[]): Section {
  const ownKeys = new Set(outline.fields.map(({ keys }) => foldKey(keys[0]?.join('.') ?? '')));
  const inherited = above.filter(({ keys }) => !ownKeys.has(foldKey(keys[0]?.join('.') ?? '')));
  for (const field of [...outline.fields, ...inherited, ...fieldsBelow(outline)]) addField(section, field);
  for (const { name, description, outline: child } of outline.commands) {
    addCommand(sectionIn(section, name), child!, [...outline.fields, ...inherited]).description ??= description;
  }
  return section;
}

const literally = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

/** Camel, kebab and snake case, in any letter case. The usual name is left to `properties`. */
function anySpelling({ name, isOther }: Key): string {
  const letters = [...foldKey(name)].map((letter) => {
    const upper = letter.toUpperCase();
    return upper === letter || upper.length > letter.length ? literally(letter) : `[${letter}${upper}]`;
  });
  return `^${isOther ? '' : `(?!${literally(name)}$)`}${letters.join('[-_]?')}$`;
}

function schemaOf({ keys, description }: Section, pointer: string, isOpen: boolean): JsonSchema {
  const properties: [string, JsonSchema][] = [];
  const patterns: [string, JsonSchema][] = [];
  for (const key of keys.values()) {
    const own = `${pointer}/properties/${encodeURIComponent(key.name.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
    const all = [...key.schemas.values()];
    if (key.section) all.push(schemaOf(key.section, all.length > 0 ? `${own}/anyOf/${all.length}` : own, isOpen));
    const schema = all.length === 1 ? all[0]! : { anyOf: all };
    if (!key.isOther) properties.push([key.name, schema]);
    patterns.push([anySpelling(key), key.isOther ? schema : { $ref: own }]);
  }
  return {
    ...(description && { description }),
    type: 'object',
    properties: Object.fromEntries(pointer === '#' ? [['$schema', { type: 'string' }], ...properties] : properties),
    patternProperties: Object.fromEntries(patterns),
    additionalProperties: isOpen,
  };
}

/**
 * A JSON Schema (draft 7) of the config file, for editors to complete and check it by. Nothing in it is required,
 * since another source may supply any field.
 * @example writeFileSync('app.schema.json', JSON.stringify(await jsonSchema(App), null, 2));
 */
export async function jsonSchema(target: Class, settings: Settings = {}): Promise<JsonSchema> {
  const { root, program } = await manualOf(target, settings);
  const top = addCommand({ keys: new Map(), description: root.description }, root, []);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: root.name,
    ...schemaOf(top, '#', !!program.ignoreUnknownKeys),
  };
}
