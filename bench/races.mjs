// What is compared. In each race the first entrant is the headline, and the last is the one that ratios refer to.

const inEachDialect = (file) => [
  ['**argbind**, standard decorators', `standard/${file}`],
  ['**argbind**, `experimentalDecorators`', `legacy/${file}`],
  ['**argbind**, with `emitDecoratorMetadata`', `metadata/${file}`],
];

const SERVICE = {
  env: { APP_HTTP_PORT: '8080', APP_HTTP_TRUST_PROXY: 'true', APP_CACHE_TTL: '300', APP_LOG_LEVEL: 'debug' },
  expected: {
    http: {
      host: '0.0.0.0',
      port: 8080,
      bodyLimit: 500_000,
      trustProxy: true,
      origins: ['https://example.org', 'https://admin.example.org'],
    },
    db: { host: 'replica.internal', port: 5432, user: 'orders', password: 'sample password', poolSize: 20 },
    cache: { enabled: true, host: 'cache.internal', port: 6379, ttl: 300, policy: 'lfu' },
    mail: { host: 'mail.internal', port: 587, secure: true, sender: 'orders@example.org', retries: 3 },
    auth: {
      issuer: 'https://example.org',
      key: 'sample-key',
      algorithm: 'RS256',
      lifetime: 900,
      audiences: ['web', 'mobile'],
    },
    log: { level: 'debug', format: 'json', file: '', requests: false, sampleRate: 0.25 },
  },
  refused: [{ env: { APP_DB_PORT: '70000' } }, { env: { APP_LOG_FORMAT: 'xml' } }, { env: { APP_CACHE_TTL: 'long' } }],
};

/** Each entrant must give `expected` for the race's `line` and `env`, and fail on each input that is `refused`. */
export const STARTS = {
  tool: {
    title: "A tool's start",
    entrants: [
      ...inEachDialect('tool/argbind.js'),
      ['yargs', 'standard/tool/yargs.cjs'],
      ['commander', 'standard/tool/commander.cjs'],
    ],
    line: '-v deploy orders --stage live -r 3 --timeout 90s --dry-run',
    env: { SHIP_REGION: 'us-east' },
    expected: {
      verbose: true,
      region: 'us-east',
      stage: 'live',
      replicas: 3,
      timeout: 90_000,
      dryRun: true,
      service: 'orders',
    },
    refused: ['deploy', 'deploy a -r 51', 'deploy a -s moon', 'logs a --since ever', 'build --pull'].map((line) => ({
      line,
    })),
  },
  service: {
    ...SERVICE,
    title: "A service's start",
    entrants: [
      ...inEachDialect('service/argbind.js'),
      ['zod, dotenv and js-yaml', 'standard/service/zod.cjs'],
      ['convict, dotenv and js-yaml', 'standard/service/convict.cjs'],
    ],
  },
  'nest-service': {
    ...SERVICE,
    title: "The service's start as a Nest application",
    entrants: [
      ['**argbind**, `ArgbindModule.forRoot`', 'metadata/service/argbind-nest.js'],
      ['@nestjs/config, zod and js-yaml', 'metadata/service/nestjs-config.js'],
    ],
  },
  'nest-command': {
    title: "A Nest command's start",
    entrants: [
      ['**argbind**, `runWithNest`', 'metadata/nest/argbind.js'],
      ['nest-commander', 'metadata/nest/nest-commander.js'],
    ],
    line: 'greet --loud --times 2 Ada Alan',
    expected: { said: ['HELLO, HELLO, ADA!', 'HELLO, HELLO, ALAN!'] },
    refused: [{ line: 'greet' }, { line: 'greet --times 10 Ada' }],
  },
};

export const WARM = {
  title: 'A warm bind',
  entrants: [...inEachDialect('line/argbind.js').slice(0, 2), ['arg', 'standard/line/arg.cjs']],
};
