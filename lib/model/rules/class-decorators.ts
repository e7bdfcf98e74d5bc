import type { Class } from '../../converters/value-type';
import { ownRecordOf } from '../../decorators/records';
import type { Mistake } from '../../problems/definition-error';
import { settingsMistakes } from './known-keys';
import { COMMAND_KEYS } from './spec-keys';

/** A class takes `@Command` with known keys, and no decorator that is for members. */
export function classDecorators(target: Class): Mistake[] {
  const record = ownRecordOf(target);
  if (record?.misplaced) return [{ fault: `has @${record.misplaced} on the class`, fix: 'move it to a member' }];
  return record?.command ? settingsMistakes(record.command, COMMAND_KEYS, '@Command') : [];
}
