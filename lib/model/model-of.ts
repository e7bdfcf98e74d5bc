import type { Class } from '../converters/value-type';
import { lineageOf, ownRecordOf } from '../decorators/records';
import type { NestedSpec } from '../decorators/specs';
import { refuse } from '../problems/definition-error';
import { classRulesOf } from './fields/class-rules';
import { fieldOf, hasSpelling } from './fields/field-of';
import { implicationsOf } from './fields/implications';
import { membersOf, type Member } from './fields/members';
import { nestedPlace, nestedTypeOf, sectionNameOf, type HolderPlace } from './fields/nesting';
import type { Field, GroupRuleModel, Holder, Model } from './model';
import { classDecorators } from './rules/class-decorators';
import { compatibleDecorators } from './rules/compatible-decorators';
import { decoratorPlacement } from './rules/decorator-placement';
import { keyMistakes } from './rules/known-keys';
import { nestableClass } from './rules/nestable-class';
import { MEMBER_KEYS } from './rules/spec-keys';

const models = new WeakMap<Class, Model>();

/** Collects the holders and fields of a class and of those that it nests. */
class Draft {
  readonly holders: Holder[] = [];
  readonly fields: Field[] = [];
  readonly fieldsByName = new Map<string, Field>();
  readonly groupRules: GroupRuleModel[] = [];

  /** `outer` has the classes that nest this one, which it must not nest in turn. */
  addHolder(place: HolderPlace, outer: readonly Class[], outerConstraints: readonly unknown[]): void {
    const lineage = lineageOf(place.target);
    refuse(place.target, lineage.flatMap(classDecorators));
    const holder = { ...place, slot: this.holders.length, predicates: [] as Holder['predicates'] };
    const around = [...outer, place.target];
    this.holders.push(holder);
    membersOf(place.target).forEach((member) => this.addMember(member, holder, around));

    const constraints = lineage.flatMap((owner) => ownRecordOf(owner)?.constraints ?? []).concat(outerConstraints);
    if (constraints.length === 0) return;
    const { predicates, groupRules } = classRulesOf(holder, constraints, this.fieldsByName);
    holder.predicates = predicates;
    this.groupRules.push(...groupRules);
  }

  private addMember(member: Member, holder: Holder, around: readonly Class[]): void {
    const { name, declarations } = member;
    refuse(holder.target, decoratorPlacement(member));
    declarations.forEach(({ decorator, spec }) =>
      refuse(holder.target, keyMistakes(spec, MEMBER_KEYS[decorator], `@${decorator}`), name),
    );
    refuse(holder.target, compatibleDecorators(member));
    const first = declarations[0]!;
    if (first.decorator === 'Nested') this.addNested(member, first.spec, holder, around);
    else this.addField(fieldOf(member, holder, this.fields.length));
  }

  private addNested(member: Member, spec: NestedSpec, holder: Holder, around: readonly Class[]): void {
    const nested = nestedTypeOf(holder, member, spec);
    refuse(holder.target, nestableClass(nested, member, spec, around), member.name);
    const { shape, target } = nested as { shape: typeof nested.shape; target: Class };
    if (shape === 'single')
      return this.addHolder(nestedPlace(holder, member, spec, target), around, member.constraints);
    const entries = { shape, model: modelOf(target, around), name: sectionNameOf(spec.prefix || member.name) };
    this.addField({ ...fieldOf(member, holder, this.fields.length), spec: { group: spec.group }, entries });
  }

  private addField(field: Field): void {
    this.fields.push(field);
    this.fieldsByName.set(field.name, field);
  }
}

function buildModel(target: Class, outer: readonly Class[]): Model {
  const draft = new Draft();
  draft.addHolder(
    { target, parent: undefined, member: '', path: '', prefixes: [], lead: '', group: undefined },
    outer,
    [],
  );
  const { holders, fields, fieldsByName, groupRules } = draft;
  const options = fields.flatMap((field) => field.options);
  return {
    target,
    holders,
    fields,
    fieldsByName,
    options: options.filter(hasSpelling),
    positionals: fields.filter(({ positional }) => positional),
    groupRules,
    implications: implicationsOf(options, fieldsByName),
    secrets: fields.filter(({ spec }) => spec.secret),
    methods: fields.filter(({ isMethod }) => isMethod),
    prompted: fields.filter(({ spec }) => spec.prompt),
    configOptions: fields.filter(({ spec }) => spec.config),
    withEnv: fields.filter(({ spec }) => spec.env),
    conditional: fields.filter(({ spec }) => typeof spec.required === 'function'),
    collections: fields.filter(({ entries }) => entries),
    types: undefined,
  };
}

/** The class's model, built and checked on first use. Throws a `DefinitionError`. */
export function modelOf(target: Class, outer: readonly Class[] = []): Model {
  let model = models.get(target);
  if (!model) models.set(target, (model = buildModel(target, outer)));
  return model;
}
