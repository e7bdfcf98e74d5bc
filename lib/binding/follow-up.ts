import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import { ready, type Steps } from '../model/steps';
import type { Sources } from '../sources/sources';
import type { Inquiry } from './inquiry';

const loadPrompts = (): typeof import('./prompts.feature') => require('../binding/prompts.feature.js');
const loadConfigOptions = (): typeof import('./config-options.feature') =>
  require('../binding/config-options.feature.js');

const namesFiles = ({ forms }: Sources): boolean => forms.some(({ model }) => model.configOptions.length > 0);

function asks({ forms }: Sources, line: Line, { manner }: Call): boolean {
  return !!manner.prompts && !line.isStandalone && forms.some(({ model }) => model.prompted.length > 0);
}

function* inquire(inquiry: Inquiry, line: Line, call: Call): Steps<Inquiry> {
  const { sources } = inquiry;
  if (namesFiles(sources)) inquiry = yield* loadConfigOptions().followConfigOptions(inquiry, line, call);
  return asks(sources, line, call) ? yield* loadPrompts().askForOpenFields(inquiry, sources, line, call) : inquiry;
}

/** Adds the sources that depend on values: the files that `config` options name, and answers to prompts. */
export function followUp(sources: Sources, line: Line, call: Call): Steps<Inquiry> {
  const inquiry: Inquiry = { sources, earlier: undefined, mayAsk: false };
  const isOpen = !line.isLost && (namesFiles(sources) || asks(sources, line, call));
  return isOpen ? inquire(inquiry, line, call) : ready(inquiry);
}
