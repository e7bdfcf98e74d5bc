import type { FieldType } from '../model/model';
import type { Item } from './supply';

/** The items in a variable or an answer. Unlike a command line, it has no second occurrence, so commas split it. */
export function itemsOfText({ shape, delimiter = ',' }: FieldType, text: string): Item[] {
  if (shape === 'single') return [{ text }];
  return text.trim() === '' ? [] : text.split(delimiter).map((item) => ({ text: item.trim() }));
}
