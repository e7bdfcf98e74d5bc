import { invalidValue } from '../converters/invalid-value';
import { directoryOf } from '../host/paths';
import { invalidFile, type FileRef } from '../host/read-text';
import { childOf } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Field } from '../model/model';
import type { Origin } from '../model/origin';
import type { Subcommand } from '../model/commands/subcommands';
import { phrase } from '../problems/phrase';
import type { Source } from '../problems/problem';
import { Refusal } from '../problems/refusal';
import type { Entry, Mapping, Value } from '../formats/document';
import { commandsAround, foldKey, keyIndexOf, keysWithin } from './key-index';
import type { Gathering, Taker } from './taker';

/** A value that a config file has for a field. */
export interface Setting {
  readonly taker: Taker;
  readonly field: Field;
  readonly value: Value;
  readonly origin: Origin;
}

/** A command's part of a file. */
interface Section {
  readonly node: CommandNode;
  /** The keys so far, each with the line that it stood on. */
  readonly seen: Map<Field | string, number>;
}

/** Where a mapping stands: the folded path within its command's section, and the whole path as it was written. */
interface Place {
  readonly section: Section;
  readonly folded: string;
  readonly written: string;
}

/** Sorts one file's keys into settings for the chosen commands, and problems. It converts nothing. */
export class ConfigWalk {
  /** The deepest section's first, since it beats the same key above it. */
  readonly settings: Setting[] = [];
  private readonly chosen: readonly CommandNode[];

  constructor(
    private readonly gathering: Gathering,
    private readonly file: FileRef,
    private readonly rank: number,
    top: Mapping,
  ) {
    this.chosen = gathering.takers.at(-1)!.node.chain;
    this.walk(top, { section: { node: this.chosen[0]!, seen: new Map() }, folded: '', written: '' });
    this.settings.sort((one, other) => one.origin.rank - other.origin.rank);
  }

  private walk({ entries }: Mapping, place: Place): void {
    for (const entry of entries) {
      if (place.written === '' && entry.key === '$schema') continue;
      const path = place.folded + foldKey(entry.key);
      const command = place.folded === '' ? this.commandAt(place.section.node, path) : undefined;
      const isCommandSection =
        command && entry.value.kind === 'mapping' && !this.takesMapping(place.section.node, path);
      if (!isCommandSection && this.visitKey(entry, path, place)) continue;
      if (command) this.visitCommand(entry, command, place);
      else this.reportUnknown(entry, place);
    }
  }

  private commandAt(node: CommandNode, path: string): Subcommand | undefined {
    return node.subcommands?.all.find(({ name }) => foldKey(name) === path);
  }

  /** A field and a subcommand may share a name; a mapping then goes to the field only if that can hold one. */
  private takesMapping(node: CommandNode, path: string): boolean {
    return this.takersAt(node, path).some(({ taker, field }) => {
      const { shape, reader } = taker.types.of[field.slot]!;
      return shape === 'map' || !!reader.adopt;
    });
  }

  /** The instances that take a key in this command's section. A parent does not take its subcommand's own keys. */
  private takersAt(node: CommandNode, path: string): { taker: Taker; field: Field }[] {
    const depth = this.chosen.indexOf(node);
    if (depth < 0) return [];
    const lazyDepth = this.chosen.findIndex(({ entry }, at) => at > depth && entry?.load);
    const found = this.gathering.takers.flatMap((taker) => {
      const field = keyIndexOf(taker.node.model).fields.get(path);
      // A lazy command's own keys belong in its section; above it stand only those that it inherits.
      const isLazyOwn =
        lazyDepth >= 0 && this.chosen.indexOf(taker.node) >= lazyDepth && !this.isInherited(taker, lazyDepth, path);
      return field && !isLazyOwn ? [{ taker, field }] : [];
    });
    const below = found.filter(({ taker }) => this.chosen.indexOf(taker.node) >= depth);
    return below.length > 0 ? below : found.slice(-1);
  }

  private isInherited(taker: Taker, lazyDepth: number, path: string): boolean {
    const { target, model } = this.chosen[lazyDepth - 1]!;
    return taker.node.target.prototype instanceof target && keyIndexOf(model).fields.has(path);
  }

  /** False if no command knows the key. */
  private visitKey(entry: Entry, path: string, place: Place): boolean {
    const { node } = place.section;
    const takers = this.takersAt(node, path);
    if (takers.length > 0) {
      if (!this.isFirst(takers[0]!.field, entry, place) || entry.value.kind === 'null') return true;
      const origin = this.originOf(entry, place);
      for (const { taker, field } of takers) this.settings.push({ taker, field, value: entry.value, origin });
      return true;
    }
    for (const { model } of commandsAround(node)) {
      const { fields, sections } = keyIndexOf(model);
      const field = fields.get(path);
      if (field) this.isFirst(field, entry, place);
      else if (sections.has(path))
        this.visitSection(entry, path, place, { section: place.section, folded: `${path}.` });
      else continue;
      return true;
    }
    return false;
  }

  private visitCommand(entry: Entry, command: Subcommand, place: Place): void {
    const { node } = place.section;
    const chosen = this.chosen.find((one) => one.parent === node && one.entry === command);
    const child = chosen ?? (command.load ? undefined : childOf(node, command));
    if (child)
      this.visitSection(entry, `command ${command.name}`, place, {
        section: { node: child, seen: new Map() },
        folded: '',
      });
  }

  private visitSection(entry: Entry, identity: string, outer: Place, inner: Omit<Place, 'written'>): void {
    const { key, value } = entry;
    if (!this.isFirst(identity, entry, outer) || value.kind === 'null') return;
    if (value.kind === 'mapping') return this.walk(value, { ...inner, written: `${outer.written}${key}.` });
    const { subject, source } = this.originOf(entry, outer);
    this.gathering.findings.add({
      ...invalidValue(new Refusal(phrase('expectedMapping')), undefined, subject),
      source,
    });
    this.gathering.missFile('config');
  }

  private isFirst(identity: Field | string, { key, line, isMerged }: Entry, { section }: Place): boolean {
    const first = section.seen.get(identity);
    if (first === undefined) section.seen.set(identity, line);
    else if (!isMerged)
      this.gathering.findings.add(invalidFile(this.file, line, phrase('repeatedKey', { key, line: first })).finding);
    return first === undefined;
  }

  private originOf({ key, line }: Entry, { section, written }: Place): Origin {
    const name = written + key;
    const source: Source = { kind: 'file', name, file: this.file.shown, line };
    const rank = this.rank + 1 / (2 + this.chosen.indexOf(section.node));
    return { subject: name, rank, source, directory: directoryOf(this.file.path) };
  }

  private reportUnknown(entry: Entry, place: Place): void {
    const { section, folded, written } = place;
    if (section.node.program.ignoreUnknownKeys) return;
    // `{token:abc}` is one key in YAML, and what follows the colon may be a secret.
    const key = entry.key.replace(/(?<=[:=]).+/s, '…');
    this.gathering.findings.add({
      code: 'unknown-key',
      facts: { key: written + key },
      source: { kind: 'file', name: written + key, file: this.file.shown, line: entry.line },
      near: { typed: key, candidates: () => keysWithin(section.node, folded) },
    });
  }
}
