import type { Class } from '../converters/value-type';
import { lineageOf, ownRecordOf } from '../decorators/records';
import { refuse } from '../problems/definition-error';
import { classRulesOf } from './fields/class-rules';
import { fieldOf } from './fields/field-of';
import { membersOf, type Member } from './fields/members';
import type { Field, GroupRuleModel, Holder, Model, OptionModel } from './model';
import { nestedPlace } from './fields/nesting';
import { classDecorators } from './rules/class-decorators';
import { compatibleDecorators } from './rules/compatible-decorators';
import { decoratorPlacement } from './rules/decorator-placement';
import { keyMistakes } from './rules/known-keys';
import { MEMBER_KEYS } from './rules/spec-keys';

const models = new WeakMap<Class, Model>();

/** A model while it is being built. */
class Draft implements Model {
  readonly holders: Holder[] = [];
  readonly fields: Field[] = [];
  readonly fieldsByName = new Map<string, Field>();
  readonly options: OptionModel[] = [];
  readonly positionals: Field[] = [];
  readonly groupRules: GroupRuleModel[] = [];
  readonly secrets: Field[] = [];
  readonly prompted: Field[] = [];
  readonly configOptions: Field[] = [];
  statesVariables = false;
  statesOnce = false;
  statesDeprecated = false;
  hasPredicates = false;
  hasFixedPlaces = true;
  types = undefined;

  constructor(readonly target: Class) {
    this.addHolder({ target, parent: undefined, member: '', path: '', prefixes: [], group: undefined }, []);
  }

  private addHolder(place: Omit<Holder, 'slot' | 'predicates'>, outerConstraints: readonly unknown[]): void {
    const lineage = lineageOf(place.target);
    refuse(place.target, lineage.flatMap(classDecorators));
    const holder = { ...place, slot: this.holders.length, predicates: [] as Holder['predicates'] };
    this.holders.push(holder);
    membersOf(place.target).forEach((member) => this.addMember(member, holder));

    const constraints = lineage.flatMap((owner) => ownRecordOf(owner)?.constraints ?? []).concat(outerConstraints);
    if (constraints.length === 0) return;
    const { predicates, groupRules } = classRulesOf(holder, constraints, this.fieldsByName);
    holder.predicates = predicates;
    this.hasPredicates ||= predicates.length > 0;
    this.groupRules.push(...groupRules);
  }

  private addMember(member: Member, holder: Holder): void {
    const { name, kind, declarations, constraints } = member;
    const check = (mistakes: Parameters<typeof refuse>[1]): void => refuse(holder.target, mistakes, name);
    if (kind !== 'field') check(decoratorPlacement(member));
    declarations.forEach(({ decorator, spec }) => check(keyMistakes(spec, MEMBER_KEYS[decorator], `@${decorator}`)));
    if (!isPlain(member)) check(compatibleDecorators(member));
    const first = declarations[0]!;
    if (first.decorator === 'Nested') return this.addHolder(nestedPlace(holder, member, first.spec), constraints);

    const field = fieldOf(member, holder, this.fields.length);
    const { spec, options } = field;
    this.fields.push(field);
    this.fieldsByName.set(field.name, field);
    this.options.push(...options);
    if (field.positional) this.positionals.push(field);
    if (spec.secret) this.secrets.push(field);
    if (spec.prompt) this.prompted.push(field);
    if (spec.config) this.configOptions.push(field);
    if (spec.env) this.statesVariables = true;
    if (spec.once) this.statesOnce = true;
    if (spec.deprecated) this.statesDeprecated = true;
    if (field.positional && (spec.tail || options.length > 0)) this.hasFixedPlaces = false;
  }
}

/** One decorator with none of the keys that can contradict another has nothing to be incompatible with. */
function isPlain({ declarations, constraints }: Member): boolean {
  const spec: Field['spec'] | undefined = declarations[0]?.spec;
  if (!spec || declarations.length > 1 || constraints.length > 0) return false;
  return (
    spec.long !== false && spec.implicit === undefined && spec.value === undefined && !spec.count && !spec.negatable
  );
}

/** The class's model, built and checked on first use. Throws a `DefinitionError`. */
export function modelOf(target: Class): Model {
  let model = models.get(target);
  if (!model) models.set(target, (model = new Draft(target)));
  return model;
}
