import { checkOf } from '../../constraints/constraint';
import type { FlagSpec, OptionSpec } from '../../decorators/specs';
import { kebabCase } from '../../syntax/kebab-case';
import { boundsOf } from './arity';
import type { Member } from './members';
import type { Field, FieldSpec, Holder, OptionModel, Role } from '../model';

function roleOfFlag({ count, value }: FlagSpec, isMethod: boolean): Role {
  if (isMethod) return 'call';
  if (count) return 'count';
  return value === undefined ? 'switch' : 'constant';
}

export function hasSpelling({ long, short, aliases }: OptionModel): boolean {
  return long !== undefined || short !== undefined || aliases.length > 0;
}

function optionOf(field: Field, role: Role, spec: OptionSpec & FlagSpec): OptionModel {
  const { lead } = field.holder;
  // Short names and aliases take no prefix, so they would clash if the class were nested twice. A long name stands in.
  const hasLong = spec.long !== false || (lead !== '' && !!(spec.short ?? spec.aliases?.length));
  const usualWords = role === 'value' && spec.implicit === undefined ? 1 : 0;
  const { min, max } = boundsOf(spec.arity ?? usualWords);
  return {
    field,
    role,
    spec,
    long: hasLong ? lead + (spec.long || kebabCase(field.member)) : undefined,
    short: lead ? undefined : spec.short,
    aliases: lead ? [] : (spec.aliases ?? []),
    isStandalone: !!spec.standalone,
    hyphenValues: spec.hyphenValues,
    implicit: spec.implicit,
    takesAttached: role !== 'constant' && role !== 'call',
    min,
    max,
  };
}

function mergedSpec({ declarations }: Member): FieldSpec {
  const specs = declarations.map(({ spec }: { spec: object }): FieldSpec =>
    (spec as FieldSpec).implicit === undefined ? spec : { ...spec, arity: undefined },
  );
  if (specs.length === 1) return specs[0]!;
  return Object.fromEntries(
    specs
      .flatMap(Object.entries)
      .filter(([, value]) => value !== undefined)
      .reverse(),
  );
}

export function fieldOf(member: Member, holder: Holder, slot: number): Field {
  const options: OptionModel[] = [];
  const field = {
    slot,
    name: holder.path + member.name,
    member: member.name,
    holder,
    declarer: member.declarer,
    isMethod: member.kind === 'method',
    spec: mergedSpec(member),
    options,
    positional: member.declarations.find((one) => one.decorator === 'Positional')?.spec,
    takesWords: false,
    entries: undefined,
    checks: member.constraints.map((constraint) => checkOf(constraint)!),
  };
  member.declarations.forEach(({ decorator, spec }) => {
    if (decorator === 'Option') options.push(optionOf(field, 'value', spec));
    if (decorator === 'Flag') options.push(optionOf(field, roleOfFlag(spec, field.isMethod), spec));
  });
  field.takesWords = !!field.positional || options.some(hasSpelling);
  return field;
}

/** Whether only flags supply it, so that it takes no value of its own choosing. */
export function isFlag({ options, positional }: Field): boolean {
  return !positional && options.length > 0 && options.every(({ role }) => role !== 'value');
}
