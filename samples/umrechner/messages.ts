import type { Messages } from 'argbind';

const oder = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' oder ');
const gemeint = (words: readonly string[]): string => (words.length > 0 ? `\nmeinten Sie ${oder(words)}?` : '');

/** The messages that this program can show, in German. The translation is model-labelled. */
export const deutsch: Partial<Messages> = {
  usage: 'Aufruf',
  arguments: 'Argumente',
  options: 'Optionen',
  optionsPlaceholder: 'Optionen',
  helpOption: 'Diese Hilfe zeigen',
  default: 'Vorgabe',
  choices: 'Auswahl',
  error: 'Fehler',
  tip: 'Tipp',
  helpHint: ({ command }) => `Mehr dazu mit '${command}'.`,
  moreProblems: ({ count }) => `und ${count} weitere`,
  'unknown-option': ({ option, suggestions }) => `unbekannte Option '${option}'${gemeint(suggestions)}`,
  'missing-value': ({ subject }) => `'${subject}' braucht einen Wert`,
  'unexpected-value': ({ option }) => `'${option}' nimmt keinen Wert`,
  'missing-required': ({ subjects }) => `${oder(subjects)} fehlt`,
  'unexpected-argument': ({ words }) => `überzähliges Argument '${words[0]}'`,
  'invalid-value': ({ subject, value, reason, suggestions }) =>
    `'${value}' passt nicht zu '${subject}': ${reason}${gemeint(suggestions)}`,
  'constraint-failed': ({ subject, value, reason }) => `'${value}' passt nicht zu '${subject}': ${reason}`,
  expectedNumber: 'erwartet wird eine Zahl wie 2.5',
  expectedInteger: 'erwartet wird eine ganze Zahl',
  expectedChoice: ({ choices }) => `erwartet wird ${oder(choices)}`,
  numberTooLarge: 'die Zahl ist zu groß',
  numberTooSmall: 'die Zahl liegt zu nah an 0',
  inRange: ({ min, max }) => `${min} bis ${max}`,
  mustBe: ({ rule }) => `erlaubt ist ${rule}`,
};
