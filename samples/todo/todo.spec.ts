import { markdown } from 'argbind/docs';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { invoke, verifyDefinition } from 'argbind/testing';
import { Todo } from './program';

const cwd = mkdtempSync(join(tmpdir(), 'todo-'));
afterAll(() => rmSync(cwd, { recursive: true }));

test('every command is sound, the lazy one too', async () => {
  await expect(verifyDefinition(Todo)).resolves.toBeUndefined();
});

test('the reference has every command, the lazy one too', async () => {
  expect(await markdown(Todo)).toContain('## todo export csv');
});

test('a task that was added is listed, in the file that the variable names', async () => {
  const env = { TODO_FILE: 'other.json' };
  await invoke(Todo, 'add Fix the gate -t home', { cwd, env });
  expect((await invoke(Todo, [], { cwd, env })).stdout).toBe('1. [ ] Fix the gate #home\n');
  expect((await invoke(Todo, [], { cwd })).stdout).toBe('');
});

test('a task that does not exist ends with 1', async () => {
  expect(await invoke(Todo, 'done 7', { cwd })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('no task 7'),
  });
});
