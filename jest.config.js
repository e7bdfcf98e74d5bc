const DIALECTS = {
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false },
  legacy: { experimentalDecorators: true, useDefineForClassFields: true },
  standard: {},
};

function project(displayName, dialect, folders) {
  const tsconfig = {
    target: 'es2022',
    module: 'commonjs',
    moduleResolution: 'bundler',
    esModuleInterop: true,
    isolatedModules: true,
    allowJs: true,
    declaration: false,
    rootDir: '.',
    ...DIALECTS[dialect],
  };
  return {
    displayName,
    roots: ['<rootDir>/lib', '<rootDir>/spec', '<rootDir>/samples'],
    testMatch: folders.map((folder) => `<rootDir>/${folder}/*.spec.ts`),
    transform: { '\\.ts$|get-east-asian-width.*\\.js$': ['ts-jest', { tsconfig }] },
    // The build bundles this ES-only package; here it is compiled instead.
    transformIgnorePatterns: ['/node_modules/(?!get-east-asian-width)'],
    moduleNameMapper: {
      '^argbind$': '<rootDir>/lib/index.ts',
      '^argbind/(\\w+)$': '<rootDir>/lib/$1/index.ts',
      '^(\\.\\.?/[\\w./-]+)\\.js$': ['$1.js', '$1.ts'],
    },
  };
}

module.exports = {
  testTimeout: 120_000,
  collectCoverageFrom: ['lib/**/*.ts'],
  projects: [
    project('metadata', 'metadata', ['spec/main', 'spec/legacy', 'spec/metadata', 'samples/*']),
    project('legacy', 'legacy', ['spec/main', 'spec/legacy']),
    project('standard', 'standard', ['spec/main', 'spec/properties', 'spec/process']),
  ],
};
