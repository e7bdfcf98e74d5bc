import { withoutColors } from './color-codes';

type Paint = (text: string) => string;

/** How each kind of text is set off. `finish` gets the whole text, with any colours of the author's in it. */
export type Palette = Record<'heading' | 'literal' | 'quote' | 'error' | 'warning' | 'tip' | 'finish', Paint>;

const plain: Paint = (text) => text;
const ansi =
  (codes: string): Paint =>
  (text) =>
    `\x1b[${codes}m${text}\x1b[0m`;

const PLAIN: Palette = {
  heading: plain,
  literal: plain,
  quote: plain,
  error: plain,
  warning: plain,
  tip: plain,
  finish: withoutColors,
};

const COLORED: Palette = {
  heading: ansi('1;4'),
  literal: ansi('1'),
  quote: ansi('33'),
  error: ansi('1;31'),
  warning: ansi('1;33'),
  tip: ansi('32'),
  finish: plain,
};

export const paletteFor = (color: boolean): Palette => (color ? COLORED : PLAIN);
