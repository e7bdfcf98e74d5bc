import { isMapType } from '../../converters/map-of';
import { pairingOf } from '../../converters/pair';
import { findStorages, type Storage } from '../../decorators/transformer-storages';
import { definitionError, refuse } from '../../problems/definition-error';
import { boundsOf } from '../fields/arity';
import { valueIn, type Instances } from '../instances';
import type { Field, FieldType, Model, Transform, Types } from '../model';
import { fittingInitializer } from '../rules/fitting-initializer';
import { reachablePositionals } from '../rules/reachable-positionals';
import { transformsOf, typeDecoratorOf } from './transformer-records';
import { AS_TEXT, valueReadingOf, type ValueReading } from './value-reading';

function fallbackOf({ options, spec, isMethod }: Field, shape: ValueReading['shape']): FieldType['fallback'] {
  if (isMethod) return undefined;
  if (shape === 'list') return () => [];
  if (shape === 'set') return () => new Set();
  if (shape === 'map') return () => new Map();
  if (options.some(({ role }) => role === 'count')) return () => 0;
  return options.some(({ role }) => role === 'switch') && !spec.negatable ? () => false : undefined;
}

function isRequired(field: Field, min: number, instances: Instances | undefined): boolean {
  const { spec, positional } = field;
  if (spec.required !== undefined) return spec.required === true;
  return !!positional && !positional.tail && min > 0 && !!instances && valueIn(instances, field) === undefined;
}

/** What one field's type is worked out from. */
interface Evidence {
  readonly instances: Instances | undefined;
  readonly storages: readonly Storage[];
  /** By each field's slot. */
  readonly transforms: readonly (readonly Transform[])[];
  readonly hasTransforms: boolean;
}

function typeOf(field: Field, { instances, storages, transforms: all, hasTransforms }: Evidence): FieldType {
  const { member, positional, holder, spec, slot } = field;
  const initial = instances && valueIn(instances, field);
  const transforms = all[slot]!;
  const typeDecorator = typeDecoratorOf(storages, holder.target, member, instances?.[holder.slot]);
  refuse(holder.target, fittingInitializer(field, initial));
  const found = valueReadingOf(field, { initial, typeDecorator, hasTransform: transforms.length > 0 });
  if ('fault' in found && (instances || spec.type)) throw definitionError(holder.target, { member, ...found });

  const { shape, reader } = 'fault' in found ? AS_TEXT : found;
  const { min, max } = boundsOf(positional?.arity ?? (shape === 'single' ? 1 : [1, Infinity]));
  // `toArgv` cannot always format what the program's own code made, and then uses the text that it was made from.
  const isOpaque = reader.kind === 'custom' || reader.kind === 'schema';
  return {
    shape: shape === 'set' ? 'list' : shape,
    reader,
    isSet: shape === 'set',
    pairing: shape === 'map' ? pairingOf(isMapType(spec.type) ? spec.type : undefined) : undefined,
    delimiter: spec.delimiter,
    keepsTraces: field.checks.length > 0 || !!spec.config || isOpaque || hasTransforms,
    transforms,
    takesText: !!reader.isRaw && transforms.length > 0,
    isRequired: isRequired(field, min, instances),
    min,
    max,
    fallback: fallbackOf(field, shape),
  };
}

const requiredAmong = ({ fields }: Model, of: Types['of']): Field[] =>
  fields.filter(({ slot }) => of[slot]!.isRequired);

/** The types that these instances imply. With none to look at, it goes by the decorators and does not complain. */
export function inferTypes(model: Model, instances: Instances | undefined): Types {
  const storages = findStorages();
  const transforms = model.fields.map(({ holder, member }) => transformsOf(storages, holder.target, member));
  const ofHolders = model.holders.map(({ parent, member }) =>
    parent ? transformsOf(storages, parent.target, member) : [],
  );
  const hasTransforms = transforms.concat(ofHolders).some(({ length }) => length > 0);
  const of = model.fields.map((field) => typeOf(field, { instances, storages, transforms, hasTransforms }));
  if (instances) refuse(model.target, reachablePositionals(model, of));
  return { of, required: requiredAmong(model, of), ofHolders, hasTransforms };
}

/** The types that the first instance gave, but whether a positional is required is for each instance to say. */
export function typesFor(model: Model, instances: Instances): Types {
  const types = (model.types ??= inferTypes(model, instances));
  const needs = (field: Field): boolean => isRequired(field, types.of[field.slot]!.min, instances);
  if (model.positionals.every((field) => needs(field) === types.of[field.slot]!.isRequired)) return types;
  const of = model.fields.map((field) => ({ ...types.of[field.slot]!, isRequired: needs(field) }));
  return { ...types, of, required: requiredAmong(model, of) };
}
