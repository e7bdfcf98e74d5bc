// Every declaration here compiles, in both dialects.
import { atMostOne, bind, bindingOf, Command, Constrain, convert, duration, each, Flag, items, json, lazy, mapOf } from 'argbind';
import { Nested, Option, Positional, range, raw, tryBind, type Converter, type OptionSpec } from 'argbind';
import { ArgbindModule } from 'argbind/nest';
import { invoke } from 'argbind/testing';
import type { DynamicModule } from '@nestjs/common';
import * as v from 'valibot';
import { z } from 'zod';

enum Tone { Dark, Light }
declare const hex: Converter<number>;
declare class Money { static parse(text: string): Money; cents: number }
declare class Port { static parse(text: string): number }
const shared: OptionSpec = { short: 's', description: 'Shared between classes' };

class Pool {
  @Option() size = 1;
}

@Command({ subcommands: () => [lazy({ name: 'late' }, async () => Pool)] })
@Constrain(atMostOne('pool.size', 'quiet'), (all) => all.quiet || 'be quiet')
export class Everything<Extra = unknown> {
  extra?: Extra;
  @Option(shared) shared = 0;
  @Option({ type: hex }) accessor mask = 0;
  @Option({ type: (text) => text.length }) letters: number | null = null;
  @Option({ type: { parse: (text, { directory }) => directory + text } }) inline = '';
  @Option({ type: [(text) => text.length] }) lengths: number[] = [];
  @Option({ type: mapOf((text) => text.length) }) sizes = new Map<string, number>();
  @Option({ type: Port }) port = 80;
  @Option({ type: URL }) site?: URL;
  @Option({ type: [String], choices: Tone }) tones: Tone[] = [];
  @Option({ type: mapOf(Money) }) prices = new Map<string, Money>();
  @Option({ type: [hex] }) @Constrain(range(0)) masks?: readonly number[];
  @Option() @Constrain(range(1n)) big = 1n;
  @Flag({ count: true }) protected noise?: number;
  @Flag({ value: null }) none: string | null = '';
  @Option({ choices: Tone, arity: 2 }) blend(_tones: Tone[]): void {}
  @Option() note(_text?: string): void {}
  @Option({ type: Money }) price?: Money;
  @Option({ type: z.enum(['a', 'b']) }) zod: 'a' | 'b' = 'a';
  @Option({ type: [v.pipe(v.string(), v.transform(Number))] }) valibot: readonly number[] = [];
  @Option({ type: json }) shaped?: { port: number };
  @Option({ type: raw }) anything?: Set<Date>;
  @Option({ type: [Number], arity: 2, implicit: undefined }) point: [number, number] = [0, 0];
  @Option({ implicit: ['all'] }) trace: string[] = [];
  @Option({ type: mapOf(duration) }) @Constrain(range(0), items(1)) waits: ReadonlyMap<string, number> = new Map();
  @Option({ type: mapOf(String), choices: ['on', 'off'] }) states = new Map<string, 'on' | 'off'>();
  @Option({ choices: Tone, implicit: Tone.Light }) tone?: Tone;
  @Option({ type: (text: string) => () => text }) callback?: () => string;
  @Option() @Constrain(each((tag: string) => tag !== '')) tags: string[] = [];
  @Option() private hidden = 0;
  @Flag() quiet = false;
  @Flag({ value: Tone.Dark }) dark: Tone = Tone.Light;
  @Nested({ type: Pool }) pool?: Pool;
  @Positional({ type: Date, required: false }) day?: Date;
  @Positional({ tail: true }) rest?: string[];
  @Option({ type: Number }) @Constrain(range(1)) scale(_by: number): void {}
  @Flag() async reset(): Promise<void> {}
}

const everything = bind(Everything, '', { create: (Class) => new Class() });
everything.pool?.size satisfies number | undefined;
bindingOf(everything).source('pool.size').line satisfies number | undefined;
convert('1', [Number]) satisfies number[];
convert('a=1s', mapOf(duration)) satisfies Map<string, number>;
void invoke(Pool).then(({ instance }) => instance?.size satisfies number | undefined);
ArgbindModule.forRoot(Pool) satisfies DynamicModule;
const result = tryBind(Pool);
if (result.status === 'bound') result.value.size satisfies number;
