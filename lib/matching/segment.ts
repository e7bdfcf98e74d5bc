import type { CommandNode } from '../model/commands/command-node';
import type { Occurrence } from './occurrence';

/** The part of a command line that fills one instance: a command, and the subcommands that extend it. */
export class Segment {
  /** In the order of the command line. */
  readonly occurrences: Occurrence[] = [];
  /** Those among them that no option took. */
  readonly freeWords: Occurrence[] = [];

  constructor(public node: CommandNode) {}

  /** Goes on as a subclass, whose own fields take the occurrences that stood before its name. */
  inherit(node: CommandNode): void {
    if (this.node.chain.includes(node)) return;
    this.node = node;
    for (const occurrence of this.occurrences) occurrence.field &&= node.model.fieldsByName.get(occurrence.field.name);
  }
}
