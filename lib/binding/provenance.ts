import type { Filling } from './filling';

/** A base class whose constructor returns the given object, so that a subclass's fields are put on that object. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/** Ties an instance to how it was filled, unseen by `Object.keys` and far cheaper than a `WeakMap` entry. */
export class Provenance extends Existing {
  #filling: Filling;

  private constructor(filling: Filling) {
    super(filling.instance);
    this.#filling = filling;
  }

  static attach(filling: Filling): void {
    // `create` may hand out one instance again and again.
    if (#filling in filling.instance) filling.instance.#filling = filling;
    else new Provenance(filling);
  }

  static of(instance: unknown): Filling | undefined {
    return typeof instance === 'object' && instance !== null && #filling in instance ? instance.#filling : undefined;
  }
}
