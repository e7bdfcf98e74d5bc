import type { Mistake } from '../../problems/definition-error';

/** One word chooses one subcommand, and no word at all chooses at most one. */
export function distinctCommands(commands: readonly { words: readonly string[]; isDefault: boolean }[]): Mistake[] {
  const mistakes: Mistake[] = [];
  const taken = new Set<string>();
  for (const word of commands.flatMap(({ words }) => [...new Set(words)])) {
    if (word === '') mistakes.push({ fault: 'has a subcommand with no name', fix: 'add name to its @Command' });
    if (taken.has(word)) mistakes.push({ fault: `has two subcommands called '${word}'`, fix: 'rename one' });
    taken.add(word);
  }
  const defaults = commands.filter(({ isDefault }) => isDefault).map(({ words }) => `'${words[0]}'`);
  if (defaults.length > 1)
    mistakes.push({ fault: `has the default subcommands ${defaults.join(' and ')}`, fix: 'keep one' });
  return mistakes;
}
