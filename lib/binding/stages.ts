import { check } from '../checking/check';
import { convert } from '../conversion/convert';
import { fill } from '../filling/fill';
import { match } from '../matching/match';
import { placeWords } from '../matching/place-words';
import type { Call } from '../model/call';
import type { Steps } from '../model/steps';
import { hideFromInspection } from '../secrets/inspection';
import { gather } from '../sources/gather';
import { openSources } from '../sources/open-sources';
import { conclude } from './conclude';
import { followUp } from './follow-up';
import { instantiate } from './instantiate';
import { stoppedBy, type Outcome } from './outcome';
import { answer } from './requests';

/** One bind, for both kinds of call: `performNow` refuses what has to be waited for, and `perform` waits for it. */
export function* stages(call: Call): Steps<Outcome> {
  const line = yield* match(call);
  if (line.request) return answer(line.request, line, call);

  let forms;
  try {
    forms = yield* instantiate(line, call);
  } catch (thrown) {
    return stoppedBy(thrown, { call, line, filled: undefined });
  }
  placeWords(line, forms);

  const opened = yield* openSources(line, forms, call);
  const { sources, earlier, mayAsk } = yield* followUp(opened, line, call);
  const gathered = gather(sources);
  const converted = yield* convert(gathered, call, earlier);
  const checked = check(converted, line, call, mayAsk);
  const filled = fill(checked);
  filled.sheets.forEach(hideFromInspection);
  return yield* conclude(filled);
}
