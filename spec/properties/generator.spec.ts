// The generated programs are worth something only if they have every feature, and if what a failure prints is what ran.
import { join } from 'node:path';
import ts from 'typescript';
import { folder } from '../support/folder';
import { drawCase } from '../support/generated/draw-case';
import { forCases } from '../support/generated/for-cases';
import { outcomeOf, valuesOf } from '../support/generated/outcomes';
import { print } from '../support/generated/print';

const FEATURES = [
  ...['extends', 'subcommands:', 'lazy(', 'default: true', 'subcommandOptional', 'tail: true', 'standalone'],
  ...['@Nested({ type: Section', '@Nested({ type: [', '@Nested({ type: mapOf(', 'prefix: false', 'prefix: "db."'],
  ...['secret: true', 'config: true', 'long: false', 'allowEmpty', 'required: true', 'required: (', 'implies:'],
  ...['negatedValue', 'arity: [0, 1]', 'separator:', 'mapOf([String])', '@Transform', '@Type', 'validatedBy'],
  ...['exactlyOne', 'atMostOne', 'atLeastOne', 'allOrNone', 'requires', 'camelCase', 'withValues', 'responseFiles'],
  ...['${APP_', 'envFiles', '_FILE: ', '_0_', 'searchUp', 'section:', 'load:', 'local.yaml', '=named.json'],
];

test('every feature is in some of the cases that bind', () => {
  const needs = Object.fromEntries(FEATURES.map((feature) => [feature, 0.002]));
  return forCases({ count: 500, draw: drawCase, needs }, (trial) => {
    const text = outcomeOf(trial).isBound ? print(trial) : '';
    for (const feature of FEATURES) trial.saw(feature, text.includes(feature));
  });
});

test('a printed case binds as the case does', () => {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
  };
  const summary = ({ status, value, partial, problems }) => [
    status,
    status !== 'help' && valuesOf(value ?? partial),
    problems?.map(({ code }) => code),
  ];
  return forCases({ count: 15, draw: drawCase, needs: { bound: 0.2 } }, (trial) => {
    const { outputText } = ts.transpileModule(print(trial), { compilerOptions });
    const where = folder({
      'case.js': `module.exports = (require, exports) => {${outputText}\nreturn exports.result; };`,
    });
    const result = require(join(where, 'case.js'))(require, {});
    expect(summary(result)).toEqual(summary(outcomeOf(trial).result as never));
    trial.saw('bound', result.status === 'bound');
  });
});
