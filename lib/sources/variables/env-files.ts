import { parseDotenv, type Assignment } from '../../formats/dotenv';
import { readLines, type FileRef } from '../../host/read-text';
import type { Call } from '../../model/call';
import { RANK, type Origin } from '../../model/origin';
import { findingOf, Findings } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import { findFile } from '../find-file';
import { loadReferences } from '../references-door';
import type { Sources } from '../sources';
import type { VariableSet, VariableText } from './variable-set';
import { Variables, type FileReaders } from './variables';

interface EnvFile {
  readonly file: FileRef;
  readonly assignments: readonly Assignment[];
}

type Reading = (assignment: Assignment, file: FileRef) => VariableText;

class EnvFileSet implements VariableSet {
  /** The last of a repeated name wins. */
  private readonly byName: Map<string, Assignment>;

  constructor(
    private readonly content: EnvFile,
    private readonly rank: number,
    private readonly reading: Reading,
  ) {
    this.byName = new Map(content.assignments.map((assignment) => [assignment.name, assignment]));
  }

  names(): string[] {
    return [...this.byName.keys()];
  }

  written(name: string): string | undefined {
    return this.byName.get(name)?.value;
  }

  read(name: string): VariableText | undefined {
    const assignment = this.byName.get(name);
    return assignment && this.reading(assignment, this.content.file);
  }

  originOf(name: string): Origin {
    const source = { kind: 'env', name, file: this.content.file.shown, line: this.byName.get(name)?.line } as const;
    return { subject: name, rank: this.rank, source };
  }
}

function readEnvFiles(call: Call, findings: Findings): EnvFile[] {
  return (call.root.program.envFiles ?? []).flatMap((item) => {
    try {
      const found = findFile(typeof item === 'string' ? { path: item } : item, 'env', call.directory, readLines);
      if (!found) return [];
      const { assignments, findings: own } = parseDotenv(found.content, found.file);
      own.forEach((finding) => findings.add(finding));
      return { file: found.file, assignments };
    } catch (thrown) {
      findings.add(findingOf(thrown));
      return [];
    }
  });
}

/** Takes a value as it is written, and warns of one that was plainly meant to be expanded. */
function warningOfReferences(assignments: readonly Assignment[]): Reading {
  let assigned: ReadonlySet<string> | undefined;
  const isAssigned = (name: string): boolean => (assigned ??= new Set(assignments.map((one) => one.name))).has(name);
  return ({ name, value, isLiteral }, file) => {
    const refers = !isLiteral && value.includes('${') && loadReferences().referencedNames(value).some(isAssigned);
    return {
      text: value,
      warning: refers ? phrase('unexpandedWarning', { variable: name, file: file.shown }) : undefined,
    };
  };
}

/** Adds `envFiles`, of which a later one is stronger, and what `expandVariables` needs. */
export function withEnvFiles(sources: Sources, call: Call, readers: FileReaders): Sources {
  const { expandVariables } = call.root.program;
  const findings = new Findings();
  const files = readEnvFiles(call, findings);
  const assignments = files.flatMap((file) => file.assignments);
  const references = expandVariables ? loadReferences().referencesAmong(sources, assignments) : undefined;
  const asWritten: Reading =
    expandVariables === undefined ? warningOfReferences(assignments) : ({ value }) => ({ text: value });
  const reading: Reading = references ? (assignment) => references.ofAssignment(assignment) : asWritten;
  const sets = files.toReversed().map((file, at) => new EnvFileSet(file, RANK.envFile + at, reading));
  return {
    ...sources,
    variables: [...sources.variables, ...sets.map((set) => new Variables(set, sources.forms, call, () => readers))],
    references,
    envTrouble: { findings, isPartial: findings.count > 0 },
  };
}
