import { Injectable } from '@nestjs/common';
import { Command, Option } from 'argbind';

@Command({ envPrefix: 'GREETER' })
export class GreetingConfig {
  @Option() salutation = 'Hello';
}

@Injectable()
export class GreetingService {
  constructor(private readonly config: GreetingConfig) {}

  greet(name: string): string {
    return `${this.config.salutation}, ${name}!`;
  }
}
