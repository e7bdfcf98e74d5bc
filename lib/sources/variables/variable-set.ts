import type { Environment } from '../../host/host';
import { RANK, type Origin } from '../../model/origin';
import type { Phrase } from '../../problems/phrase';

/** A variable's text, as a field would get it. */
export interface VariableText {
  readonly text: string;
  /** Whether it took in a secret. */
  readonly isSecret?: boolean;
  /** What to say if a field uses it. */
  readonly warning?: Phrase;
}

/** The environment, or one env file. */
export interface VariableSet {
  names(): readonly string[];
  /** The text as it is written, which may be empty. */
  written(name: string): string | undefined;
  /** Throws if the text refers to a variable that cannot be had. */
  read(name: string): VariableText | undefined;
  originOf(name: string): Origin;
}

export class EnvironmentSet implements VariableSet {
  constructor(private readonly values: Environment) {}

  names(): string[] {
    return Object.keys(this.values);
  }

  /** `toString`, which a plain object only inherits, is no variable. */
  written(name: string): string | undefined {
    const value: unknown = this.values[name];
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
  }

  read(name: string): VariableText | undefined {
    const text = this.written(name);
    return text === undefined ? undefined : { text };
  }

  originOf(name: string): Origin {
    return { subject: name, rank: RANK.environment, source: { kind: 'env', name } };
  }
}
