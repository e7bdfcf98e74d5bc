const { readFileSync } = require('node:fs');
const dotenv = require('dotenv');
const yaml = require('js-yaml');
const { z } = require('zod');

const text = z.string();
const number = z.coerce.number();
const port = number.min(0).max(65535);
const flag = z.union([z.boolean(), z.stringbool()]);
const list = z.union([z.array(text), text.transform((items) => items.split(','))]);

const schema = z.strictObject({
  http: z.strictObject({
    host: text.default('localhost'),
    port: port.default(3000),
    bodyLimit: number.default(100000),
    trustProxy: flag.default(false),
    origins: list.default([]),
  }),
  db: z.strictObject({
    host: text.default('localhost'),
    port: port.default(5432),
    user: text.default('app'),
    password: text.default(''),
    poolSize: number.default(10),
  }),
  cache: z.strictObject({
    enabled: flag.default(false),
    host: text.default('localhost'),
    port: port.default(6379),
    ttl: number.default(60),
    policy: z.enum(['lru', 'lfu']).default('lru'),
  }),
  mail: z.strictObject({
    host: text.default('localhost'),
    port: port.default(25),
    secure: flag.default(false),
    sender: text.default('app@localhost'),
    retries: number.default(3),
  }),
  auth: z.strictObject({
    issuer: text.default('app'),
    key: text.default(''),
    algorithm: z.enum(['HS256', 'RS256']).default('HS256'),
    lifetime: number.default(900),
    audiences: list.default([]),
  }),
  log: z.strictObject({
    level: z.enum(['info', 'debug', 'warn', 'error']).default('info'),
    format: z.enum(['text', 'json']).default('text'),
    file: text.default(''),
    requests: flag.default(false),
    sampleRate: number.default(1),
  }),
});

/** The YAML file, under the variables. */
exports.read = () => {
  const settings = yaml.load(readFileSync('service.yaml', 'utf8'));
  for (const [section, { shape }] of Object.entries(schema.shape)) {
    settings[section] ??= {};
    for (const key of Object.keys(shape)) {
      const value = process.env[`APP_${section}_${key.replace(/[A-Z]/g, '_$&')}`.toUpperCase()];
      if (value) settings[section][key] = value;
    }
  }
  return schema.parse(settings);
};

exports.start = () => {
  dotenv.config({ path: 'service.env', quiet: true });
  return exports.read();
};
