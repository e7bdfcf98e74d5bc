import { Test } from '@nestjs/testing';
import { bind } from 'argbind';
import { runWithNest } from 'argbind/nest';
import { invoke } from 'argbind/testing';
import { AppModule } from './app.module';
import { Greeter } from './commands';
import { GreetingConfig } from './greeting.service';

test('a command can be tested with a stand-in for its service', async () => {
  const create = (Class) => new Class({ greet: (name) => `hi ${name}` });
  expect((await invoke(Greeter, '--loud greet north south', { create })).stdout).toBe('HI NORTH\nHI SOUTH\n');
});

test('or in the whole application, with another config', async () => {
  const config = bind(GreetingConfig, [], { env: { GREETER_SALUTATION: 'Ahoy' } });
  const builder = Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(GreetingConfig)
    .useValue(config);
  const stdout = { write: jest.fn() };
  expect(await runWithNest(Greeter, () => builder.compile(), 'announce', { stdout })).toBe(0);
  expect(stdout.write.mock.calls).toEqual([['Ahoy, everyone!\n']]);
});
