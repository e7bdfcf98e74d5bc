// The compiler refuses each line that ends in a comment, with a message that holds the comment's text.
import { atMostOne, Command, Constrain, Flag, length, mapOf, Nested, Option, Positional, range } from 'argbind';
import { bind, validatedBy } from 'argbind';
import { runWithNest } from 'argbind/nest';
import { NestFactory } from '@nestjs/core';
import { validate, validateSync } from 'class-validator';

enum Tone { Dark, Light }
class Pool {
  @Option() size = 1;
}

export class Members {
  @Option() ports: number[] = []; // add type: [Number]
  @Positional() days: Date[] = []; // add type: [Date]
  @Option() tones: Tone[] = []; // add choices and type: [Number]
  @Option({ type: String }) port = 80; // the type gives a string that the member cannot hold; try type: Number
  @Option({ type: (text) => text.length }) word = ''; // the type gives a number
  @Option({ type: Number }) sizes: number[] = []; // try type: [Number]
  @Option({ type: mapOf(String) }) limits = new Map<string, number>(); // try type: mapOf(Number)
  @Option({ type: String }) mode: 'a' | 'b' = 'a'; // add choices
  @Option() tone = Tone.Dark; // add choices or type
  @Option() readonly fixed = 1; // for a readonly one, write its type out
  @Option({ choices: ['a', 'c'] }) pick: 'a' | 'b' = 'a'; // the choices do not fit the member
  @Option({ choices: ['a'] }) picks: string[] = []; // add type: [String]
  @Option({ delimiter: ',' }) single = ''; // make a list, but the member is not one
  @Option({ implicit: '1' }) level = 0; // implicit must be a value that the member can hold
  @Option() scale(_by: number): void {} // the method would get text; add choices or type: Number
  @Positional() file?: string; // add required: false
  @Flag() verbose = 0; // a flag on a number needs count: true or a value
  @Flag({ count: true }) shade = Tone.Dark; // a counter must be a number
  @Flag() name = ''; // a flag is a boolean
  @Flag({ count: true }) loud = false; // a counter must be a number
  @Flag({ value: 'x' }) speed = 1; // the value does not fit the member
  @Flag() say(_text: string): void {} // the method of a flag gets nothing
  @Nested({ type: Pool }) pool!: Date; // the nested class does not fit the member
  @Option() @Constrain(length(1)) width = 1; // a constraint is for another type of value
  @Option() @Constrain((tag: string) => tag !== '') tags: string[] = []; // wrap it in each
  @Option() @Constrain(atMostOne('a')) lone = 1; // a group rule belongs on the class
  @Option({ descripton: '' }) typo = ''; // Did you mean to write 'description'
}

const widened = { type: Number, negatedValue: false };

export class Constants {
  @Option({ type: Number, implicit: true, arity: [0, 1] }) port?: number; // change it, or add boolean to the type
  @Option({ implicit: 'dark', arity: [0, 1] }) tone: 'dark' | 'light' = 'light'; // add choices or type
  @Option({ implicit: 'a', arity: [0, 1] }) visit(_pages: string[]): void {} // the method would get text
  @Option({ negatedValue: false }) editor = 'vi'; // negatedValue must be a value that the member can hold: change it, or add false
  @Option({ negatedValue: '0' }) depth = 1; // negatedValue must be a value that the member can hold, not its text
  @Option({ choices: ['tls'], negatedValue: 'off' }) wrap?: 'tls'; // add 'off' to the type
  @Option({ choices: ['a'], negatedValue: false }) @Constrain(range(1)) pick: 'a' | false = 'a'; // another type of value
  @Option({ negatedValue: [0] }) hosts: string[] = []; // negatedValue must be
  @Option(widened) linger: number | false = 1; // declare that with as const
  @Option({ negatedValue: 'off' }) cap: number | 'off' = 'off'; // say how to read the text: add type: Number
  @Option({ implicit: ['a'], arity: [1, 2] }) pair: string[] = []; // beside implicit, arity can only be [0, 1]
  @Option({ defaultText: 8 }) cores = 8; // 'string | false
  @Option({ complete: (_prefix, { partials }) => [partials] }) zone = ''; // does not exist on type 'CompletionContext
}

export class Collections {
  @Option({ type: mapOf(Number) }) record: Record<string, number> = {}; // declare the member as Map<string
  @Option({ type: mapOf(Number) }) lists = new Map<string, number[]>(); // try type: mapOf([Number])
  @Option({ type: mapOf([Date]) }) singles = new Map<string, Date>(); // try type: mapOf(Date)
  @Option({ type: mapOf([Number], { implicit: '1' }) }) bare = new Map<string, number[]>(); // the implicit of mapOf must be
  @Option({ type: mapOf(String, { implicit: 'z' }), choices: ['x'] }) picked = new Map<string, 'x'>(); // add 'z' to the type
  @Option({ type: mapOf([String]), choices: ['x', 'z'] }) modes = new Map<string, ('x' | 'y')[]>(); // remove 'z'
  @Option({ type: mapOf([String]), choices: ['x'] }) mode = new Map<string, 'x'>(); // a Map of lists
  @Option({ type: mapOf([Number]) }) @Constrain(length(1)) ports = new Map<string, number[]>(); // another type of value
  @Option({ type: [Number] }) ids = new Set<number>(); // name the items with @Type
  @Option({ type: [String], choices: ['x'] }) kinds = new Set<'x'>(); // name the items with @Type
  @Option() @Constrain(range(1)) names = new Set<string>(); // another type of value
  @Option() @Constrain((name: string) => name !== '') labels = new Set<string>(); // wrap it in each
  @Option({ type: mapOf(String) }) byNumber = new Map<number, string>(); // declare the member as Map<string
  @Option({ type: Object }) settings: Record<string, string> = {}; // make the member a Map, with mapOf
  @Option() sections: Pool[] = []; // or use @Nested
  @Nested({ type: Pool }) pools: Pool[] = []; // the member is a list: write type: [YourClass]
  @Nested({ type: [Pool] }) named = new Map<string, Pool>(); // the member is a Map: write type: mapOf(YourClass)
  @Nested({ type: [Pool] }) pool!: Pool; // drop the brackets
  @Nested({ type: [Pool] }) days: Date[] = []; // does not fit the items
  @Nested({ type: mapOf(Pool) }) dates = new Map<string, Date>(); // does not fit the values
  @Nested({ type: mapOf(Pool) }) keyed: Record<string, Pool> = {}; // declare the member as Map<string, YourClass>
}

export class Related extends Pool {
  @Nested({ type: Pool }) spare?: Pool;
  @Option({ choices: ['a', 'b'] }) mode: 'a' | 'b' = 'a';
  @Flag({ implies: { sise: 1 } }) typo = false; // implies names 'sise', but the class has no such field
  @Option({ implies: { size: 1, 'spare.sise': 1 } }) deep = ''; // implies names 'spare.sise'
  @Flag({ implies: { sise: 1, mood: 'a' } }) both = false; // implies names 'mood'
  @Flag({ implies: { sise: 1 } }) private unseen = false; // implies names 'sise'
  @Flag({ implies: { sise: 1 } }) reset(): void {} // implies names 'sise'
  @Flag({ implies: { 'spare.size': '1' } }) text = false; // implies must give 'spare.size' a value that it can hold, not its text
  @Flag({ implies: { mode: 'c' } }) accessor other = false; // implies must give 'mode' a value
  @Flag({ implies: { size: undefined } }) unset = false; // implies must give 'size' a value
  @Flag({ implies: { 'mode.length': 1 } }) within = false; // implies names 'mode.length'
  @Flag({ implies: { 'spare-size': 1 } }) spelt = false; // write the member's name, not its option's
  @Option({ required: (self: Date) => self.getDay() > 0 }) day = ''; // the function of required gets an instance of this class
  @Flag({ required: (self: Date) => self.getDay() > 0 }) agree = false; // the function of required
  @Positional({ required: (self: Date) => self.getDay() > 0 }) place = ''; // the function of required
  @Option({ required: (self: Related) => self.size }) count = 0; // a function that gives a boolean
}

@Constrain(atMostOne('size', 'sise')) export class Rule extends Pool {} // the class has no field 'sise'
@Constrain(atMostOne('min', 'max')) export class Rules extends Pool {} // the class has no field 'max'
@Constrain(range(1)) export class Misplaced extends Pool {} // this constraint belongs on a field
@Command({ messages: { usgae: '' } }) export class Message {} // does not exist

bind(Pool, [], { configFiles: [{ name: 'vault', load: async () => '{}' }] }); // 'Promise<string>' is not assignable
bind(Pool, [], { configFiles: [{ name: 'vault', load: () => [{ size: 1 }] }] }); // []' is not assignable
bind(Pool, [], { configFiles: [{ load: () => ({ size: 1 }) }] }); // Property 'name' is missing
bind(Pool, [], { envFiles: [{ path: '.env', section: 'pool' }] }); // 'section' does not exist
validatedBy(validate); // Promise<ValidationError[]>
export class Validated { @Constrain(validatedBy(validateSync)) size = 1 } // another type of value
void runWithNest(Pool, NestFactory.createApplicationContext(Pool)); // is not assignable to parameter of type '() =>
