import type { Class } from '../converters/value-type';
import { DefinitionError } from '../problems/definition-error';
import type { ForeignCommandKeys } from './checks/foreign-keys';
import type { AdvisedSpec, NoMoreArguments } from './checks/habits';
import type { CommandSpec } from './command-spec';
import { isOnClass } from './member-decorator';
import { lineageOf, ownRecordOf, recordFor } from './records';

/**
 * Names and describes a command, and holds a program's settings. A `@Command` class that extends another is its
 * subcommand.
 * @example \@Command({ name: 'serve', description: 'Serve a folder', version: '1.2.0' }) class Serve { … }
 */
export function Command(
  spec: AdvisedSpec<
    "write @Command(), or @Command({ name: 'build' }) with one object",
    ForeignCommandKeys,
    CommandSpec
  > = {},
  ..._none: NoMoreArguments
): (target: Class, context?: unknown) => void {
  return (target, context) => {
    if (!isOnClass(context, undefined)) {
      const member = String((context as { name?: unknown }).name ?? context);
      throw new DefinitionError(`@Command stands on the member '${member}': move it to the class`);
    }
    const parent = lineageOf(target).findLast((base) => base !== target && ownRecordOf(base)?.command);
    const record = recordFor(target);
    if (parent && !record.command) recordFor(parent).subclasses.push(target);
    record.command = { ...spec, ...record.command };
  };
}
