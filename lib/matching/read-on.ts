import type { Subcommand } from '../model/commands/subcommands';
import { chooseCommand, handOver } from './choose-command';
import type { Cursor } from './cursor';
import { readWord } from './read-word';
import { takeCluster, takeOption } from './take-option';
import { takeStranger } from './take-stranger';

function takeFreeWord(cursor: Cursor, word: string): undefined {
  const { presumedValue } = cursor;
  const position = cursor.at++;
  if (cursor.isLost) return;
  if (position === cursor.nextDoubtful) cursor.doubt(position);
  if (cursor.node.syntax.stopAtPositional && position !== presumedValue) cursor.optionsEnded = true;
  cursor.record(undefined, word, position, 0, position === presumedValue);
}

/** Goes through the words once. It stops early at the name of a lazy command, which it returns to be loaded. */
export function readOn(cursor: Cursor, until = cursor.end): Subcommand | undefined {
  while (cursor.at < until) {
    const word = cursor.words[cursor.at]!;
    const reading = cursor.optionsEnded ? undefined : readWord(cursor.table, word);
    if (!reading || reading.kind === 'word') {
      const lazy = cursor.choices ? chooseCommand(cursor, word, cursor.choices) : takeFreeWord(cursor, word);
      if (lazy) return lazy;
    } else if (reading.kind === 'option') {
      takeOption(cursor, reading, undefined, cursor.at++);
    } else if (reading.kind === 'terminator') {
      cursor.optionsEnded = true;
      cursor.terminator = cursor.at++;
    } else if (cursor.choices?.default && handOver(cursor, reading, word)) {
      continue;
    } else if (reading.kind === 'cluster') {
      takeCluster(cursor, reading.uses, reading.attached, cursor.at++);
    } else {
      takeStranger(cursor, reading, word);
    }
  }
  return undefined;
}
