// Every declaration here compiles, in both dialects.
import { atMostOne, bind, bindingOf, Command, Constrain, convert, duration, each, Flag, items, json, lazy, mapOf } from 'argbind';
import { Nested, Option, Positional, range, raw, tryBind, validatedBy } from 'argbind';
import type { CompletionContext, Converter, FlagSpec, NestedSpec, OptionSpec } from 'argbind';
import { ArgbindModule, runWithNest } from 'argbind/nest';
import { invoke } from 'argbind/testing';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { validateSync } from 'class-validator';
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

const apart = { implicit: 'all', arity: [0, 1] } satisfies OptionSpec;
const switchable = { type: Number, negatedValue: false } as const;

export class Constants {
  @Option(apart) scope = '';
  @Option({ ...switchable, short: 'k' }) readonly keep?: number | false;
  @Option({ type: json, negatedValue: { skip: [] } }) rules: { skip: string[] } = { skip: ['slow'] };
  @Option({ defaultText: 'one for each core' }) cores = 8;
  @Option({ complete: (_prefix, { partial }: CompletionContext<Constants>) => [partial?.scope ?? ''] }) part = '';
  @Option({ implicit: 3, arity: [0, 1] }) retries = 0;
  @Option({ choices: Tone, implicit: Tone.Dark, arity: [0, 1] }) tone?: Tone;
  @Option({ type: Boolean, implicit: false, arity: [0, 1] }) mute?: boolean;
  @Option({ implicit: 'main', arity: [0, 1] }) checkout(_branch: string): void {}
  @Option({ arity: [0, 1] }) stillAList: string[] = [];
  @Option({ type: duration, negatedValue: false }) @Constrain(range(1)) linger: number | false = 5;
  @Option({ type: [String], choices: ['css', 'js'], negatedValue: false }) minify: ('css' | 'js')[] | false = [];
  @Option({ type: Number, negatedValue: 'off' }) @Constrain(range(1)) cap: number | 'off' = 5;
  @Option({ type: [String], negatedValue: [] }) ignore: string[] | 'auto' = 'auto';
}

declare class Box<Content> { content?: Content }

export class Collections<Item> {
  @Option({ type: json }) one?: Item;
  @Nested({ type: [Box<number>] }) boxes: Box<number>[] = [];
  @Nested({ type: [Box] }) private anyBoxes: Box<unknown>[] = [];
  @Option({ type: mapOf([hex], { separator: ':', implicit: 0 }) }) @Constrain(range(0)) pins = new Map<string, number[]>();
  @Option({ type: mapOf([(text) => text.length]) }) lengths?: ReadonlyMap<string, readonly number[]>;
  @Option({ type: mapOf([String], { implicit: Tone.Dark }), choices: Tone }) themes = new Map<string, Tone[]>();
  @Option({ type: mapOf(Number, { implicit: null }) }) quotas = new Map<string, number | null>();
  @Option({ type: mapOf((text) => text.split('+'), { implicit: [] }) })
  @Constrain(each((parts: string[]) => parts.length < 3))
  sums = new Map<string, string[]>();
  @Option({ type: mapOf(json) }) generic = new Map<string, Item>();
  @Option({ delimiter: ',' }) @Constrain(range(1)) ids = new Set<number>();
  @Option({ type: raw }) @Constrain((all: Set<string>) => all.size > 0) roles = new Set<string>();
  @Nested({ type: [Pool] }) @Constrain(items(1), each((pool: Pool) => pool.size > 0)) pools: readonly Pool[] = [];
  @Nested({ type: mapOf(Pool) }) named?: Map<string, Pool>;
  @Nested({ type: Pool } as NestedSpec) vague!: Pool;
}

interface Preset { width?: number }
declare const preset: Preset;
const anywhere: FlagSpec = { implies: { declaredInASubclass: true } };

@Constrain(atMostOne('draft', 'trace'))
export class Related<Extra extends string> extends Pool {
  extra?: Extra;
  @Flag({ implies: { size: 2, tone: Tone.Dark, 'spare.size': 0, margins: [1, 2], trace: true, depth: 1 } }) draft = false;
  @Flag({ implies: preset }) accessor wide = false;
  @Option({ implies: { draft: true } }) note(_text: string): void {}
  @Flag({ implies: preset.width ? { width: 1 } : { draft: true } }) either = false;
  @Flag(anywhere) loose = false;
  @Option({ choices: Tone, required: (self: Related<string>) => self.draft }) tone?: Tone;
  @Option({ required: (self: Pool) => self.size > 1 }) width = 0;
  @Positional({ type: String, required: (self) => self.draft }) title?: string;
  @Option({ type: [Number], arity: 2 }) margins: [number, number] = [0, 0];
  @Nested({ type: Pool }) spare?: Pool;
  @Flag({ implies: { width: 1 } }) private trace = false;
  @Option({ complete: (prefix, { partial }) => [prefix + partial?.width] }) protected depth = 0;
}

convert('a', mapOf([Number], { implicit: true })) satisfies Map<string, (number | true)[]>;

const everything = bind(Everything, '', { create: (Class) => new Class() });
everything.pool?.size satisfies number | undefined;
bindingOf(everything).source('pool.size').line satisfies number | undefined;
convert('1', [Number]) satisfies number[];
convert('a=1s', mapOf(duration)) satisfies Map<string, number>;
void invoke(Pool).then(({ instance }) => instance?.size satisfies number | undefined);
ArgbindModule.forRoot(Pool) satisfies DynamicModule;
const result = tryBind(Pool);
if (result.status === 'bound') result.value.size satisfies number;

declare function fetchPreset(): Promise<Preset>;
declare function readTable(): Record<string, unknown> | undefined;
bind(Pool, [], {
  envFiles: ['.env', { path: '.env.local', searchUp: true }],
  configFiles: [
    { path: 'package.json', section: 'pool', required: true },
    { name: 'store', load: fetchPreset },
    { name: 'table', load: readTable },
    { name: 'module', load: () => import('node:os') },
    { name: 'inline', load: async () => ({ size: 2 }) },
  ],
});

@Constrain(validatedBy(validateSync), validatedBy((instance) => validateSync(instance, { groups: ['ci'] })))
class Injected {
  constructor(readonly pool: Pool) {}
}
runWithNest(Injected, () => NestFactory.createApplicationContext(Pool, { logger: false })) satisfies Promise<number>;
