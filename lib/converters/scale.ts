/** `digits × unit`, without the error of a binary fraction: 1.1 × 1000 is 1100, not 1100.0000000000002. */
export function scale(digits: string, unit: number): number {
  const [whole = '', fraction = ''] = digits.split('.');
  const scaled = Number(whole + fraction) * unit;
  return Number.isSafeInteger(scaled) && fraction.length < 23 ? scaled / 10 ** fraction.length : Number(digits) * unit;
}
