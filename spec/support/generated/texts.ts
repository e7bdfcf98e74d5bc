import type { Dice } from './dice';

/** Every secret has one of these in it, and nothing else does. */
export const SECRET_TEXT = 'hush';
export const SECRET_DIGITS = '9137';
export const ANY_SECRET = new RegExp(`${SECRET_TEXT}|${SECRET_DIGITS}`, 'i');

/** Where the values of one field come from. */
export interface Texts {
  readonly dice: Dice;
  /** For its initializer. Supplied values are often equal to these. */
  readonly usual: { readonly text: string; readonly number: number };
  text(): string;
  number(): number;
}

const PLAIN = ['usual', 'usual', 'a', 'b', 'c', '-x', 'x y', 'run', 'k=v', '@a', 'true', ''];
const SECRETS = ['', '', '', '-', '--', '@', 'a ', 'a=', '"', '('];

export function textsFor(dice: Dice, isSecret: boolean): Texts {
  if (!isSecret) {
    const usual = { text: 'usual', number: 1 };
    return { dice, usual, text: () => dice.pick(PLAIN), number: () => dice.pick([1, 1, 0, 2, 7]) };
  }
  return {
    dice,
    usual: { text: `old${SECRET_TEXT}`, number: Number(`${SECRET_DIGITS}0`) },
    text: () => `${dice.pick(SECRETS)}${SECRET_TEXT}${dice.between(0, 2)}`,
    number: () => Number(`${SECRET_DIGITS}${dice.between(0, 2)}`),
  };
}
