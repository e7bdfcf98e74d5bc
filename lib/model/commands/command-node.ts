import type { Class } from '../../converters/value-type';
import type { CommandSpec } from '../../decorators/command-spec';
import { ownRecordOf, type ClassRecord } from '../../decorators/records';
import { scriptName } from '../../host/process';
import { GNU_SYNTAX, type FullSyntax } from '../../syntax/syntax';
import { builtInsOf } from './built-ins';
import type { Model } from '../model';
import { modelOf } from '../model-of';
import { overlay, type Program } from './overlay';
import { SpellingTable } from './spellings';
import { defaultNameOf, subcommandsOf, type Subcommand, type Subcommands } from './subcommands';

export type { Program };

/** A command in its place in a program: with the name, parent and syntax that it has there. */
export class CommandNode {
  readonly model: Model;
  readonly spec: CommandSpec;
  readonly syntax: FullSyntax;
  readonly table: SpellingTable;
  /** Whether it shares one instance with its parent. */
  readonly extendsParent: boolean;
  /** Whether `syntax.once` holds anywhere on the way to it. */
  readonly hasOnceSyntax: boolean;
  private readonly record: ClassRecord | undefined;
  /** The nodes of the subcommands that have been reached. */
  readonly children = new Map<Subcommand, CommandNode>();

  constructor(
    readonly target: Class,
    readonly program: Program,
    readonly parent?: CommandNode,
    readonly entry?: Subcommand,
  ) {
    this.model = modelOf(target);
    this.record = ownRecordOf(target);
    this.spec = this.record?.command ?? {};
    this.syntax = parent ? overlay(parent.syntax, this.spec.syntax) : overlay(GNU_SYNTAX, program.syntax);
    this.table = new SpellingTable(this.model.options, this.syntax, builtInsOf(program, this.syntax, !parent), target);
    this.hasOnceSyntax = this.syntax.once || !!parent?.hasOnceSyntax;
    this.extendsParent = !!parent && target.prototype instanceof parent.target;
  }

  get name(): string {
    return this.entry?.name ?? this.program.name ?? scriptName() ?? defaultNameOf(this.target);
  }

  /** The root first, and this command last. */
  get chain(): CommandNode[] {
    return this.parent ? [...this.parent.chain, this] : [this];
  }

  /** Whether any config file may be read once this command is chosen. */
  get readsConfig(): boolean {
    return this.model.configOptions.length > 0 || (this.parent?.readsConfig ?? !!this.program.configFiles?.length);
  }

  get subcommands(): Subcommands | undefined {
    const { record } = this;
    return record && (record.subclasses.length > 0 || record.command?.subcommands)
      ? subcommandsOf(this.target, record)
      : undefined;
  }
}
