import { partsOf, type Converted, type Value } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Sheet } from '../model/form';
import { RANK } from '../model/origin';
import { Findings } from '../problems/finding';
import type { Checked, Circumstances } from './checked';
import { meetsConstraints } from './constraints';
import { addImplied } from './implications';
import { checkPresence } from './presence';
import { checkRepeats } from './repeats';
import { dropOutranked } from './rivals';

type OwnSheet = Sheet<Value> & { readonly cells: (Value | undefined)[] };

function valuesThatCount({ form, cells }: Sheet<Value>): OwnSheet {
  const own = cells.slice();
  dropOutranked(own, form.model);
  addImplied(own, form.model);
  return { form, cells: own };
}

/** What was wrong in reading, source by source from the strongest, and in each file before what its values have. */
function readingFindings({ gathered }: Converted, sheets: readonly Sheet<Value>[], line: Line): Findings {
  const { envTrouble, configTrouble } = gathered.sources;
  const all = new Findings().addAll(line.findings);
  const batches: { rank: number; line?: number | undefined; findings: Findings | undefined }[] = [];
  if (envTrouble) batches.push({ rank: RANK.envFile, findings: envTrouble.findings });
  if (configTrouble) batches.push({ rank: RANK.namedConfig / 2, findings: configTrouble.findings });
  for (const { cells } of sheets) {
    for (const value of cells) {
      if (!value?.findings && !value?.calls) continue;
      for (const { origin, findings } of partsOf(value))
        batches.push({ rank: origin.rank, line: origin.source?.line, findings });
    }
  }
  if (batches.length > 1) batches.sort((one, other) => one.rank - other.rank || (one.line ?? 0) - (other.line ?? 0));
  for (const { findings } of batches) all.addAll(findings);
  return all.addAll(gathered.findings);
}

function checkValues({ form, cells }: OwnSheet, { call, line }: Circumstances, findings: Findings): void {
  for (const value of cells) {
    if (!value) continue;
    const { checks, slot } = value.field;
    checkRepeats(value, form, line, findings);
    // A list of classes is checked once its entries are filled, and an initializer that an answer confirmed never is.
    if (checks.length > 0 && value.supply?.kind !== 'value' && !meetsConstraints(value, form, call, findings))
      cells[slot] = { ...value, isBad: true };
  }
}

/** The stage that settles which values count, and checks all that can be checked before they are in an instance. */
export function check(converted: Converted, line: Line, call: Call, mayAsk: boolean): Checked {
  const { sources } = converted.gathered;
  const sheets = converted.sheets.map(valuesThatCount);
  const findings = readingFindings(converted, sheets, line);
  const checked = { call, line, sources, mayAsk, converted, sheets, findings, missingCount: 0 };
  for (const sheet of sheets) checkValues(sheet, checked, findings);
  if (line.isLost || line.isStandalone) return checked;
  for (const sheet of sheets) checked.missingCount += checkPresence(sheet, checked, findings);
  return checked;
}
