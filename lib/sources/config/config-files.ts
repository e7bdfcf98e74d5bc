import type { ConfigLoadEntry, ConfigPathEntry } from '../../decorators/file-entries';
import type { Mapping } from '../../formats/document';
import { documentOfLoaded } from '../../formats/loaded';
import { readDocument } from '../../formats/read-document';
import { directoryOf, resolvePath } from '../../host/paths';
import { invalidFile, unreadable, type FileRef } from '../../host/read-text';
import type { Call } from '../../model/call';
import { RANK, type Origin } from '../../model/origin';
import { awaited, type Steps } from '../../model/steps';
import { findingOf, Findings, Halt, type Finding } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import type { Quote } from '../../problems/quote';
import { reasonOf } from '../../problems/refusal';
import { findFile } from '../find-file';
import type { Sources } from '../sources';
import { ConfigFile } from './config-file';
import { commandScope } from './key-scope';
import type { Document } from './settings';

/** A file that a `config` option names. */
export interface NamedFile {
  readonly path: Quote;
  /** How problems and sources show it. */
  readonly shown: string;
  readonly field: string;
  /** Where the name was given. The initializer's has no such place, and its file may be missing. */
  readonly origin: Origin | undefined;
  readonly rank: number;
}

type Opened = Omit<Document, 'rank'> & { readonly top: Mapping };

/** The mapping under a top-level key, or `undefined` if there is no such key. */
function sectionOf(top: Mapping | undefined, section: string | undefined, file: FileRef): Mapping | undefined {
  if (section === undefined) return top;
  const entry = top?.entries.find(({ key }) => key === section);
  if (!entry || entry.value.kind === 'null') return undefined;
  if (entry.value.kind !== 'mapping') throw invalidFile(file, entry.line, phrase('notSection', { section }));
  return entry.value;
}

function openPath(entry: ConfigPathEntry, { references }: Sources, call: Call): Opened | undefined {
  const { section } = entry;
  const read = (file: FileRef): Mapping | undefined => sectionOf(readDocument(file), section, file);
  const whyUnfit = section === undefined ? undefined : phrase('sectionMissing', { section });
  const found = findFile(entry, 'file', call.directory, read, whyUnfit);
  return found && { file: found.file, top: found.content, directory: directoryOf(found.file.path), references };
}

function* openLoaded(entry: ConfigLoadEntry, call: Call): Steps<Opened | undefined> {
  const { name, required } = entry;
  const file: FileRef = { kind: 'file', path: name, shown: name };
  let loaded;
  try {
    loaded = yield* awaited(entry.load(), { target: call.root.target, fault: `has an async load for '${name}'` });
  } catch (thrown) {
    throw new Halt({ code: 'unreadable-file', facts: { file: name, reason: reasonOf(thrown) } });
  }
  if (loaded === undefined && required) throw unreadable(file, phrase('nothingLoaded'));
  return loaded === undefined ? undefined : { file, top: documentOfLoaded(loaded, file) };
}

function openNamed({ path, shown, origin }: NamedFile, { references }: Sources, call: Call): Opened | undefined {
  const whole = resolvePath(origin?.directory ?? call.directory, path.quoted);
  const file: FileRef = { kind: 'file', path: whole, shown, namedBy: origin?.subject };
  const top = readDocument(file);
  if (!top && origin) throw unreadable(file, phrase('fileMissing'));
  return top && { file, top, directory: directoryOf(whole), references };
}

/** That a named file cannot be read is a problem of the value that named it. */
function blamedOnName(finding: Finding, { path, field, origin }: NamedFile): Finding {
  if (finding.code !== 'unreadable-file' || !origin) return finding;
  return {
    ...finding,
    facts: { ...finding.facts, file: path },
    field,
    position: origin.position,
    source: origin.source,
  };
}

/** Config files that are being added to some sources. */
class Additions {
  private readonly files: ConfigFile[] = [];
  private readonly findings: Findings;
  private isPartial: boolean;

  constructor(private readonly sources: Sources) {
    this.findings = new Findings().addAll(sources.configTrouble?.findings);
    this.isPartial = !!sources.configTrouble?.isPartial;
  }

  add(opened: Opened | undefined, rank: number): void {
    if (!opened) return;
    const scope = commandScope(this.sources.forms);
    const file = new ConfigFile({ ...opened, rank }, opened.top, scope, this.findings);
    this.isPartial ||= file.isPartial;
    this.files.push(file);
  }

  miss(finding: Finding): void {
    this.findings.add(finding);
    this.isPartial = true;
  }

  done(): Sources {
    const { sources, files, findings, isPartial } = this;
    const configs = [...sources.configs, ...files].sort((one, other) => one.rank - other.rank);
    return { ...sources, configs, configTrouble: { findings, isPartial } };
  }
}

/** Adds `configFiles`, of which a later one is stronger. */
export function* withConfigFiles(sources: Sources, call: Call): Steps<Sources> {
  const additions = new Additions(sources);
  for (const [at, item] of (call.root.program.configFiles ?? []).entries()) {
    const entry = typeof item === 'string' ? { path: item } : item;
    try {
      additions.add(entry.load ? yield* openLoaded(entry, call) : openPath(entry, sources, call), RANK.configFile - at);
    } catch (thrown) {
      additions.miss(findingOf(thrown));
    }
  }
  return additions.done();
}

/** Adds the files that a `config` option names. */
export function withNamedFiles(sources: Sources, named: readonly NamedFile[], call: Call): Sources {
  const additions = new Additions(sources);
  for (const file of named) {
    try {
      additions.add(openNamed(file, sources, call), file.rank);
    } catch (thrown) {
      additions.miss(blamedOnName(findingOf(thrown), file));
    }
  }
  return additions.done();
}
