import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** The folders of lib/, from the top down. A folder imports only from the rows above its own. */
const ROWS = [
  ['problems'],
  ['host'],
  ['syntax'],
  ['converters', 'constraints'],
  ['formats', 'outline'],
  ['decorators'],
  ['model'],
  ['matching'],
  ['sources'],
  ['conversion'],
  ['checking'],
  ['filling', 'secrets'],
  ['help'],
  ['completion'],
  ['binding'],
  ['program', 'to-argv'],
  ['docs', 'nest', 'testing'],
];

function importRules(folder, row) {
  const barred = [
    ...ROWS.slice(row)
      .flat()
      .filter((other) => other !== folder),
    'index',
  ];
  const path = `^(\\.\\.\\u002F)+(${barred.join('|')})(\\u002F|$)`;
  const message = `lib/${folder} may import only from the rows above it; see docs/contributing.md`;
  const selectors = [
    `:matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal[value=/${path}/]`,
    `CallExpression[callee.name='require'] > Literal[value=/${path}/]`,
  ];
  const hostOnly = { message: 'only lib/host touches the process and Node modules' };
  return {
    files: [`lib/${folder}/**`],
    rules: {
      'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message }))],
      'no-restricted-globals': folder === 'host' ? 'off' : ['error', { name: 'process', ...hostOnly }],
      'no-restricted-imports': folder === 'host' ? 'off' : ['error', { patterns: [{ regex: '^node:', ...hostOnly }] }],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'samples/build', '**/node_modules']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'require', 'module', 'exports', '__dirname', 'performance', 'URL', 'Buffer'].map(
          (name) => [name, 'readonly'],
        ),
      ),
    },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // `require` is the only way to load on first use within a synchronous call.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['lib/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    },
  },
  {
    // A subcommand is used by being declared.
    files: ['spec/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^[A-Z_]' }],
    },
  },
  ROWS.flatMap((folders, row) => folders.map((folder) => importRules(folder, row))),
);
