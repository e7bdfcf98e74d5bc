import type { Class } from '../converters/value-type';
import type { Outline } from '../outline/outline';
import { childOf, loadChild } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { performNow } from '../model/steps';
import { definitionError } from '../problems/definition-error';
import { loadHelp } from './door';

/** The settings of `helpText`, `usageText` and `describeCommand`. */
export interface HelpSettings extends Settings {
  /** The names of the subcommands that lead to the one to describe. Default: the class itself. */
  command?: readonly string[];
  /** For `helpText`: shows only the lists under these headings. */
  groups?: readonly string[];
}

function nodeFor(target: Class, settings: HelpSettings): CommandNode {
  let node = rootOf(target, settings);
  for (const name of settings.command ?? []) {
    const entry = node.subcommands?.byWord.get(name);
    if (!entry)
      throw definitionError(node.target, { fault: `has no subcommand '${name}'`, fix: 'correct settings.command' });
    node = entry.load ? performNow(loadChild(node, entry)) : childOf(node, entry);
  }
  return node;
}

/**
 * The help that `--help` shows.
 * @throws DefinitionError if `settings.command` names no subcommand, or a lazy one.
 * @example helpText(Git, { command: ['commit'], width: 60 })
 */
export function helpText(target: Class, settings: HelpSettings = {}): string {
  return loadHelp().helpOf(nodeFor(target, settings), settings, settings.groups);
}

/**
 * The usage part of the help.
 * @example usageText(Serve) // 'Usage: serve [options] [root]'
 */
export function usageText(target: Class, settings: HelpSettings = {}): string {
  return loadHelp().usageOf(nodeFor(target, settings), settings);
}

/**
 * A JSON-safe description of a command and its subcommands. It holds no secret, and loads no lazy command.
 * @example describeCommand(Serve).options.map(({ spellings }) => spellings)
 */
export function describeCommand(target: Class, settings: HelpSettings = {}): Outline {
  return loadHelp().wholeOutlineOf(nodeFor(target, settings));
}
