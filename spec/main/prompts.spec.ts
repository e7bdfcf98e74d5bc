import { text } from 'node:stream/consumers';
import { atMostOne, bindingOf, bindOrExit, Constrain, Flag, Option, range } from 'argbind';
import { invoke } from 'argbind/testing';

@Constrain(atMostOne('note', 'silent'))
class Book {
  @Option({ type: Number, required: true, prompt: 'Seats?' }) @Constrain(range(1, 4)) seats!: number;
  @Option({ choices: ['aisle', 'window'], prompt: true, description: 'Place' }) place = 'aisle';
  @Flag({ prompt: 'Meal?' }) meal = false;
  @Option({ prompt: true }) note: string[] = [];
  @Flag() silent = false;

  async run({ stdin, stdout }) { stdout.write(await text(stdin)); }
}

test('a prompt asks again after a bad or empty answer, and leaves the rest of the input', async () => {
  const { instance, stdout, stderr } = await invoke(Book, [], { answers: ['', 'x', '9', '2', '', 'y', 'a, b', 'more input'] });
  expect([instance, stdout]).toEqual([{ seats: 2, place: 'aisle', meal: true, note: ['a', 'b'], silent: false }, 'more input\n']);
  expect([bindingOf(instance).source('seats').kind, bindingOf(instance).isSet('place')]).toEqual(['prompt', false]);
  expect(stderr).toMatch(/^(Seats\? \n(error: .*\n)?){4}Place \(aisle, window\) \[aisle\]: \nMeal\? \(y, n\) \[false\] \nnote: \n$/);
});

test('it does not ask for what was supplied, or is shut out', async () => {
  expect(await invoke(Book, '--seats 1 --place window --meal --silent', { answers: [] })).toMatchObject({ exitCode: 0, stderr: '' });
});

test('it does not ask when the bind will fail anyway', async () => {
  const { stderr } = await invoke(Book, '--nope', { answers: ['1'] });
  expect(stderr.match(/^error: .*|Seats\?/gm)).toEqual(["error: unknown option '--nope'"]);
});

test.each([[{ answers: [] }], [{}]])('with no answer (%j), a required field is missing', async (settings) => {
  expect(await invoke(Book, [], settings)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("'--seats' is required") });
});

test('bindOrExit cannot ask, and says so', () => {
  expect(() => bindOrExit(Book, '--seats 1')).toThrow('Book.seats has a prompt: use bindAsync');
});
