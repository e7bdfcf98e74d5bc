import type { Class } from '../converters/value-type';
import type { ProgramSettings } from '../decorators/command-spec';
import type { HostSettings } from '../host/host';

/** The settings of a call. */
export interface Settings extends HostSettings, ProgramSettings {
  /**
   * Makes each command's instance in place of `new Class()`, for dependency injection. It may return a promise for
   * `bindAsync` and `run`. Help, completion and docs never call it.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- containers take classes with any parameters
  create?(Class: new (...args: any[]) => object): object | PromiseLike<object>;
}

export type Constructor = Parameters<NonNullable<Settings['create']>>[0] & Class;

export const NO_SETTINGS: Settings = Object.freeze({});
