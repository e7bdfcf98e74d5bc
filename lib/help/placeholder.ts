import type { FieldType, OptionModel } from '../model/model';
import type { Messages } from '../problems/messages';
import { kebabCase } from '../syntax/kebab-case';

const LONGEST_REPEATED = 12;
const LONGEST_NAME = 20;

/** Last words that say what a value is, as in `--cache-dir`, but not in `--cap-add` or `--volumes-from`. */
const TELLING_ENDS = new Set(
  `address branch cmd code color command dir directory domain driver email encoding file filename files folder format
   header host id key label language level location mode name password path pattern port prefix region root rule secret
   severity strategy style suffix tag template text title token type uri url user version zone`.split(/\s+/),
);

/** The member's name, or less where that would only say a long name again. */
function nameAfterMember({ field, long }: OptionModel, messages: Messages): string {
  const name = kebabCase(field.member);
  const words = name.split('-');
  const fits = long?.endsWith(name)
    ? words.length === 1 && name.length <= LONGEST_REPEATED
    : name.length <= LONGEST_NAME;
  if (fits) return name;
  return TELLING_ENDS.has(words.at(-1)!) ? words.at(-1)! : messages.placeholder({ name: 'value' });
}

/** What stands for an option's value in help. */
export function placeholderOf(option: OptionModel, { reader, shape }: FieldType, messages: Messages): string {
  const stated = option.spec.placeholder ?? option.field.spec.placeholder;
  if (stated) return stated;
  // Any word fits a string, so its member says more than its type does.
  const typeName = reader.kind === 'string' ? undefined : reader.placeholder;
  const builtIn = (name: string): string => messages.placeholder({ name });
  const name = typeName && (reader.kind === 'custom' ? typeName : builtIn(typeName));
  if (shape === 'map') return `${builtIn('key')}=${name ?? builtIn('value')}`;
  return name ?? nameAfterMember(option, messages);
}
