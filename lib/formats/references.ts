import { Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase, type Phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Assignment } from './dotenv';
import { Template, type Reference, type Span } from './template';

/** What references may add to all the values of one bind, since each may be nearly as long as the limit. */
const MOST_GROWTH = 4 * LIMITS.expandedCharacters;
/** Searching a text this short again costs less than remembering it. */
const SHORT = 256;

/** A text with its references filled in. */
export interface Expanded {
  readonly text: string;
  /** Whether it took in a secret's variable, at any depth. */
  readonly isSecret: boolean;
}

interface Result extends Expanded {
  /** How many levels of references it took. */
  readonly levels: number;
}

/** It is returned, and thrown only at the top, since throwing it through every level is slow. */
interface Failure {
  readonly error: Refusal | Halt;
  /** For a value that was too deep, the depth at which it was met. From nearer the top it may not be. */
  readonly metAt?: number;
}

type Outcome = Result | Failure;

/** A text that is being expanded, and the assignment that it is the value of, if any. */
interface Scope {
  readonly template: Template;
  readonly owner: Assignment | undefined;
}

const plain = (text: string): Result => ({ text, isSecret: false, levels: 0 });
const refused = (reason: Phrase): Failure => ({ error: new Refusal(reason) });
const tooLong = (): Halt => new Halt(pastLimit('expandedCharacters'));
const tooDeep = (metAt: number): Failure => ({ error: new Halt(pastLimit('referenceDepth')), metAt });

/** Finds the assignment that a name stands for. */
class Definitions {
  private readonly last = new Map<string, Assignment>();
  private readonly earlier = new Map<Assignment, Assignment>();

  constructor(assignments: readonly Assignment[]) {
    for (const assignment of assignments) {
      const before = this.last.get(assignment.name);
      if (before && assignment.value.includes('${')) this.earlier.set(assignment, before);
      this.last.set(assignment.name, assignment);
    }
  }

  /** In its own value, a name means what it was given before. */
  of(name: string, within: Assignment | undefined): Assignment | undefined {
    return name === within?.name ? this.earlier.get(within) : this.last.get(name);
  }
}

/**
 * Expands `${NAME}` and `${NAME:-text}` for one bind. Only what is asked for is expanded, and only once. Both methods
 * throw a `Refusal` for an unset name or a cycle, and a `Halt` past a limit.
 */
export class References {
  /** The names that the values so far have referred to. */
  readonly followed = new Set<string>();
  private readonly known = new Map<Assignment | string, Outcome>();
  private readonly handedOut = new Map<Assignment, Expanded>();
  private definitions?: Definitions;
  private growth = 0;

  /** `assignments` are those of all the env files, the first file first. */
  constructor(
    private readonly environment: (name: string) => string | undefined,
    private readonly assignments: readonly Assignment[],
    private readonly isSecret: (name: string) => boolean,
  ) {}

  /** The value of one of the assignments. */
  ofAssignment(assignment: Assignment): Expanded {
    const { value } = assignment;
    const expanded = this.handedOut.get(assignment) ?? this.handOut(this.resolve(value, assignment, 0), value);
    this.handedOut.set(assignment, expanded);
    return expanded;
  }

  /** A text value of a config file. */
  ofText(text: string): Expanded {
    return this.handOut(this.resolve(text, undefined, 0), text);
  }

  /** The engine joins strings without copying them, so only those that are handed out, and then read, take memory. */
  private handOut(outcome: Outcome, written: string): Expanded {
    if ('error' in outcome) throw outcome.error;
    const { text, isSecret } = outcome;
    const growth = this.growth + Math.max(text.length - written.length, 0);
    if (growth > MOST_GROWTH) throw tooLong();
    this.growth = growth;
    return { text, isSecret };
  }

  /** `depth` is how many references led here. */
  private resolve(text: string, owner: Assignment | undefined, depth: number): Outcome {
    if (owner?.isLiteral || (text.length < SHORT && !text.includes('${'))) return plain(text);
    const known = this.known.get(owner ?? text);
    if (known && 'levels' in known) return depth + known.levels > LIMITS.referenceDepth ? tooDeep(depth) : known;
    if (known && depth >= (known.metAt ?? 0)) return known;

    // Whatever comes back to this value before it is known has gone round a cycle.
    if (owner) this.known.set(owner, refused(phrase('referenceCycle', { name: owner.name })));
    const outcome = this.expand({ template: new Template(text), owner }, depth);
    this.known.set(owner ?? text, 'metAt' in outcome ? { ...outcome, metAt: depth } : outcome);
    return outcome;
  }

  private expand(scope: Scope, depth: number, span?: Span): Outcome {
    let [text, isSecret, levels] = ['', false, 0];
    for (const part of scope.template.parts(span)) {
      const next = typeof part === 'string' ? plain(part) : this.follow(part, scope, depth + 1);
      if ('error' in next) return next;
      if (text.length + next.text.length > LIMITS.expandedCharacters) return { error: tooLong() };
      text += next.text;
      isSecret ||= next.isSecret;
      levels = Math.max(levels, next.levels);
    }
    return { text, isSecret, levels };
  }

  private follow({ name, fallback }: Reference, scope: Scope, depth: number): Outcome {
    if (depth > LIMITS.referenceDepth) return tooDeep(depth);
    this.followed.add(name);
    const value = this.variable(name, scope.owner, depth);
    if (value && 'error' in value) return value;
    if (value?.text) return { ...value, isSecret: value.isSecret || this.isSecret(name), levels: value.levels + 1 };

    const instead = fallback ? this.expand(scope, depth, fallback) : value;
    if (!instead) return refused(phrase('unsetReference', { name }));
    return 'error' in instead ? instead : { ...instead, levels: Math.max(instead.levels, value?.levels ?? 0) + 1 };
  }

  /** What the environment gives is never expanded. Where that is empty, it gives way to the env files. */
  private variable(name: string, within: Assignment | undefined, depth: number): Outcome | undefined {
    const given = this.environment(name);
    if (given) return plain(given);
    const assignment = (this.definitions ??= new Definitions(this.assignments)).of(name, within);
    if (assignment) return this.resolve(assignment.value, assignment, depth);
    return given === undefined ? undefined : plain('');
  }
}

/** The names that a text refers to, each once. */
export function referencedNames(text: string): string[] {
  return [...new Set(new Template(text).names())];
}
