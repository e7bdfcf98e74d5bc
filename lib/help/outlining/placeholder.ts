import type { Reader } from '../../converters/converter';
import type { Field, FieldType, OptionModel } from '../../model/model';
import type { Messages } from '../../problems/messages';
import { kebabCase } from '../../syntax/kebab-case';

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

/** Nothing for a string: any word fits one, so its member says more than its type does. */
export function typeNameOf({ kind, placeholder: name }: Reader, messages: Messages): string | undefined {
  if (kind === 'string' || !name) return undefined;
  return kind === 'custom' ? name : messages.placeholder({ name });
}

/** `key=value`, or `key[=value]` where a key may stand alone. */
export function pairForm({ reader, pairing }: FieldType, messages: Messages): string {
  const value = pairing!.separator + (typeNameOf(reader, messages) ?? messages.placeholder({ name: 'value' }));
  return messages.placeholder({ name: 'key' }) + (pairing!.implicit === undefined ? value : `[${value}]`);
}

/** What sort of path a text is, where the class says so in other ways than by its type. */
function pathNameOf({ spec: { config, complete }, checks }: Field, messages: Messages): string | undefined {
  const sort = typeof complete === 'string' ? complete : checks.map(({ rule }) => rule.bounds?.exists).find(Boolean);
  const name = config || sort === 'file' ? 'file' : sort === 'directory' ? 'dir' : sort && 'path';
  return name && messages.placeholder({ name });
}

/** What stands for an option's value in help. */
export function placeholderOf(option: OptionModel, type: FieldType, messages: Messages): string {
  const { spec, field } = option;
  return (
    (spec.placeholder ?? field.spec.placeholder) ||
    (type.pairing && pairForm(type, messages)) ||
    typeNameOf(type.reader, messages) ||
    pathNameOf(field, messages) ||
    nameAfterMember(option, messages)
  );
}
