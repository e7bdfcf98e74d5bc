import type { Dice } from './dice';
import { MemberDraw } from './draw-members';
import { overlaid, type Command, type Member } from './program';

/** Members and sections have these names too. */
export const COMMAND_NAMES = ['run', 'db', 'mode', 'list'];

export function drawCommands(dice: Dice): Command {
  const draw = new MemberDraw(dice);

  function command(name: string, above: readonly Member[], depth: number, isDefault: boolean): Command {
    const extendsParent = depth > 0 && dice.chance(0.6);
    const inherited = extendsParent ? above : [];
    const shape = draw.shape(inherited, 0);
    const members = overlaid(inherited, shape.members);
    const names = dice.chance([0.75, 0.25, 0][depth]) ? dice.shuffled(COMMAND_NAMES).slice(0, dice.between(1, 3)) : [];
    const hasDefault = dice.chance(0.3);
    return {
      ...shape,
      spec: {
        name,
        ...(isDefault && { default: true }),
        ...dice.some({ subcommandOptional: [names.length && 0.3, true] }),
      },
      extendsParent,
      isLazy: depth > 0 && !isDefault && dice.chance(0.2),
      children: names.map((one, at) => command(one, members, depth + 1, hasDefault && at === 0)),
    };
  }

  return command('app', [], 0, false);
}
