const { readFileSync } = require('node:fs');
const convict = require('convict');
const dotenv = require('dotenv');
const yaml = require('js-yaml');

const SCHEMA = {
  http: {
    host: { format: String, default: 'localhost', env: 'APP_HTTP_HOST' },
    port: { format: 'port', default: 3000, env: 'APP_HTTP_PORT' },
    bodyLimit: { format: 'nat', default: 100000, env: 'APP_HTTP_BODY_LIMIT' },
    trustProxy: { format: Boolean, default: false, env: 'APP_HTTP_TRUST_PROXY' },
    origins: { format: Array, default: [], env: 'APP_HTTP_ORIGINS' },
  },
  db: {
    host: { format: String, default: 'localhost', env: 'APP_DB_HOST' },
    port: { format: 'port', default: 5432, env: 'APP_DB_PORT' },
    user: { format: String, default: 'app', env: 'APP_DB_USER' },
    password: { format: String, default: '', env: 'APP_DB_PASSWORD', sensitive: true },
    poolSize: { format: 'nat', default: 10, env: 'APP_DB_POOL_SIZE' },
  },
  cache: {
    enabled: { format: Boolean, default: false, env: 'APP_CACHE_ENABLED' },
    host: { format: String, default: 'localhost', env: 'APP_CACHE_HOST' },
    port: { format: 'port', default: 6379, env: 'APP_CACHE_PORT' },
    ttl: { format: 'nat', default: 60, env: 'APP_CACHE_TTL' },
    policy: { format: ['lru', 'lfu'], default: 'lru', env: 'APP_CACHE_POLICY' },
  },
  mail: {
    host: { format: String, default: 'localhost', env: 'APP_MAIL_HOST' },
    port: { format: 'port', default: 25, env: 'APP_MAIL_PORT' },
    secure: { format: Boolean, default: false, env: 'APP_MAIL_SECURE' },
    sender: { format: String, default: 'app@localhost', env: 'APP_MAIL_SENDER' },
    retries: { format: 'nat', default: 3, env: 'APP_MAIL_RETRIES' },
  },
  auth: {
    issuer: { format: String, default: 'app', env: 'APP_AUTH_ISSUER' },
    key: { format: String, default: '', env: 'APP_AUTH_KEY', sensitive: true },
    algorithm: { format: ['HS256', 'RS256'], default: 'HS256', env: 'APP_AUTH_ALGORITHM' },
    lifetime: { format: 'nat', default: 900, env: 'APP_AUTH_LIFETIME' },
    audiences: { format: Array, default: [], env: 'APP_AUTH_AUDIENCES' },
  },
  log: {
    level: { format: ['info', 'debug', 'warn', 'error'], default: 'info', env: 'APP_LOG_LEVEL' },
    format: { format: ['text', 'json'], default: 'text', env: 'APP_LOG_FORMAT' },
    file: { format: String, default: '', env: 'APP_LOG_FILE' },
    requests: { format: Boolean, default: false, env: 'APP_LOG_REQUESTS' },
    sampleRate: { format: Number, default: 1, env: 'APP_LOG_SAMPLE_RATE' },
  },
};

exports.start = () => {
  dotenv.config({ path: 'service.env', quiet: true });
  const file = yaml.load(readFileSync('service.yaml', 'utf8'));
  return convict(SCHEMA).load(file).validate({ allowed: 'strict' }).getProperties();
};
