import { childOf } from '../../model/commands/child-of';
import type { CommandNode } from '../../model/commands/command-node';
import { commandsAround } from '../../model/commands/commands-around';
import { keysOf } from '../../model/fields/names';
import type { Form } from '../../model/form';
import type { Field, Model } from '../../model/model';
import { foldKey, keyIndexOf } from './key-index';

/** A field of this bind that a key supplies. */
export interface Taker {
  readonly form: Form;
  readonly field: Field;
}

/** What the keys mean in one command's section of a file, or in one entry. A path is folded, as `db.maxretries`. */
export interface KeyScope {
  /** How many chosen commands stand above its own; -1 for a command that was not chosen. */
  readonly depth: number;
  readonly ignoresUnknown: boolean;
  takersOf(path: string, isMapping: boolean): Taker[];
  /** Whether an instance of this bind has a nested class there. */
  nestsAt(path: string): boolean;
  /** The models whose keys may stand here, whether or not they were chosen. */
  models(): Iterable<Model>;
  /** The scope of the subcommand of that name. A lazy one that was not chosen is `'unloaded'`. */
  commandAt(path: string): KeyScope | 'unloaded' | undefined;
  /** The names of subcommands, for suggestions. */
  commandNames(): string[];
}

/** The keys that may stand directly under a folded path, for suggestions. */
export function keysWithin(scope: KeyScope, folded: string): string[] {
  const depth = folded.split('.').length - 1;
  const paths = [...scope.models()].flatMap(({ fields }) => fields.filter(({ spec }) => !spec.hidden).flatMap(keysOf));
  const keys = paths.filter((path) => foldKey(path.join('.')).startsWith(folded)).map((path) => path[depth]!);
  return depth === 0 ? [...keys, ...scope.commandNames()] : keys;
}

function takersIn(form: Form, path: string): Taker[] {
  const field = keyIndexOf(form.model).fields.get(path);
  return field ? [{ form, field }] : [];
}

export function entryScope(form: Form): KeyScope {
  return {
    depth: 0,
    ignoresUnknown: !!form.node.program.ignoreUnknownKeys,
    takersOf: (path) => takersIn(form, path),
    nestsAt: (path) => keyIndexOf(form.model).sections.has(path),
    models: () => [form.model],
    commandAt: () => undefined,
    commandNames: () => [],
  };
}

class CommandScope implements KeyScope {
  readonly depth: number;
  readonly ignoresUnknown: boolean;
  private readonly chosen: readonly CommandNode[];

  constructor(
    private readonly node: CommandNode,
    private readonly forms: readonly Form[],
  ) {
    this.chosen = forms.at(-1)!.node.chain;
    this.depth = this.chosen.indexOf(node);
    this.ignoresUnknown = !!node.program.ignoreUnknownKeys;
  }

  /** A parent does not take a key in its subcommand's section, unless no command from there down has it. */
  takersOf(path: string, isMapping: boolean): Taker[] {
    const isBelow = ({ node }: Form): boolean => this.chosen.indexOf(node) >= this.depth;
    const found = this.formsAt(path, 'fields').flatMap((form) => takersIn(form, path));
    const below = found.filter(({ form }) => isBelow(form));
    if (below.length > 0) return below;
    return isMapping && this.formsAt(path, 'sections').some(isBelow) ? [] : found.slice(-1);
  }

  nestsAt(path: string): boolean {
    return this.formsAt(path, 'sections').length > 0;
  }

  *models(): Generator<Model> {
    for (const { model } of commandsAround(this.node)) yield model;
  }

  commandAt(path: string): KeyScope | 'unloaded' | undefined {
    const named = this.node.subcommands?.all.filter(({ name }) => foldKey(name) === path) ?? [];
    const chosen = this.chosen.find(({ parent, entry }) => parent === this.node && named.includes(entry!));
    const [entry] = named;
    if (!entry) return undefined;
    return !chosen && entry.load ? 'unloaded' : new CommandScope(chosen ?? childOf(this.node, entry), this.forms);
  }

  commandNames(): string[] {
    return (this.node.subcommands?.all ?? []).filter(({ spec }) => !spec.hidden).map(({ name }) => name);
  }

  /** A lazy command's own keys belong in its section; above it stand only those that it inherits. */
  private formsAt(path: string, kind: 'fields' | 'sections'): Form[] {
    const { chosen, depth } = this;
    if (depth < 0) return [];
    const lazyDepth = chosen.findIndex(({ entry }, at) => at > depth && entry?.load);
    const has = (model: Model): boolean => keyIndexOf(model)[kind].has(path);
    return this.forms.filter(({ node, model }) => {
      if (lazyDepth < 0 || chosen.indexOf(node) < lazyDepth) return has(model);
      const above = chosen[lazyDepth - 1]!;
      return has(model) && node.target.prototype instanceof above.target && has(above.model);
    });
  }
}

/** The top of a config file. */
export function commandScope(forms: readonly Form[]): KeyScope {
  return new CommandScope(forms[0]!.node.chain[0]!, forms);
}
