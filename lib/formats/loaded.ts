import { invalidFile, type FileRef } from '../host/read-text';
import { Halt } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { reasonOf } from '../problems/refusal';
import { DocumentGuard, type Mapping, type Value } from './document';

/** What was not read from a text has no lines. */
const line = 0;

/** Judged by the length of its prototype chain, since each realm has an `Object.prototype` of its own. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Copies a program's own value into a document, so that a bind shares nothing with it. */
class Copier {
  private readonly path: (string | number)[] = [];
  private readonly open = new Set<object>();

  constructor(private readonly guard: DocumentGuard) {}

  value(given: unknown): Value {
    this.guard.count();
    if (given === null || given === undefined) return { kind: 'null', text: 'null', line };
    if (typeof given === 'string') return { kind: 'string', text: given, line };
    if (typeof given === 'boolean') return { kind: 'boolean', text: String(given), line };
    if (Number.isFinite(given)) return { kind: 'number', text: String(given), line };
    if (!Array.isArray(given) && !isPlainObject(given)) throw this.invalid('notJsonValue');
    if (this.open.has(given)) throw this.invalid('holdsItself');
    this.guard.enter(this.open.add(given).size, line);
    const copy = this.container(given);
    this.open.delete(given);
    return copy;
  }

  private container(given: unknown[] | Record<string, unknown>): Value {
    // `Array.from` visits the holes of a sparse array, which `map` would leave.
    if (Array.isArray(given)) return { kind: 'list', items: Array.from(given, (item, at) => this.at(at, item)), line };
    const entries = Object.keys(given).map((key) => ({ key, line, value: this.at(key, given[key]) }));
    return { kind: 'mapping', entries, line };
  }

  private at(key: string | number, given: unknown): Value {
    this.path.push(key);
    const copy = this.value(given);
    this.path.pop();
    return copy;
  }

  private invalid(reason: 'notJsonValue' | 'holdsItself'): Halt {
    return invalidFile(this.guard.file, undefined, phrase(reason, { key: this.path.join('.') }));
  }
}

/** What a config entry's `load()` gave, as a JSON file would be read, with 0 for each line. Throws a `Halt`. */
export function documentOfLoaded(value: unknown, file: FileRef): Mapping {
  try {
    if (!isPlainObject(value)) throw invalidFile(file, undefined, phrase('notPlainObject'));
    return new Copier(new DocumentGuard(file)).value(value) as Mapping;
  } catch (thrown) {
    if (thrown instanceof Halt) throw thrown;
    // A getter is as much the program's own code as `load` is.
    throw new Halt({ code: 'unreadable-file', facts: { file: file.shown, reason: reasonOf(thrown) } });
  }
}
