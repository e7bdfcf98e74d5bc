import { Injectable, Module } from '@nestjs/common';
import { Command, CommandFactory, CommandRunner, Option } from 'nest-commander';

const said: string[] = [];

@Injectable()
class Voice {
  say(text: string, loud: boolean): void {
    said.push(loud ? text.toUpperCase() : text);
  }
}

@Command({ name: 'greet', arguments: '<names...>', description: 'Greet each person by name' })
class Greet extends CommandRunner {
  constructor(private readonly voice: Voice) {
    super();
  }

  @Option({ flags: '--loud', description: 'Use capitals' })
  loud(): boolean {
    return true;
  }

  @Option({ flags: '--times <number>', description: 'How often' })
  times(text: string): number {
    const times = Number(text);
    return times >= 1 && times <= 9 ? times : this.command.error('Expected 1 to 9.');
  }

  async run(names: string[], { loud = false, times = 1 }): Promise<void> {
    for (const name of names) this.voice.say(`${'Hello, '.repeat(times)}${name}!`, loud);
  }
}

@Command({ name: 'announce', description: 'Greet everyone at once' })
class Announce extends CommandRunner {
  constructor(private readonly voice: Voice) {
    super();
  }

  @Option({ flags: '--loud', description: 'Use capitals' })
  loud(): boolean {
    return true;
  }

  async run(_words: string[], { loud = false }): Promise<void> {
    this.voice.say('Hello, everyone!', loud);
  }
}

@Module({ providers: [Voice, Greet, Announce] })
class AppModule {}

export async function start() {
  await CommandFactory.run(AppModule, { logger: false });
  return { said };
}
