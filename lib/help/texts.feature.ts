import type { Outline } from '../outline/outline';
import { stderrOf, stdoutOf, type HostSettings, type Output } from '../host/host';
import { usesColor, widthOf } from '../host/terminal';
import type { CommandNode } from '../model/commands/command-node';
import { messagesWith } from '../problems/messages';
import type { UsageError } from '../problems/usage-error';
import { layOut, textOfBlocks, usageBlock, type Look } from './layout';
import { DEFAULT_DESCENT, EAGER_DESCENT, outlineOf } from './outlining/outline-of';
import { paletteFor } from './palette';
import { labelled, layOutReport } from './report';

function lookOn(output: Output, { program }: CommandNode, settings: HostSettings): Look {
  return {
    messages: messagesWith(program.messages),
    palette: paletteFor(usesColor(output, settings)),
    width: program.width ?? widthOf(output),
  };
}

function reportLook(node: CommandNode, settings: HostSettings): Look {
  const output = stderrOf(settings);
  const look = lookOn(output, node, settings);
  return output.isTTY ? look : { ...look, width: Infinity };
}

export function wholeOutlineOf(node: CommandNode): Outline {
  return outlineOf(node, EAGER_DESCENT);
}

export function helpOf(node: CommandNode, settings: HostSettings, groups?: readonly string[]): string {
  const { formatHelp } = node.program;
  const outline = outlineOf(node, formatHelp ? EAGER_DESCENT : DEFAULT_DESCENT);
  const text = layOut(outline, lookOn(stdoutOf(settings), node, settings), groups);
  return formatHelp ? formatHelp(outline, text) : text;
}

export function usageOf(node: CommandNode, settings: HostSettings): string {
  const look = lookOn(stdoutOf(settings), node, settings);
  return textOfBlocks([usageBlock(outlineOf(node, DEFAULT_DESCENT), look)], look);
}

/** What `bindOrExit` and `run` print for bad input. */
export function reportOf(error: UsageError, node: CommandNode, settings: HostSettings): string {
  const { types } = node.model;
  // The usage needs no initializers, so the class is not constructed a second time.
  const outline = outlineOf(node, DEFAULT_DESCENT, types && { types, instances: undefined });
  const text = layOutReport(error, outline, reportLook(node, settings));
  return node.program.formatError?.(error, text) ?? text;
}

export function warningsReport(warnings: readonly string[], node: CommandNode, settings: HostSettings): string {
  const look = reportLook(node, settings);
  return warnings.map((warning) => `${textOfBlocks([labelled('warning', warning, look)], look)}\n`).join('');
}
