import type { Class } from '../converters/value-type';
import type { CommandSpec, ProgramSettings } from '../decorators/command-spec';
import { ownRecordOf } from '../decorators/records';
import { scriptName } from '../host/process';
import { definitionError } from '../problems/definition-error';
import { GNU_SYNTAX, type FullSyntax } from '../syntax/syntax';
import { builtInsOf } from './built-ins';
import type { Model } from './model';
import { modelOf } from './model-of';
import { overlay } from './overlay';
import { SpellingTable } from './spellings';
import { defaultNameOf, subcommandsOf, type Subcommand, type Subcommands } from './subcommands';

/** The settings that hold for a whole command tree. */
export interface Program extends ProgramSettings {
  readonly version?: string;
}

const MOST_TABLES = 32;
const tables = new WeakMap<Model, Map<string, SpellingTable>>();

/** A command in its place in a program: with the name, parent and syntax that it has there. */
export class CommandNode {
  readonly model: Model;
  readonly spec: CommandSpec;
  readonly syntax: FullSyntax;
  readonly table: SpellingTable;
  /** Whether it shares one instance with its parent. */
  readonly extendsParent: boolean;
  private readonly children = new Map<Subcommand, CommandNode>();

  constructor(
    readonly target: Class,
    readonly program: Program,
    readonly parent?: CommandNode,
    readonly entry?: Subcommand,
  ) {
    this.model = modelOf(target);
    this.spec = ownRecordOf(target)?.command ?? {};
    this.syntax = parent ? overlay(parent.syntax, this.spec.syntax) : overlay(GNU_SYNTAX, program.syntax);
    this.table = this.findTable();
    this.extendsParent = !!parent && target.prototype instanceof parent.target;
  }

  get name(): string {
    return this.entry?.name ?? this.program.name ?? scriptName() ?? defaultNameOf(this.target);
  }

  /** The root first, and this command last. */
  get chain(): CommandNode[] {
    return this.parent ? [...this.parent.chain, this] : [this];
  }

  get subcommands(): Subcommands | undefined {
    return subcommandsOf(this.target);
  }

  /** The node of a subcommand. `loaded` is what a lazy one's function gave. */
  child(entry: Subcommand, loaded: unknown = entry.target): CommandNode {
    let child = this.children.get(entry);
    if (child && child.target === loaded) return child;
    if (typeof loaded !== 'function') {
      const fix = "return the class itself, as in import('./file').then((module) => module.Name)";
      throw definitionError(this.target, { fault: `has the lazy command '${entry.name}', which gave no class`, fix });
    }
    if (this.chain.some(({ target }) => target === loaded)) {
      throw definitionError(this.target, { fault: `has '${entry.name}' below itself`, fix: 'break the cycle' });
    }
    this.children.set(entry, (child = new CommandNode(loaded as Class, this.program, this, entry)));
    return child;
  }

  /** A call with settings of its own makes new nodes, which still share their tables. */
  private findTable(): SpellingTable {
    const builtIns = builtInsOf(this.program, this.syntax, !this.parent);
    const key = JSON.stringify([this.syntax, builtIns.map(({ role, spellings }) => [role, spellings])]);
    let known = tables.get(this.model);
    if (!known || known.size > MOST_TABLES) tables.set(this.model, (known = new Map()));
    let table = known.get(key);
    if (!table) known.set(key, (table = new SpellingTable(this.model, this.syntax, builtIns)));
    return table;
  }
}
