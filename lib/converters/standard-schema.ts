import { Refusal } from '../problems/refusal';
import { Pending, type Reader } from './converter';
import { formatAnything } from './format-anything';
import { isThenable } from './thenable';

/** The part of Standard Schema that argbind uses. zod, valibot and ArkType schemas all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { key: PropertyKey })[];
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly Issue[];
}

export function isStandardSchema(type: object): type is StandardSchema {
  return typeof (type as Partial<StandardSchema>)['~standard']?.validate === 'function';
}

function describe({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

function valueOf(result: unknown): unknown {
  const { value, issues } = result as Result;
  if (issues) throw new Refusal(Array.from(issues, describe).join('; '));
  return value;
}

export function schemaReader(schema: StandardSchema): Reader {
  const validate = (input: unknown): unknown => {
    const result = schema['~standard'].validate(input);
    return isThenable(result) ? new Pending(Promise.resolve(result).then(valueOf)) : valueOf(result);
  };
  return { kind: 'schema', parse: validate, adopt: validate, format: formatAnything };
}
