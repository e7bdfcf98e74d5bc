import { bind, Command, Constrain, Flag, Nested, Option, range } from 'argbind';

class Http {
  @Option() host = 'localhost';
  @Option() @Constrain(range(0, 65535)) port = 3000;
  @Option() bodyLimit = 100_000;
  @Flag() trustProxy = false;
  @Option() origins: string[] = [];
}

class Db {
  @Option() host = 'localhost';
  @Option() @Constrain(range(0, 65535)) port = 5432;
  @Option() user = 'app';
  @Option({ secret: true }) password = '';
  @Option() poolSize = 10;
}

class Cache {
  @Flag() enabled = false;
  @Option() host = 'localhost';
  @Option() @Constrain(range(0, 65535)) port = 6379;
  @Option() ttl = 60;
  @Option({ choices: ['lru', 'lfu'] }) policy = 'lru';
}

class Mail {
  @Option() host = 'localhost';
  @Option() @Constrain(range(0, 65535)) port = 25;
  @Flag() secure = false;
  @Option() sender = 'app@localhost';
  @Option() retries = 3;
}

class Auth {
  @Option() issuer = 'app';
  @Option({ secret: true }) key = '';
  @Option({ choices: ['HS256', 'RS256'] }) algorithm = 'HS256';
  @Option() lifetime = 900;
  @Option() audiences: string[] = [];
}

class Log {
  @Option({ choices: ['debug', 'info', 'warn', 'error'] }) level = 'info';
  @Option({ choices: ['text', 'json'] }) format = 'text';
  @Option() file = '';
  @Flag() requests = false;
  @Option() sampleRate = 1;
}

@Command({ envPrefix: 'APP', envFiles: ['service.env'], configFiles: ['service.yaml'] })
export class Config {
  @Nested({ type: Http }) http!: Http;
  @Nested({ type: Db }) db!: Db;
  @Nested({ type: Cache }) cache!: Cache;
  @Nested({ type: Mail }) mail!: Mail;
  @Nested({ type: Auth }) auth!: Auth;
  @Nested({ type: Log }) log!: Log;
}

export const start = () => bind(Config, []);
