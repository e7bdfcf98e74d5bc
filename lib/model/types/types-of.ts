import { rawReader } from '../../converters/text';
import { definitionError, refuse } from '../../problems/definition-error';
import { boundsOf } from '../fields/arity';
import { findStorages } from '../../decorators/transformer-storages';
import { valueIn, type Instances } from '../instances';
import type { Field, FieldType, Model, Types } from '../model';
import { fittingInitializer } from '../rules/fitting-initializer';
import { reachablePositionals } from '../rules/reachable-positionals';
import { transformsOf, typeDecoratorOf } from './transformer-records';
import { valueReadingOf, type ValueReading } from './value-reading';

const UNKNOWN_READING: ValueReading = { shape: 'single', reader: rawReader };

function fallbackOf({ options, spec, isMethod }: Field, shape: FieldType['shape']): FieldType['fallback'] {
  if (isMethod) return undefined;
  if (shape === 'list') return () => [];
  if (shape === 'map') return () => new Map();
  if (options.some(({ role }) => role === 'count')) return () => 0;
  return options.some(({ role }) => role === 'switch') && !spec.negatable ? () => false : undefined;
}

function typeOf(field: Field, instances: Instances | undefined, storages: ReturnType<typeof findStorages>): FieldType {
  const { member, positional, holder, spec } = field;
  const initial = instances && valueIn(instances, field);
  const transforms = storages.length > 0 ? transformsOf(storages, holder.target, member) : [];
  const typeDecorator = storages.length > 0 ? typeDecoratorOf(storages, holder.target, member) : undefined;
  refuse(holder.target, fittingInitializer(field, initial));
  const found = valueReadingOf(field, { initial, typeDecorator, hasTransform: transforms.length > 0 });
  if ('fault' in found && (instances || spec.type)) throw definitionError(holder.target, { member, ...found });

  const { shape, reader } = 'fault' in found ? UNKNOWN_READING : found;
  const { min, max } = boundsOf(positional?.arity ?? (shape === 'single' ? 1 : [1, Infinity]));
  // `toArgv` cannot always format what the program's own code made, and then uses the text that it was made from.
  const isOpaque = transforms.length > 0 || reader.kind === 'custom' || reader.kind === 'schema';
  const needsWord = !!positional && !!instances && initial === undefined && !positional.tail && min > 0;
  return {
    shape,
    reader,
    delimiter: spec.delimiter,
    keepsItems: field.checks.length > 0 || !!spec.secret || !!spec.config || isOpaque,
    transforms,
    takesText: reader === rawReader && transforms.length > 0,
    isRequired: spec.required ?? needsWord,
    min,
    max,
    fallback: initial === undefined ? fallbackOf(field, shape) : undefined,
  };
}

/** The types that these instances imply. With none to look at, it goes by the decorators and does not complain. */
export function inferTypes(model: Model, instances: Instances | undefined): Types {
  const storages = findStorages();
  const of = model.fields.map((field) => typeOf(field, instances, storages));
  if (instances && model.positionals.length > 1) refuse(model.target, reachablePositionals(model, of));
  const required = model.fields.filter(({ slot }) => of[slot]!.isRequired);
  const transformed = model.fields.filter(({ slot }) => of[slot]!.transforms.length > 0);
  const constrained = model.fields.filter(({ checks }) => checks.length > 0);
  const hasChecks =
    required.length + transformed.length + constrained.length + model.groupRules.length > 0 || model.hasPredicates;
  return {
    of,
    required,
    transformed,
    constrained,
    hasChecks,
    withFallback: model.fields.filter(({ slot }) => of[slot]!.fallback),
  };
}
