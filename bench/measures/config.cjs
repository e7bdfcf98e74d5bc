// A config class that reads 100 variables from the real environment.
const assert = require('node:assert/strict');

const names = Array.from({ length: 100 }, (_, at) => `setting${at}`);
const initial = (at) => [0, '', false][at % 3];
names.forEach((name, at) => (process.env[`APP_${name.toUpperCase()}`] = ['42', 'text', 'true'][at % 3]));

const start = performance.now();
const { bind, Command, Option } = require('argbind');
class Config {
  constructor() {
    names.forEach((name, at) => (this[name] = initial(at)));
  }
}
for (const name of names) Option()(Config.prototype, name);
Command({ envPrefix: 'APP' })(Config);
const first = bind(Config, []);
const firstMs = performance.now() - start;
assert.deepEqual([first.setting97, first.setting98, first.setting99], ['text', true, 42]);

const timeOf = (calls) => {
  const from = performance.now();
  for (let done = 0; done < calls; done++) bind(Config, []);
  return ((performance.now() - from) / calls) * 1000;
};
timeOf(1000);
console.log(JSON.stringify({ firstMs, warmMicroseconds: timeOf(1000) }));
