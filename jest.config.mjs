export default {
  roots: ['apps', 'libs', 'projections', 'tests'].map((folder) => `<rootDir>/${folder}`),
  testRegex: '\\.spec\\.ts$',

  testTimeout: 180_000,
  maxWorkers: 2,
  // In jest's sandbox each use of a global is a slow lookup, unless it is named here.
  sandboxInjectedGlobals: ['Math', 'Object', 'Array', 'Number', 'String', 'JSON', 'Map', 'Set', 'Boolean', 'Symbol'],
  moduleNameMapper: {
    '^@pecan/projections$': '<rootDir>/projections',
    '^@pecan/(.*)$': '<rootDir>/libs/$1/src',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // These ship only as ES modules, which jest cannot load as they are.
  transformIgnorePatterns: ['/node_modules/(?!(openid-client|oauth4webapi|jose)/)'],
  transform: {
    '/(openid-client|oauth4webapi|jose)/.*\\.js$': ['@swc/jest', { jsc: { target: 'es2023' } }],
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};
