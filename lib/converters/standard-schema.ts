import { Refusal } from '../problems/refusal';
import { Pending, type Reader } from './converter';
import { formatAnything } from './format-anything';
import { isThenable } from './thenable';

/** The part of Standard Schema that argbind uses. zod, valibot and ArkType schemas all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor?: string;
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

/** zod answers with a promise whenever a step throws. Its own `safeParse` tells that from a step that does wait. */
function resultOf(schema: StandardSchema, input: unknown): unknown {
  const zod = schema as { safeParse?(input: unknown): { data?: unknown; error?: Result } };
  if (schema['~standard'].vendor === 'zod' && zod.safeParse) {
    try {
      const { data, error } = zod.safeParse(input);
      return { value: data, issues: error?.issues };
    } catch (thrown) {
      if (!/during synchronous parse/.test(String(thrown))) throw thrown;
    }
  }
  return schema['~standard'].validate(input);
}

export function schemaReader(schema: StandardSchema): Reader {
  const validate = (input: unknown): unknown => {
    const result = resultOf(schema, input);
    return isThenable(result) ? new Pending(Promise.resolve(result).then(valueOf)) : valueOf(result);
  };
  return { kind: 'schema', parse: validate, adopt: validate, format: formatAnything };
}
