import type { CommandNode } from './commands/command-node';
import { instancesOf, type Instances } from './instances';
import type { Field, FieldType, Model, Types } from './model';
import type { Origin } from './origin';
import { defaultsOf, type Defaults } from './types/defaults-of';
import { typesFor } from './types/types-of';

/** Where an entry of a list or map of classes stands. */
export interface EntryPlace {
  readonly owner: Form;
  /** The list or map. */
  readonly field: Field;
  /** What stands before the names of its fields: `'servers.0.'`. */
  readonly path: string;
  /** What stands before the names of its variables, such as `APP_SERVERS_0_`. */
  readonly prefixes: readonly string[];
  /** The key or variable that made it. One of the initializer's has none. */
  readonly origin: Origin | undefined;
}

/** An instance that is to be filled: a command's, or an entry's. */
export interface Form {
  /** The command that it is, or belongs to. */
  readonly node: CommandNode;
  readonly model: Model;
  readonly instances: Instances;
  readonly types: Types;
  readonly entry: EntryPlace | undefined;
}

/** What a stage knows about the fields of one form, by their slots. */
export interface Sheet<Cell> {
  readonly form: Form;
  readonly cells: readonly (Cell | undefined)[];
}

export function formOf(node: CommandNode, instance: object, entry?: EntryPlace): Form {
  const model = entry?.field.entries!.model ?? node.model;
  const instances = instancesOf(model, instance);
  return { node, model, instances, types: typesFor(model, instances), entry };
}

/** A form made as for help, with no `create`. If the class cannot be constructed, empty objects stand in. */
export function standInFor(node: CommandNode, { types, instances }: Defaults = defaultsOf(node.model)): Form {
  const { model } = node;
  return { node, model, instances: instances ?? model.holders.map(() => ({})), types, entry: undefined };
}

export function typeIn({ types }: Form, { slot }: Field): FieldType {
  return types.of[slot]!;
}

/** `'db.host'`, or in an entry `'servers.0.host'`. */
export function nameIn({ entry }: Form, { name }: { readonly name: string }): string {
  return entry ? entry.path + name : name;
}
