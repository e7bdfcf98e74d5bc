import type { Case } from './case';
import type { Dice } from './dice';
import { drawCommands } from './draw-commands';
import { LineDraw } from './draw-line';
import { SourcesDraw } from './draw-sources';
import { membersAt, pathsFrom, type Command } from './program';

function canBeChosen(path: readonly Command[]): boolean {
  const { children, spec } = path.at(-1);
  if (children.some((child) => child.spec.default)) return false;
  return children.length === 0 || !!spec.subcommandOptional || membersAt(path).some(({ role }) => role === 'either');
}

/** A program, and inputs that are meant to bind. Rules and colliding names keep some from it. */
export function drawCase(dice: Dice, { isLineAlone = dice.chance(0.25) } = {}): Case {
  const root = drawCommands(dice);
  const path = dice.pick(pathsFrom(root).filter(canBeChosen));
  const syntax = dice.some({
    camelCase: [0.2, true],
    abbreviations: [0.15, true],
    ignoreCase: [0.1, true],
    responseFiles: [0.15, true],
    once: [0.05, true],
    stopAtPositional: [0.05, true],
    hyphenValues: [0.05, true],
    allowUnknown: [0.15, dice.pick([true, 'withValues'])],
  });
  const expands = dice.chance(0.3);
  const sources = new SourcesDraw(dice, path, expands);
  const { variables, config } = isLineAlone ? sources : sources.draw();
  return {
    root,
    chosen: path.at(-1).className,
    settings: { syntax, ...(expands && { expandVariables: true }) },
    line: new LineDraw(dice, path, syntax, isLineAlone ? 0.6 : 0.3).line(),
    variables,
    config,
  };
}
