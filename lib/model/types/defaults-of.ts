import { DefinitionError } from '../../problems/definition-error';
import { construct, instancesOf, type Instances } from '../instances';
import type { Model, Types } from '../model';
import { inferTypes, typesFor } from './types-of';

/** A class's types and initializers, as far as they can be known without a bind. */
export interface Defaults {
  readonly types: Types;
  readonly instances: Instances | undefined;
}

function tryConstruct(model: Model): Instances | undefined {
  try {
    return instancesOf(model, construct(model.target));
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return undefined;
  }
}

/** Never calls `create`, and goes without initializers if `new Class()` throws. */
export function defaultsOf(model: Model): Defaults {
  const instances = tryConstruct(model);
  if (model.types) return { instances, types: instances ? typesFor(model, instances) : model.types };
  try {
    return { instances, types: inferTypes(model, instances) };
  } catch (error) {
    // Without the arguments that its constructor wants, the instance proves nothing about the class.
    if (error instanceof DefinitionError && model.target.length > 0)
      return { instances, types: inferTypes(model, undefined) };
    throw error;
  }
}
