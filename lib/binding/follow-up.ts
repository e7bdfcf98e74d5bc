import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Steps } from '../model/steps';
import type { Sources } from '../sources/sources';
import type { Inquiry } from './inquiry';

const loadPrompts = (): typeof import('./prompts.feature') => require('../binding/prompts.feature.js');
const loadConfigOptions = (): typeof import('./config-options.feature') =>
  require('../binding/config-options.feature.js');

/** Adds the sources that depend on values: the files that `config` options name, and answers to prompts. */
export function* followUp(sources: Sources, line: Line, call: Call): Steps<Inquiry> {
  const { forms } = sources;
  let inquiry: Inquiry = { sources, earlier: undefined, mayAsk: false };
  if (line.isLost) return inquiry;
  if (forms.some(({ model }) => model.configOptions.length > 0))
    inquiry = yield* loadConfigOptions().followConfigOptions(inquiry, line, call);
  if (call.manner.prompts && !line.isStandalone && forms.some(({ model }) => model.prompted.length > 0))
    inquiry = yield* loadPrompts().askForOpenFields(inquiry, sources, line, call);
  return inquiry;
}
