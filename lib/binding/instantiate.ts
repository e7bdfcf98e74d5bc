import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { CommandNode } from '../model/commands/command-node';
import { formOf, standInFor, type Form } from '../model/form';
import { construct } from '../model/instances';
import type { Constructor, Settings } from '../model/settings';
import { awaited, ready, type Steps } from '../model/steps';
import { definitionError } from '../problems/definition-error';

function* created({ target }: CommandNode, settings: Settings): Steps<object> {
  const delay = { target, fault: 'is made by an async create' };
  const instance: unknown = yield* awaited(settings.create!(target as Constructor), delay);
  if (typeof instance === 'object' && instance !== null) return instance;
  throw definitionError(target, { fault: 'got no instance from create', fix: 'return one for every command' });
}

/** `create` may start a whole application, which a line with no command is not worth. */
function* createAll(line: Line, { settings, manner }: Call): Steps<Form[]> {
  const forms = [];
  for (const { node } of line.segments) {
    if (line.lacksCommand && !manner.keepsPartial) forms.push(standInFor(node));
    else forms.push(formOf(node, yield* created(node, settings)));
  }
  return forms;
}

/** Makes the chosen commands. */
export function instantiate(line: Line, call: Call): Steps<Form[]> {
  if (call.settings.create) return createAll(line, call);
  return ready(line.segments.map(({ node }) => formOf(node, construct(node.target))));
}
