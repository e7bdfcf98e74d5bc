import type { Sheet } from '../model/form';
import type { Sources } from './sources';
import type { Notes, Supply } from './supply';

/** What the strongest source has for each field. */
export interface Gathered extends Notes {
  readonly sources: Sources;
  /** The chosen commands' first, in their order. An entry's comes after that of the form that holds it. */
  readonly sheets: readonly Sheet<Supply>[];
}
