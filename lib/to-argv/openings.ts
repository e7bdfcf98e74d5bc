// The fields to write before any is seen to come out wrong.
import { isPresent } from '../checking/rivals';
import type { Supplier } from '../sources/supply';
import { isEqual, isInscrutable } from './equality';
import { newNotes, otherSourcesOf } from './other-sources';
import { isConditionMet, isTransformed, type Held, type Survey } from './survey';

/** Whether a field's being supplied does something that its value does not show. */
function matters(held: Held): boolean {
  const { form, field } = held;
  return (
    !!field.spec.config ||
    (field.options.some(({ isStandalone }) => isStandalone) && isPresent(held.given)) ||
    isTransformed(field.holder, form.types) ||
    isInscrutable(held)
  );
}

function isNeeded(held: Held, isStandalone: boolean): boolean {
  const { type, value, initial, given } = held;
  // What implied it will probably do so again.
  if (given?.kind === 'implied') return false;
  // An initializer does not satisfy `required`.
  if (value !== undefined && !isStandalone && (type.isRequired || isConditionMet(held))) return true;
  return !isEqual(type, value, initial) || (!!given && matters(held));
}

const isSame = (one: Held[], other: Held[]): boolean =>
  one.length === other.length && one.every((held, at) => held === other[at]);

function countedInRule({ form, field, given }: Held): boolean {
  return !!given?.supply && isPresent(given) && form.model.groupRules.some(({ fields }) => fields.includes(field));
}

function isVariableOverFile({ form, field, given }: Held, files: Supplier | undefined): boolean {
  return given?.origin.source?.kind === 'env' && !!given.supply && !!files?.supplyFor(form, field, newNotes());
}

/**
 * What is needed, first with what keeps the words right if a variable is gone by the next bind. Then also what counted
 * in a group rule, and then all that was supplied.
 */
export function openingsOf(survey: Survey): Held[][] {
  const { fields, bind } = survey;
  const files = otherSourcesOf(survey, []);
  const writable = fields.filter(({ isWritable }) => isWritable);
  const needed = new Set(writable.filter((held) => isNeeded(held, !!bind?.line.isStandalone)));
  const leftOut = new Set(fields.map(({ isWritable, given }) => !isWritable && given?.supply && given.origin));
  const isImpliedByLeftOut = ({ given }: Held): boolean => given?.kind === 'implied' && leftOut.has(given.origin);
  const openings = [
    writable.filter((held) => needed.has(held) || isVariableOverFile(held, files) || isImpliedByLeftOut(held)),
    [...needed],
    writable.filter((held) => needed.has(held) || countedInRule(held)),
    writable.filter((held) => needed.has(held) || held.given?.supply),
  ];
  return openings.filter((opening, at) => at === 0 || !isSame(opening, openings[at - 1]!));
}
