// The chosen command's declaration of an inherited member holds before its name too.
import type { Field, OptionModel } from '../model';
import type { CommandNode } from './command-node';
import { SpellingTable } from './spellings';

/** Whether a command declares a member of its parent anew. */
export function redeclares({ extendsParent, parent, model }: CommandNode): boolean {
  const isSame = ({ name, declarer, holder }: Field): boolean => {
    const own = model.fieldsByName.get(name);
    return own?.declarer === declarer && own.holder.lead === holder.lead;
  };
  return extendsParent && !parent!.model.fields.every(isSame);
}

/** What a parent's option is to a command that declares its member anew. */
function successorOf(option: OptionModel, { model }: CommandNode): OptionModel | undefined {
  const field = model.fieldsByName.get(option.field.name);
  const alike = field?.options.find(({ role }) => role === option.role && role !== 'constant');
  return field && (alike ?? { ...option, field });
}

/**
 * The spellings before a command's name: those of the members of `above`, in its syntax, as `chosen` declares them.
 * One that only `above` has still names its member there, as the help of `above` says.
 */
export function tableAbove(above: CommandNode, chosen: CommandNode): SpellingTable {
  const outerMember = ({ name }: Field): string => name.split('.', 1)[0]!;
  const inherited = new Set(above.model.fields.map(outerMember));
  const options = chosen.model.options.filter(({ field }) => inherited.has(outerMember(field)));
  const table = new SpellingTable(options, above.syntax, [], chosen.target);
  for (const { typed, option, isNegation } of above.table.uses.values()) {
    const successor = option.field ? successorOf(option, chosen) : option;
    if (successor) table.offer(typed, successor, isNegation);
  }
  return table;
}
