import type { Converter, Reader } from './converter';

const asTyped = (text: string): string => text;

export const stringReader: Reader<string> = { kind: 'string', placeholder: 'text', parse: asTyped, format: String };

export const rawReader: Reader<string> = { ...stringReader, placeholder: 'value', isRaw: true };

/** The text as it was typed, for class-transformer's `@Transform` to work on. It fits a field of any type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every member
export const raw: Converter<any> = rawReader;
