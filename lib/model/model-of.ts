import { checkOf } from '../constraints/constraint';
import { isGroupRule, type GroupRule } from '../constraints/group-rules';
import type { Class } from '../converters/value-type';
import { designTypeOf } from '../decorators/metadata';
import { lineageOf, ownRecordOf } from '../decorators/records';
import type { NestedSpec } from '../decorators/specs';
import { definitionError, type Mistake } from '../problems/definition-error';
import { findStorages, typeDecoratorOf } from './class-transformer';
import { fieldOf } from './field-of';
import { membersOf, type Member } from './members';
import type { Field, Holder, Model } from './model';
import { classDecorators } from './rules/class-decorators';
import { compatibleDecorators } from './rules/compatible-decorators';
import { decoratorPlacement } from './rules/decorator-placement';
import { groupRuleFields } from './rules/group-rule-fields';
import { knownKeys } from './rules/known-keys';
import { nestableClass } from './rules/nestable-class';

const MEMBER_RULES = [decoratorPlacement, knownKeys, compatibleDecorators];
const models = new WeakMap<Class, Model>();

interface Parts {
  readonly holders: Holder[];
  readonly fields: Field[];
  readonly rules: { holder: Holder; rule: GroupRule }[];
}

export function refuse(target: Class, mistakes: readonly Mistake[]): void {
  if (mistakes.length > 0) throw definitionError(target, ...mistakes);
}

function addNested(parts: Parts, parent: Holder, member: Member, spec: NestedSpec): void {
  const type =
    spec.type ??
    typeDecoratorOf(findStorages(), parent.target, member.name) ??
    designTypeOf(member.declarer.prototype, member.name);
  refuse(parent.target, nestableClass(type, member.name, parent));
  const prefix = spec.prefix ?? member.name;
  addHolder(parts, {
    target: type as Class,
    parent,
    member: member.name,
    path: `${parent.path}${member.name}.`,
    prefixes: prefix ? [...parent.prefixes, prefix] : parent.prefixes,
    group: spec.group ?? parent.group,
    constraints: member.constraints,
  });
}

function addHolder(parts: Parts, place: Omit<Holder, 'slot' | 'predicates'> & Pick<Member, 'constraints'>): void {
  const { target } = place;
  const members = membersOf(target);
  const memberMistakes = members.flatMap((member) => MEMBER_RULES.flatMap((rule) => rule(member)));
  refuse(target, [...classDecorators(target), ...memberMistakes]);

  const constraints = [
    ...lineageOf(target).flatMap((owner) => ownRecordOf(owner)?.constraints ?? []),
    ...place.constraints,
  ];
  const predicates = constraints.flatMap((constraint) => checkOf(constraint) ?? []);
  const holder: Holder = { ...place, slot: parts.holders.length, predicates };
  parts.holders.push(holder);
  for (const rule of constraints.filter(isGroupRule)) parts.rules.push({ holder, rule });
  for (const member of members) {
    const [first] = member.declarations;
    if (first?.decorator === 'Nested') addNested(parts, holder, member, first.spec);
    else parts.fields.push(fieldOf(member, holder, parts.fields.length));
  }
}

function buildModel(target: Class): Model {
  const parts: Parts = { holders: [], fields: [], rules: [] };
  addHolder(parts, {
    target,
    parent: undefined,
    member: '',
    path: '',
    prefixes: [],
    group: undefined,
    constraints: [],
  });
  const { holders, fields, rules } = parts;
  const fieldsByName = new Map(fields.map((field) => [field.name, field]));
  for (const { holder, rule } of rules) refuse(holder.target, groupRuleFields(rule, holder, fieldsByName));
  return {
    target,
    holders,
    fields,
    fieldsByName,
    options: fields.flatMap(({ options }) => options),
    positionals: fields.filter(({ positional }) => positional),
    groupRules: rules.map(({ holder, rule }) => ({
      kind: rule.kind,
      fields: rule.fields.map((name) => fieldsByName.get(holder.path + name)!),
    })),
    secrets: fields.filter(({ spec }) => spec.secret),
    prompted: fields.filter(({ spec }) => spec.prompt),
    configOptions: fields.filter(({ spec }) => spec.config),
    statesVariables: fields.some(({ spec }) => spec.env),
    statesOnce: fields.some(({ spec }) => spec.once),
    hasPredicates: holders.some(({ predicates }) => predicates.length > 0),
    types: undefined,
  };
}

/** The class's model, built and checked on first use. Throws a `DefinitionError`. */
export function modelOf(target: Class): Model {
  let model = models.get(target);
  if (!model) models.set(target, (model = buildModel(target)));
  return model;
}
