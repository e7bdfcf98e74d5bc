import { envOf, type HostSettings, type Output } from './host';

const PLAIN_WIDTH = 80;
const WIDEST = 100;

/** As in Node itself, `FORCE_COLOR` outranks `NO_COLOR`. */
export function usesColor(output: Output, settings: HostSettings): boolean {
  if (settings.color !== undefined) return settings.color;
  const { FORCE_COLOR, NO_COLOR, TERM } = envOf(settings);
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !!output.isTTY && !NO_COLOR && TERM !== 'dumb';
}

export function widthOf(output: Output): number {
  return output.columns ? Math.min(output.columns, WIDEST) : PLAIN_WIDTH;
}
