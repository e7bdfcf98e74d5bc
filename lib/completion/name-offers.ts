import { isExclusive } from '../constraints/group-rules';
import type { Candidate } from '../decorators/specs';
import type { Occurrence } from '../matching/occurrence';
import type { Segment } from '../matching/segment';
import { HELP_COMMAND } from '../model/commands/built-ins';
import type { CommandNode } from '../model/commands/command-node';
import type { Use } from '../model/commands/spellings';
import { defaultsOf } from '../model/types/defaults-of';
import { valueIn } from '../model/instances';
import type { OptionModel, Types } from '../model/model';
import { wordsFor, type Subcommands } from '../model/commands/subcommands';
import { messagesWith } from '../problems/messages';
import { foldCase } from '../syntax/fold-case';
import { descriptionOf, showsNegation } from '../help/outlining/member-outlines';
import { candidate } from './offer';

function startsLike({ syntax }: CommandNode, word: string, typed: string): boolean {
  return foldCase(word, syntax).startsWith(foldCase(typed, syntax));
}

/** Each command once: by its name if that fits, else by an alias. */
export function commandCandidates(node: CommandNode, { all, byWord }: Subcommands, typed: string): Candidate[] {
  const help = { name: HELP_COMMAND, spec: { description: messagesWith(node.program.messages).helpCommand } };
  const commands = [...all.filter(({ spec }) => !spec.hidden), ...(byWord.has(HELP_COMMAND) ? [] : [help])];
  return commands.flatMap((command) => {
    const word = wordsFor(command).find((name) => startsLike(node, name, typed));
    return word === undefined ? [] : candidate(word, command.spec.description);
  });
}

/** An option is used up when another occurrence would only replace the first, or would conflict with one. */
function isUsedUp(
  { field, role, spec }: OptionModel,
  given: readonly Occurrence[],
  node: CommandNode,
  types: Types,
): boolean {
  const addsUp = role === 'count' || field.isMethod || types.of[field.slot]!.shape !== 'single';
  if ((spec.once || !addsUp) && given.some((occurrence) => occurrence.field === field)) return true;
  return node.model.groupRules.some(
    (rule) =>
      isExclusive(rule) &&
      rule.fields.includes(field) &&
      given.some((other) => other.field !== field && rule.fields.includes(other.field!) && !other.use!.isNegation),
  );
}

/** The spelling if it starts as what is typed; else the same in camel case, if that does and means the same. */
function fittingSpelling(node: CommandNode, { option, typed: spelling }: Use, typed: string): string | undefined {
  if (startsLike(node, spelling, typed)) return spelling;
  if (!node.syntax.camelCase) return undefined;
  const inCamelCase = (hyphens: RegExp): string =>
    spelling.replace(hyphens, (_, letter: string) => letter.toUpperCase());
  return [/(?<=\w)(?<!^\W*no)-(\w)/g, /(?<=\w)-(\w)/g]
    .map(inCamelCase)
    .find((word) => startsLike(node, word, typed) && node.table.find(word)?.option === option);
}

export function optionCandidates(segment: Segment, typed: string): Candidate[] {
  const { node } = segment;
  const { table, program, model } = node;
  const { types, instances } = defaultsOf(model);
  const given = segment.occurrences.filter(({ use }) => use);
  const wantsNegation = typed.startsWith(`${node.syntax.longPrefix}no`);
  return [...table.uses.values()].flatMap((use) => {
    const { option, isNegation } = use;
    const spelling = fittingSpelling(node, use, typed);
    if (option.spec.hidden || spelling === undefined) return [];
    if (!option.field) return candidate(spelling, messagesWith(program.messages)[`${option.role}Option`]);
    if (isNegation && !wantsNegation && !showsNegation(option, instances && valueIn(instances, option.field)))
      return [];
    return isUsedUp(option, given, node, types) ? [] : candidate(spelling, descriptionOf(option));
  });
}
