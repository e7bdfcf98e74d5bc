import type { Class } from '../converters/value-type';
import { withoutColors } from '../help/color-codes';
import type { Program } from '../model/commands/command-node';
import type { Settings } from '../model/settings';
import type { FieldOutline } from '../outline/outline';
import { foldKey } from '../sources/config/key-index';
import { entriesSchema, fieldSchema } from './field-schema';
import { entryKeysOf, keyTreeOf, type Key, type Section } from './key-tree';
import { manualOf } from './manual';
import { inAnyCase, literally, stated, type JsonSchema } from './schema-parts';

/** A comment, or a place for YAML anchors. */
const FREE_KEY = '(//$|x-)';

/** Validators look a property up on the file's object, where they would find `toString` even if it is not written. */
const isProperty = ({ name, isOffered }: Key): boolean => isOffered && !(name in Object.prototype);

/** Camel, kebab and snake case, in any letter case. */
function anySpelling(name: string): string {
  return `${['', ...Array.from(foldKey(name), inAnyCase), ''].join('[-_]*')}$`;
}

/** Ajv refuses a schema in which a pattern matches one of the `properties` beside it. */
function patternExcept(properties: readonly string[], pattern: string): string {
  return `^${properties.map((name) => `(?!${literally(name)}$)`).join('')}${pattern}`;
}

function pointerTo(parent: string, ...steps: (string | number)[]): string {
  const escaped = steps.map((step) => encodeURIComponent(String(step).replaceAll('~', '~0').replaceAll('/', '~1')));
  return [parent, ...escaped].join('/');
}

/** Writes each key's schema once, and refers to it from the key's other spellings. */
class SchemaWriter {
  /** A reference may be handed out before its key is written, which then fills it in. */
  private readonly references = new Map<Key, JsonSchema>();
  /** The schemas of the entries of lists and maps of classes, by name. */
  readonly definitions = new Map<string, JsonSchema>();
  /** Commands that inherit a list or map share its definition. */
  private readonly entryPointers = new Map<string, string>();

  constructor(private readonly program: Program) {}

  section({ keys, description }: Section, pointer: string): JsonSchema {
    const properties: [string, JsonSchema][] = pointer === '#' ? [['$schema', { type: 'string' }]] : [];
    const patterns: [string, JsonSchema][] = [];
    for (const key of keys.values()) {
      const pattern = patternExcept(isProperty(key) ? [key.name] : [], anySpelling(key.name));
      if (isProperty(key)) {
        properties.push([key.name, this.key(key, pointerTo(pointer, 'properties', key.name))]);
        patterns.push([pattern, this.referenceTo(key)]);
      } else {
        patterns.push([pattern, this.key(key, pointerTo(pointer, 'patternProperties', pattern))]);
      }
    }
    const lookFree = properties.map(([name]) => name).filter((name) => name.match(`^${FREE_KEY}`));
    return stated({
      description: description && withoutColors(description),
      type: ['object', 'null'],
      properties: Object.fromEntries(properties),
      patternProperties: Object.fromEntries([...patterns, [patternExcept(lookFree, FREE_KEY), {}]]),
      additionalProperties: !!this.program.ignoreUnknownKeys,
    });
  }

  private key(key: Key, pointer: string): JsonSchema {
    this.referenceTo(key).$ref = pointer;
    const all = [...this.meanings(key), ...Array.from(key.shortcutFor, (other) => this.referenceTo(other))];
    if (key.section)
      all.push(this.section(key.section, all.length > 0 ? pointerTo(pointer, 'anyOf', all.length) : pointer));
    return all.length === 1 ? all[0]! : { anyOf: all };
  }

  /** Commands that take the same values under a key give it one meaning, in the words of the first. */
  private meanings({ fields }: Key): Iterable<JsonSchema> {
    const meanings = new Map<string, JsonSchema>();
    for (const field of fields) {
      const schema = field.entries ? entriesSchema(field, this.entry(field)) : fieldSchema(field, this.program);
      const meaning = JSON.stringify({ ...schema, default: undefined, description: undefined });
      if (!meanings.has(meaning)) meanings.set(meaning, schema);
    }
    return meanings.values();
  }

  private entry(field: FieldOutline): JsonSchema {
    const content = JSON.stringify(field.entries!.fields);
    if (!this.entryPointers.has(content)) {
      const usual = field.keys[0]!.at(-1)!;
      let name = usual;
      for (let count = 2; this.definitions.has(name); count++) name = `${usual}${count}`;
      const pointer = pointerTo('#', 'definitions', name);
      this.entryPointers.set(content, pointer);
      // The name is taken before the entry is written, since a list within it may want the same.
      this.definitions.set(name, {});
      this.definitions.set(name, { ...this.section(entryKeysOf(field.entries!), pointer), type: 'object' });
    }
    return { $ref: this.entryPointers.get(content)! };
  }

  private referenceTo(key: Key): JsonSchema {
    if (!this.references.has(key)) this.references.set(key, {});
    return this.references.get(key)!;
  }
}

/**
 * A JSON Schema (draft 7) of the config file, for editors to complete and check it by. Nothing in it is required,
 * since another source may supply any field.
 * @example writeFileSync('app.schema.json', JSON.stringify(await jsonSchema(App), null, 2));
 */
export async function jsonSchema(target: Class, settings: Settings = {}): Promise<JsonSchema> {
  const { root, program } = await manualOf(target, settings);
  const writer = new SchemaWriter(program);
  const schema = stated({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: root.name,
    ...writer.section(keyTreeOf(root), '#'),
    type: 'object',
    definitions: writer.definitions.size > 0 ? Object.fromEntries(writer.definitions) : undefined,
  });
  // A copy in which no two parts are one object, so that the caller may edit it.
  return JSON.parse(JSON.stringify(schema));
}
