import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Command, Constrain, Flag, Option, Positional, range } from 'argbind';
import { runWithNest } from 'argbind/nest';

const said: string[] = [];

@Injectable()
class Voice {
  say(text: string, loud: boolean): void {
    said.push(loud ? text.toUpperCase() : text);
  }
}

@Command({ name: 'greeter' })
class Greeter {
  @Flag({ description: 'Use capitals' }) loud = false;
}

@Command({ description: 'Greet each person by name' })
@Injectable()
class Greet extends Greeter {
  @Option({ description: 'How often' }) @Constrain(range(1, 9)) times = 1;
  @Positional({ type: [String], description: 'Whom to greet' }) names!: string[];

  constructor(private readonly voice: Voice) {
    super();
  }

  run(): void {
    for (const name of this.names) this.voice.say(`${'Hello, '.repeat(this.times)}${name}!`, this.loud);
  }
}

@Command({ description: 'Greet everyone at once' })
@Injectable()
class Announce extends Greeter {
  constructor(private readonly voice: Voice) {
    super();
  }

  run(): void {
    this.voice.say('Hello, everyone!', this.loud);
  }
}

@Module({ providers: [Voice, Greet, Announce] })
class AppModule {}

export async function start() {
  await runWithNest(Greeter, () => NestFactory.createApplicationContext(AppModule, { logger: false }));
  return { said };
}
