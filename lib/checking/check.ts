import { partsOf, type Converted, type Value } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Sheet } from '../model/form';
import { RANK } from '../model/origin';
import { Findings } from '../problems/finding';
import type { Sources } from '../sources/sources';
import type { Checked } from './checked';
import { meetsConstraints } from './constraints';
import { withoutDroppedEntries } from './dropped-entries';
import { addImplied } from './implications';
import { checkPresence } from './presence';
import { checkRepeats, isRepeated } from './repeats';
import { dropOutranked } from './rivals';

type OwnSheet = Sheet<Value> & { readonly cells: (Value | undefined)[] };

function valuesThatCount({ form, cells }: Sheet<Value>): OwnSheet {
  const { model } = form;
  const own = cells.slice();
  if (model.groupRules.length > 0) dropOutranked(own, model);
  if (model.implications.length > 0) addImplied(own, model);
  return { form, cells: own };
}

/** What was wrong in reading, source by source from the strongest, and in each file before what its values have. */
function addReadingFindings(all: Findings, { envTrouble, configTrouble }: Sources, values: readonly Value[]): void {
  const batches = values
    .flatMap(partsOf)
    .map(({ origin, findings }) => ({ rank: origin.rank, line: origin.source?.line ?? 0, findings }));
  [
    { rank: RANK.envFile, line: 0, findings: envTrouble?.findings },
    { rank: RANK.namedConfig / 2, line: 0, findings: configTrouble?.findings },
    ...batches,
  ]
    .sort((one, other) => one.rank - other.rank || one.line - other.line)
    .forEach(({ findings }) => all.addAll(findings));
}

/** Checks repeats and constraints, and adds to `misread` the values that may have findings of their own. */
function checkValues({ form, cells }: OwnSheet, line: Line, call: Call, findings: Findings, misread: Value[]): void {
  for (let slot = 0; slot < cells.length; slot++) {
    const value = cells[slot];
    if (!value) continue;
    if (value.findings || value.calls) misread.push(value);
    if (isRepeated(value)) checkRepeats(value, form, line, findings);
    // A list of classes is checked once its entries are filled, and an initializer that an answer confirmed never is.
    if (
      value.field.checks.length > 0 &&
      value.supply?.kind !== 'value' &&
      !meetsConstraints(value, form, call, findings)
    )
      cells[slot] = { ...value, isBad: true };
  }
}

/** The stage that settles which values count, and checks all that can be checked before they are in an instance. */
export function check(converted: Converted, line: Line, call: Call, mayAsk: boolean): Checked {
  const { sources } = converted.gathered;
  const all = converted.sheets.map(valuesThatCount);
  const sheets = all.length > sources.forms.length ? withoutDroppedEntries(all, converted.sheets) : all;
  const breaches = new Findings();
  const misread: Value[] = [];
  sheets.forEach((sheet) => checkValues(sheet, line, call, breaches, misread));

  const findings = new Findings().addAll(line.findings);
  if (misread.length > 0 || sources.envTrouble?.findings.count || sources.configTrouble?.findings.count)
    addReadingFindings(findings, sources, misread);
  findings.addAll(converted.gathered.findings).addAll(breaches);
  const checked = { call, line, sources, mayAsk, converted, sheets, findings, missingCount: 0 };
  if (line.isLost || line.isStandalone) return checked;
  sheets.forEach((sheet) => (checked.missingCount += checkPresence(sheet, checked, findings)));
  return checked;
}
