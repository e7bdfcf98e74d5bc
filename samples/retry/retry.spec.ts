import { invoke } from 'argbind/testing';
import { Retry } from './retry';

test("the child's words are its own, and so is the exit code", async () => {
  const child = ['-e', 'process.exit(process.argv.length)', '--', '--help', '-n'];
  const { exitCode, stderr, instance } = await invoke(Retry, ['-n2', '-w1ms', process.execPath, ...child]);
  expect([exitCode, stderr, instance?.args]).toEqual([3, 'retry: try 1 of 2 ended with 3\n', child]);
});
