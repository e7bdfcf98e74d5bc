import type { CommandNode } from '../../model/commands/command-node';
import {
  collectionPrefixesOf,
  entryVariablesOf,
  fileVariableFor,
  fileVariablesOf,
  keysOf,
  subjectsOf,
  variablePrefixOf,
  variablesOf,
} from '../../model/fields/names';
import type { Field, FieldType, Model } from '../../model/model';
import { defaultsOf, type Defaults } from '../../model/types/defaults-of';
import { messagesWith, type Messages } from '../../problems/messages';

/** Where the entries of a list or map of classes stand. Each name has `placeholder` for the index or key. */
interface EntryNames {
  readonly placeholder: string;
  /** `'servers.<n>'` */
  readonly field: string;
  /** The same as a config file spells it. */
  readonly key: string;
  /** `['APP_SERVERS_<n>_']`, or none if no variable reaches the entries. */
  readonly prefixes: readonly string[];
  /** Of this list or map and of those around it. */
  readonly shapes: readonly string[];
}

/** The fields of a command, or of any one entry within it, and what they are called there. */
export class Scope {
  readonly messages: Messages;
  private variables: Set<string> | undefined;

  constructor(
    readonly node: CommandNode,
    readonly defaults: Defaults,
    readonly model: Model = node.model,
    readonly entry?: EntryNames,
  ) {
    this.messages = messagesWith(node.program.messages);
  }

  typeOf({ slot }: Field): FieldType {
    return this.defaults.types.of[slot]!;
  }

  nameOf({ name }: Field): string {
    return this.entry ? `${this.entry.field}.${name}` : name;
  }

  /** Its usual key, from the top of its command's section. */
  keyOf(field: Field): string | undefined {
    const [own] = keysOf(field);
    return own && [...(this.entry ? [this.entry.key] : []), ...own].join('.');
  }

  variablesOf(field: Field): readonly string[] {
    return this.entry ? entryVariablesOf(field, this.entry.prefixes) : variablesOf(field, this.node.program.envPrefix);
  }

  /** A member in capitals also reads the name that is derived from it (`K8_S_NS`), which nobody would want to type. */
  shownVariablesOf(field: Field): readonly string[] {
    return this.variablesOf(field).slice(0, field.spec.env && !this.entry ? undefined : 1);
  }

  fileVariablesOf(field: Field): string[] {
    if (!this.entry) return fileVariablesOf(field, this.model, this.node.program.envPrefix);
    const taken = (this.variables ??= new Set(this.model.fields.flatMap((other) => this.variablesOf(other))));
    const names = field.spec.secret ? this.variablesOf(field).map(fileVariableFor) : [];
    return names.filter((name) => !taken.has(name));
  }

  hasWordsFor(field: Field): boolean {
    return field.takesWords && !this.entry;
  }

  /** How a sentence names a field: as it is typed, or else by its variable or key. */
  subjectOf(field: Field): string {
    if (this.hasWordsFor(field)) return subjectsOf(field, this.node.table).join('/');
    return (this.entry ? undefined : this.variablesOf(field)[0]) ?? this.keyOf(field) ?? this.nameOf(field);
  }

  /** The scope of the entries of a list or map of classes. */
  within(collection: Field): Scope {
    const { shape, model } = collection.entries!;
    const shapes = [...(this.entry?.shapes ?? []), shape];
    const count = shapes.filter((one) => one === shape).length;
    const placeholder = `<${this.messages.placeholder({ name: shape === 'list' ? 'n' : 'key' })}${count > 1 ? count : ''}>`;
    const { envPrefix } = this.node.program;
    const outer = this.entry?.prefixes ?? (envPrefix === undefined ? [] : [variablePrefixOf(envPrefix)]);
    const [usual] = collectionPrefixesOf(collection, outer);
    return new Scope(this.node, defaultsOf(model), model, {
      placeholder,
      field: `${this.nameOf(collection)}.${placeholder}`,
      key: `${this.keyOf(collection)}.${placeholder}`,
      prefixes: usual === undefined ? [] : [`${usual}${placeholder}_`],
      shapes,
    });
  }
}
