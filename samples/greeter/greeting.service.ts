import { Injectable } from '@nestjs/common';
import { Command, Constrain, length, Option } from 'argbind';

@Command({ envPrefix: 'GREETER' })
export class GreetingConfig {
  @Option() @Constrain(length(1, 20)) salutation = 'Hello';
}

@Injectable()
export class GreetingService {
  constructor(private readonly config: GreetingConfig) {}

  greet(name: string): string {
    return `${this.config.salutation}, ${name}!`;
  }
}
