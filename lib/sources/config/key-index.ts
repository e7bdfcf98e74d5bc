import { keysOf } from '../../model/fields/names';
import type { Field, Model } from '../../model/model';
import { definitionError } from '../../problems/definition-error';

/** The keys of one command, by their folded path: `db.maxretries`. */
export interface KeyIndex {
  readonly fields: ReadonlyMap<string, Field>;
  readonly sections: ReadonlySet<string>;
}

const indexes = new WeakMap<Model, KeyIndex>();

/** Camel, kebab and snake case in any letter case all fold to one key. */
export function foldKey(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '');
}

/** A stated `key` beats a member's name, which beats a long name. Lower is stronger. */
const strengthOf = (field: Field, place: number): number => (field.spec.key ? 0 : Math.min(place, 1) + 1);

function buildIndex(model: Model): KeyIndex {
  const claims = new Map<string, { field: Field; strength: number; rival?: Field }>();
  const sections = new Set<string>();
  for (const field of model.fields) {
    keysOf(field).forEach((keys, place) => {
      const path = foldKey(keys.join('.'));
      const [claim, strength] = [claims.get(path), strengthOf(field, place)];
      if (!claim || strength < claim.strength) claims.set(path, { field, strength });
      else if (strength === claim.strength && claim.field !== field) claim.rival = field;
      for (let length = 1; length < keys.length; length++) sections.add(foldKey(keys.slice(0, length).join('.')));
    });
  }
  const fields = new Map([...claims].filter(([, { rival }]) => !rival).map(([path, { field }]) => [path, field]));
  const reachable = new Set(fields.values());
  for (const { field, rival } of claims.values()) {
    if (!rival || (reachable.has(field) && reachable.has(rival))) continue;
    const fault = `has the same config key as '${field.name}'`;
    throw definitionError(model.target, {
      member: rival.name,
      fault,
      fix: 'give one of them another key, or key: false',
    });
  }
  return { fields, sections };
}

export function keyIndexOf(model: Model): KeyIndex {
  let index = indexes.get(model);
  if (!index) indexes.set(model, (index = buildIndex(model)));
  return index;
}
