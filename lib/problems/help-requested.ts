import { shareIdentity } from './identity';

/** What a user asked to be shown. */
export type HelpTopic = 'help' | 'version' | 'completion';

/**
 * The user asked for text instead of work. `bindOrExit` and `run` print it and end with success.
 * @example throw new HelpRequested(licenceText);
 */
export class HelpRequested extends Error {
  override readonly name = 'HelpRequested';
  /** What to print. */
  readonly text: string;
  /** What was asked for. Default: `'help'`. */
  readonly topic: HelpTopic;

  constructor(text: string, topic: HelpTopic = 'help') {
    super(text);
    this.text = text;
    this.topic = topic;
  }
}

shareIdentity(HelpRequested, 'HelpRequested');
