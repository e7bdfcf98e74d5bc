import { Flag, Option, Positional } from 'argbind';
import { failure, table } from '../support/table';

class Move {
  @Positional({ type: [String] }) from!: string[];
  @Positional({ type: String }) to!: string;
}
table('a list leaves the minimum for those after it', Move, [
  ['a b c', { from: ['a', 'b'], to: 'c' }],
  ['a', 'missing-required'],
  ['', 'missing-required missing-required'],
]);

class Sequence {
  @Positional() first = 1;
  @Positional() step = 1;
  @Positional({ type: Number }) last!: number;
}
table('optional ones fill from the left, with what is spare', Sequence, [
  ['9', { first: 1, step: 1, last: 9 }],
  ['-3 9', { first: -3, step: 1, last: 9 }],
  ['3 2 9', { first: 3, step: 2, last: 9 }],
  ['1 2 3 4 5', 'unexpected-argument'],
]);

class Corner {
  @Positional({ type: [Number], arity: 2 }) at: number[] = [];
  @Positional() label = '';
}
table('an optional group takes all its words or none', Corner, [
  ['1 2 x', { at: [1, 2], label: 'x' }],
  ['x', { at: [], label: 'x' }],
]);

class Joined {
  @Positional({ type: (text: string) => `(${text})`, arity: [2, 3] }) words = '';
}
table('several words reach one converter joined', Joined, [
  ['a b c', { words: '(a b c)' }],
  ['a', 'missing-value'],
]);

class Launch {
  @Positional() images: string[] = [];
  @Positional({ tail: true }) command: string[] = [];
}
table('a tail has exactly the words after --', Launch, [
  ['a b', { images: ['a', 'b'], command: [] }],
  ['a -- -b -- c', { images: ['a'], command: ['-b', '--', 'c'] }],
  ['-- a', { images: [], command: ['a'] }],
]);

class Resize {
  @Option({ type: Number }) @Positional() width!: number;
  @Positional({ type: String, required: false }) file?: string;
  @Option() quality = 80;
  @Flag() strip = false;
}
table('given by name, a field gives up its place', Resize, [
  ['10 a', { width: 10, file: 'a' }],
  ['a --width 10', { width: 10, file: 'a' }],
  ['10', { file: undefined }],
]);

table('the words after an unknown option bring no second problem', Resize, [
  ['--nope x y 10 --strip a', 'unknown-option'],
  ['--qualty high --strip 10 a', 'unknown-option'],
  ['--qualty high', 'unknown-option'],
  ['10 a b --nope c', 'unexpected-argument unknown-option'],
]);

class Ordered {
  @Positional() first = '';
  @Positional() accessor second = '';
  @Positional() third = '';
}
class Reordered extends Ordered {
  @Positional() fourth = '';
  @Positional({ choices: ['a'] }) override first = 'a';
}
table('order is that of the source, and a subclass replaces in place', Reordered, [
  ['A b c d', { first: 'a', second: 'b', third: 'c', fourth: 'd' }],
]);

test('a many-word option that took a missing positional is named', () => {
  class Label {
    @Option({ arity: [1, Infinity] }) tags: string[] = [];
    @Positional({ type: String }) file!: string;
  }
  expect(failure(Label, '--tags a b').message).toContain("end its values with '--'");
});
