import type { Class } from '../../converters/value-type';
import type { CommandNode } from '../../model/commands/command-node';
import { membersOf } from '../../model/fields/members';
import type { Field } from '../../model/model';

const extendsClass = (target: Class, base: Class): boolean => target.prototype instanceof base;

/** The fields that a command inherits from a command above it, and does not declare anew. */
export function globalFieldsOf({ chain, target, model }: CommandNode): Set<Field> {
  const above = chain.map((node) => node.target).filter((command) => extendsClass(target, command));
  if (above.length === 0) return new Set();
  const inherited = new Set<unknown>();
  for (const { name, declarer } of membersOf(target)) {
    if (above.some((command) => command === declarer || extendsClass(command, declarer))) inherited.add(name);
  }
  // A nested class's fields come with the member that holds it.
  return new Set(
    model.fields.filter(({ name, member, holder }) => inherited.has(holder.parent ? name.split('.')[0] : member)),
  );
}
