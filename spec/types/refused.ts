// The compiler refuses each line that ends in a comment, with a message that holds the comment's text.
import { atMostOne, Command, Constrain, Flag, length, mapOf, Nested, Option, Positional, range } from 'argbind';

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

@Constrain(atMostOne('size', 'sise')) export class Rule extends Pool {} // the class has no field 'sise'
@Constrain(range(1)) export class Misplaced extends Pool {} // this constraint belongs on a field
@Command({ messages: { usgae: '' } }) export class Message {} // does not exist
