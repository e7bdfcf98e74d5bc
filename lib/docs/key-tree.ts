import type { EntriesOutline, FieldOutline, Outline } from '../outline/outline';
import { foldKey } from '../sources/config/key-index';

/** A key of one mapping. Fields, nested classes and commands may share it, so it can have several meanings. */
export interface Key {
  /** Its usual spelling. */
  readonly name: string;
  readonly fields: FieldOutline[];
  /** For a key with dots in it, the keys in sections that it stands for. */
  readonly shortcutFor: Set<Key>;
  section?: Section;
  /** Whether an editor is to suggest it. A field's other names are only accepted. */
  isOffered: boolean;
}

/** One mapping of a config file. */
export interface Section {
  /** By their folded names. */
  readonly keys: Map<string, Key>;
  description?: string;
}

/** One of the keys of a field. */
interface Claim {
  readonly field: FieldOutline;
  readonly path: readonly string[];
}

function keyIn({ keys }: Section, name: string): Key {
  const folded = foldKey(name);
  if (!keys.has(folded)) keys.set(folded, { name, fields: [], shortcutFor: new Set(), isOffered: false });
  return keys.get(folded)!;
}

const sectionOf = (key: Key): Section => (key.section ??= { keys: new Map() });

function addClaim(top: Section, { field, path }: Claim): void {
  const sections = [top];
  path.forEach((name, depth) => {
    const key = keyIn(sections[depth]!, name);
    key.isOffered ||= path === field.keys[0] && !field.hidden;
    sections.slice(0, depth).forEach((outer, from) => {
      keyIn(outer, path.slice(from, depth + 1).join('.')).shortcutFor.add(key);
    });
    if (depth < path.length - 1) sections.push(sectionOf(key));
    else key.fields.push(field);
  });
}

function claimsOf(fields: readonly FieldOutline[]): Claim[] {
  return fields.flatMap((field) => field.keys.map((path) => ({ field, path })));
}

/** A key may stand above the section of its command, unless that command is lazy. */
function claimsBelow({ commands }: Outline): Claim[] {
  const eager = commands.filter(({ lazy }) => !lazy);
  return eager.flatMap(({ outline }) => [...claimsOf(outline!.fields), ...claimsBelow(outline!)]);
}

function addCommand(section: Section, outline: Outline, above: readonly Claim[]): void {
  const foldedPath = ({ path }: Claim): string => foldKey(path.join('.'));
  const own = claimsOf(outline.fields);
  const taken = new Set(own.map(foldedPath));
  const onPath = [...own, ...above.filter((claim) => !taken.has(foldedPath(claim)))];
  for (const claim of [...onPath, ...claimsBelow(outline)]) addClaim(section, claim);
  for (const { name, description, hidden, outline: child } of outline.commands) {
    const key = keyIn(section, name);
    key.isOffered ||= !hidden;
    sectionOf(key).description ??= description;
    addCommand(sectionOf(key), child!, onPath);
  }
}

/** Every key that an entry of a list or map of classes may have. */
export function entryKeysOf({ fields }: EntriesOutline): Section {
  const top: Section = { keys: new Map() };
  for (const claim of claimsOf(fields)) addClaim(top, claim);
  return top;
}

/** Every key that a program's config file may have. */
export function keyTreeOf(root: Outline): Section {
  const top: Section = { keys: new Map(), description: root.description };
  addCommand(top, root, []);
  return top;
}
