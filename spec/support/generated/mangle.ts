// The slips that people make around a secret, and elsewhere.
import type { Case, Setting, Words } from './case';
import type { Dice } from './dice';
import { COMMAND_NAMES } from './draw-commands';
import { ANY_SECRET, SECRET_TEXT } from './texts';

const AROUND_A_SECRET: ((spelling: string, text: string) => string[])[] = [
  (spelling, text) => [spelling, text],
  (spelling, text) => [spelling + text],
  (spelling, text) => [`${spelling}:${text}`],
  (spelling, text) => [`${spelling} ${text}`],
  (spelling, text) => [`${spelling}==${text}`],
  (spelling, text) => [`${spelling}=`, text],
  (spelling, text) => [spelling, '=', text],
  (spelling, text) => [spelling, `=${text}`],
  (spelling, text) => [spelling, `@${text}`],
  (spelling, text) => [spelling, `--${text}`],
  (spelling, text) => [spelling, `-${text}`],
  (spelling, text) => [`${spelling}=${text}!`],
  (spelling, text) => [`${spelling}=${text}`, `${spelling}=${text}`],
  (spelling, text) => [`${spelling.replace('--', '---')}=${text}`],
  (spelling, text) => [`${spelling.replace('--', '-')}=${text}`],
  (spelling, text) => [`${spelling.replace('--', '—')}=${text}`],
  (spelling, text) => [`${spelling.replace(/^--.*/, (long) => long.toUpperCase())}=${text}`],
  (spelling, text) => ['--', `${spelling}=${text}`],
  (spelling, text) => ['--', spelling, text],
  (spelling, text) => ['--nonsense', spelling, text],
];

/** As an unset shell variable does. */
const withoutValue = (group: Words): Words => ({
  ...group,
  words: group.words.slice(0, 1).map((word) => word.replace(/=.*/s, '')),
});
const isOption = ({ field }: Words) => field !== undefined;

function mangledLine(dice: Dice, { line }: Case): Words[] {
  const groups = line.map((group): Words => {
    if (group.secret && dice.chance(0.6))
      return { ...group, words: dice.pick(AROUND_A_SECRET)(group.secret.spelling, group.secret.text) };
    return isOption(group) && !group.secret && dice.chance(0.25) ? withoutValue(group) : group;
  });
  // A secret's option lands among another command's words.
  const at = groups.findIndex(({ secret }) => secret);
  if (at >= 0 && dice.chance(0.3)) groups.splice(dice.between(0, groups.length - 1), 0, ...groups.splice(at, 1));
  return groups;
}

/** The same case with slips in its line, and values in its variables and files that fit no field. */
export function mangled(dice: Dice, good: Case): Case {
  const junkFor = (value: unknown) => (ANY_SECRET.test(JSON.stringify(value)) ? `${SECRET_TEXT}!` : 'junk!');
  // A mapping under the name of a command is that command's section, and no value at all.
  const shapesFor = ({ key }: Setting, junk: string) => [
    junk,
    [junk],
    [{ k: [junk] }],
    ...(COMMAND_NAMES.includes(key.at(-1).toLowerCase()) ? [] : [{ k: junk }]),
  ];
  return {
    ...good,
    line: mangledLine(dice, good),
    variables: good.variables.map((one) =>
      dice.chance(0.2)
        ? { ...one, text: one.text.includes('${') ? `${one.text}!` : junkFor(one.text), isSpoilt: true }
        : one,
    ),
    config: good.config.map((one) =>
      dice.chance(0.2) ? { ...one, written: dice.pick(shapesFor(one, junkFor(one.written))), isSpoilt: true } : one,
    ),
  };
}
