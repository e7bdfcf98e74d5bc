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

function optionOf(field: Field, role: Role, spec: OptionSpec & FlagSpec): OptionModel {
  const { prefixes } = field.holder;
  // Short names and aliases take no prefix, so they would clash if the class were nested twice.
  const isPrefixed = prefixes.length > 0;
  const own = spec.long === false ? undefined : (spec.long ?? kebabCase(field.member));
  const takesWords = role === 'value' && spec.implicit === undefined;
  const { min, max } = boundsOf(takesWords ? (spec.arity ?? 1) : 0);
  return {
    field,
    role,
    spec,
    long: isPrefixed
      ? prefixes
          .map(kebabCase)
          .concat(own ?? kebabCase(field.member))
          .join('-')
      : own,
    short: isPrefixed ? undefined : spec.short,
    aliases: isPrefixed ? [] : (spec.aliases ?? []),
    takesAttached: role !== 'constant' && role !== 'call',
    isStandalone: !!spec.standalone,
    hyphenValues: spec.hyphenValues,
    min,
    max,
  };
}

function mergedSpec({ declarations }: Member): FieldSpec {
  if (declarations.length === 1) return declarations[0]!.spec as FieldSpec;
  const stated = declarations.flatMap(({ spec }) => Object.entries(spec)).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.reverse());
}

export function fieldOf(member: Member, holder: Holder, slot: number): Field {
  const options: OptionModel[] = [];
  const field: Field = {
    slot,
    name: holder.path + member.name,
    member: member.name,
    holder,
    declarer: member.declarer,
    isMethod: member.kind === 'method',
    spec: mergedSpec(member),
    options,
    positional: member.declarations.find((one) => one.decorator === 'Positional')?.spec,
    checks: member.constraints.map((constraint) => checkOf(constraint)!),
  };
  member.declarations.forEach(({ decorator, spec }) => {
    if (decorator === 'Option') options.push(optionOf(field, 'value', spec));
    if (decorator === 'Flag') options.push(optionOf(field, roleOfFlag(spec, field.isMethod), spec));
  });
  return field;
}
