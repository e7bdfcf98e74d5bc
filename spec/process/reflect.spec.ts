import { node, project } from '../support/programs';
import { ROOT } from '../support/folder';

const cwd = project({});

/** What a program prints as JSON. Its `load` finds this checkout's packages. */
function printed(code: string) {
  const start = `const load = require('node:module').createRequire(${JSON.stringify(`${ROOT}/`)});
    const print = (...values) => console.log(JSON.stringify(values));
    const isLoaded = () => Object.keys(require.cache).some((file) => file.includes('reflect-metadata'));`;
  const { stdout, stderr } = node(cwd, ['-e', start + code]);
  return stderr || JSON.parse(stdout);
}

/** A class as tsc emits it, through the helpers that use `Reflect.decorate` and `Reflect.metadata`. */
const TOOL = `const { __decorate, __metadata } = load('tslib');
  class Tool {}
  __decorate([Option(), __metadata('design:type', Number)], Tool.prototype, 'port', void 0);
  __decorate([Command({ name: 'tool' }), __metadata('design:paramtypes', [])], Tool);`;
const ARGBIND = "const { bind, Command, Option } = require('argbind');";

test('a program that only emits design:type does not load reflect-metadata', () => {
  expect(printed(`${ARGBIND} ${TOOL} print(bind(Tool, '--port 01').port, isLoaded());`)).toEqual([1, false]);
});

test('nor does a second copy of the package, which sees the same annotations', () => {
  const code = `require('argbind');
    for (const file in require.cache) delete require.cache[file];
    ${ARGBIND} ${TOOL} print(bind(Tool, '--port 01').port, isLoaded());`;
  expect(printed(code)).toEqual([1, false]);
});

test.each([
  ["Reflect.getMetadata('design:type', Object.create(Tool.prototype), 'port').name", 'Number'],
  ["Reflect.getOwnMetadata('design:paramtypes', Tool)", []],
  ["Reflect.getMetadataKeys(Tool.prototype, 'port')", ['design:type']],
  ['Reflect.getOwnMetadataKeys(Tool)', ['design:paramtypes']],
  ["Reflect.hasMetadata('design:type', new Tool(), 'port')", true],
  ["Reflect.hasOwnMetadata('design:type', new Tool(), 'port')", false],
  ["Reflect.deleteMetadata('design:paramtypes', Tool)", true],
  ["(Reflect.defineMetadata('role', 'admin', Tool), Reflect.getMetadata('role', Tool))", 'admin'],
])('%s is answered by the real reflect-metadata', (call, answer) => {
  expect(printed(`${ARGBIND} ${TOOL} print(${call}, isLoaded(), bind(Tool, '--port 01').port);`)).toEqual([
    answer,
    true,
    1,
  ]);
});

test.each([
  'Reflect.decorate([(made) => class Outer extends made {}, () => {}, () => class Inner {}], class {}).name',
  "Reflect.decorate([(_, key, { value }) => ({ value: value + key }), () => ({ value: 'a' })], {}, 'b', null)",
  "Reflect.decorate([], {}, 'b', null)",
  'Reflect.decorate(undefined, class {})',
  "Reflect.decorate([], 1, 'b')",
  "Reflect.metadata('key', 1)(undefined, 'b')",
  "Reflect.metadata('key', 1)({}, {})",
  "Reflect.metadata('key', 1)({}, Symbol.iterator)",
])('%s does what it does with reflect-metadata itself', (call) => {
  const outcome = (name) => printed(`load('${name}'); try { print(${call}); } catch (error) { print(error.name); }`);
  expect(outcome(ROOT)).toEqual(outcome('reflect-metadata'));
});

test('code that loads reflect-metadata only if it seems to be missing has all of it', () => {
  const code = `${ARGBIND} if (!Reflect.getMetadata) load('reflect-metadata');
    Reflect.defineMetadata('role', 'admin', Object);
    print(Reflect.getMetadata('role', Object));`;
  expect(printed(code)).toEqual(['admin']);
});

test('Reflect has the names that reflect-metadata gives it, none of them enumerable', () => {
  const names = (name) =>
    printed(`load('${name}'); print(Object.getOwnPropertyNames(Reflect).sort(), { ...Reflect });`);
  expect(names(ROOT)).toEqual(names('reflect-metadata'));
  expect(names(ROOT)).toEqual([expect.arrayContaining(['getOwnMetadataKeys']), {}]);
});

test('a function that was kept from before the load, or wrapped, goes on working', () => {
  const code = `${ARGBIND} const { metadata } = Reflect; ${TOOL}
    const { getMetadata } = Reflect;
    Reflect.getMetadata = (...words) => ['wrapped', getMetadata(...words)];
    metadata('role', 'admin')(Tool);
    print(Reflect.getMetadata('role', Tool));`;
  expect(printed(code)).toEqual([['wrapped', 'admin']]);
});

test('a function that other code assigns stays', () => {
  const code = `${ARGBIND} Reflect.hasMetadata = () => 'mine'; print(Reflect.getMetadataKeys({}), Reflect.hasMetadata());`;
  expect(printed(code)).toEqual([[], 'mine']);
});

test('a program that makes classes without end hands them to reflect-metadata, which lets them go', () => {
  const code = `${ARGBIND} ${TOOL}
    for (let made = 0; made < 2000; made++) Reflect.metadata('design:paramtypes', [])(class {});
    print(isLoaded(), bind(Tool, '--port 01').port);`;
  expect(printed(code)).toEqual([true, 1]);
});

describe.each(['reflect-metadata', 'reflect-metadata/lite', 'reflect-metadata/no-conflict', 'reflect-metadata-0.1'])(
  "design:type is shared with the program's own %s",
  (name) => {
    test.each(['first', 'between', 'last'])('when that loads %s', (when) => {
      const own = (moment) => (moment === when ? `const own = load('${name}');` : '');
      const code = `${own('first')} ${ARGBIND} ${own('between')} ${TOOL} ${own('last')}
        const { getMetadata } = own.getMetadata ? own : Reflect;
        print(bind(Tool, '--port 01').port, getMetadata('design:type', Tool.prototype, 'port')?.name);`;
      expect(printed(code)).toEqual([1, 'Number']);
    });
  },
);
