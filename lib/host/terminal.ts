import { envOf, type HostSettings, type Output } from './host';

const PLAIN_WIDTH = 80;
const WIDEST = 100;

/** As in Node itself, `FORCE_COLOR` outranks the variables that turn colour off. An empty one is unset. */
export function usesColor(output: Output, settings: HostSettings): boolean {
  if (settings.color !== undefined) return settings.color;
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM } = envOf(settings);
  if (FORCE_COLOR) return ['1', '2', '3', 'true'].includes(FORCE_COLOR);
  return !!output.isTTY && !NO_COLOR && !NODE_DISABLE_COLORS && TERM !== 'dumb';
}

export function widthOf(output: Output): number {
  return output.columns ? Math.min(output.columns, WIDEST) : PLAIN_WIDTH;
}
