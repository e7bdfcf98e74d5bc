/** The name of a rule about which fields may be supplied together. */
export type GroupRuleKind = 'exactlyOne' | 'atMostOne' | 'atLeastOne' | 'allOrNone' | 'requires';

/** A rule for a class about which fields may be supplied together. A flag set to false counts as not supplied. */
export interface GroupRule<Field extends string = string> {
  /** Tells it from a predicate. */
  readonly scope: 'group';
  /** Which rule it is. */
  readonly kind: GroupRuleKind;
  /** The fields that it names, such as `'json'` or `'db.host'`. */
  readonly fields: readonly Field[];
}

export function isGroupRule(constraint: unknown): constraint is GroupRule {
  return (constraint as Partial<GroupRule> | null | undefined)?.scope === 'group';
}

/** Whether the rule allows no more than one of its fields. */
export function isExclusive({ kind }: { readonly kind: GroupRuleKind }): boolean {
  return kind === 'exactlyOne' || kind === 'atMostOne';
}

/**
 * One of the fields must be supplied, and only one. Only the highest source counts.
 * @example \@Constrain(exactlyOne('json', 'yaml')) class Output { … }
 */
export function exactlyOne<const Field extends string>(...fields: Field[]): GroupRule<Field> {
  return { scope: 'group', kind: 'exactlyOne', fields };
}

/** No more than one of the fields may be supplied. Only the highest source counts. */
export function atMostOne<const Field extends string>(...fields: Field[]): GroupRule<Field> {
  return { scope: 'group', kind: 'atMostOne', fields };
}

/** One or more of the fields must be supplied. */
export function atLeastOne<const Field extends string>(...fields: Field[]): GroupRule<Field> {
  return { scope: 'group', kind: 'atLeastOne', fields };
}

/** If one of the fields is supplied, all must be. */
export function allOrNone<const Field extends string>(...fields: Field[]): GroupRule<Field> {
  return { scope: 'group', kind: 'allOrNone', fields };
}

/** If `field` is supplied, each of `needed` must be too. */
export function requires<const Field extends string>(field: Field, ...needed: Field[]): GroupRule<Field> {
  return { scope: 'group', kind: 'requires', fields: [field, ...needed] };
}
