import { Injectable } from '@nestjs/common';
import { Command, Flag, Positional, type RunContext } from 'argbind';
import { GreetingService } from './greeting.service';

@Command({ name: 'greeter', description: 'Greet people, with the help of Nest services' })
export class Greeter {
  @Flag({ description: 'Use capitals' })
  loud = false;

  protected say({ stdout }: RunContext, text: string): void {
    stdout.write(`${this.loud ? text.toUpperCase() : text}\n`);
  }
}

@Command({ description: 'Greet each person by name' })
@Injectable()
export class Greet extends Greeter {
  @Positional({ type: [String], description: 'Whom to greet' })
  names!: string[];

  constructor(private readonly greetings: GreetingService) {
    super();
  }

  run(context: RunContext): void {
    for (const name of this.names) this.say(context, this.greetings.greet(name));
  }
}

@Command({ description: 'Greet everyone at once' })
@Injectable()
export class Announce extends Greeter {
  constructor(private readonly greetings: GreetingService) {
    super();
  }

  run(context: RunContext): void {
    this.say(context, this.greetings.greet('everyone'));
  }
}
