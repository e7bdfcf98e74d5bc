import { invoke } from 'argbind/testing';
import { Greeter } from './commands';

test('a command can be tested with a stand-in for its service', async () => {
  const create = (Class) => new Class({ greet: (name) => `hi ${name}` });
  expect((await invoke(Greeter, '--loud greet north south', { create })).stdout).toBe('HI NORTH\nHI SOUTH\n');
});
