const BUNDLED = require('./scripts/bundled-packages.cjs');

// Each library may import only those before it, so imports point one way.
const LAYERS = [
  ...['kernel', 'files', 'sqlite', 'sign-in', 'read-store', 'ledger', 'records', 'importing', 'reporting', 'postings'],
  ...['record-layouts', 'district', 'rates', 'staff', 'leave', 'accruals', 'trs', 'finance', 'receivables', 'payroll'],
  ...[
    'mail',
    'liabilities',
    'personnel',
    'employment',
    'year-end',
    'filings',
    'trs-reporting',
    'state-filings',
    'federal-filings',
    'plan',
    'mass-updates',
    'positions',
    'retro-pay',
    'next-year',
    'budget',
    'layouts',
    'user-reports',
    'reconciliation',
    'parallel-run',
    'access',
    'app',
    'demo',
  ],
];

const RULE_FILES = [
  'payroll/src/calculation/',
  'payroll/src/move/(in-new-month|month-charges)',
  'rates/src/(fica|withholding)',
  'trs/src/(district-charges|member-pay|standing)',
  'leave/src/take-leave',
  'accruals/src/monthly-accrual',
  'year-end/src/eoy/accrue',
  'staff/src/contract',
  'finance/src/(chart-rules|prepare-journals)',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
    forbid(
      'no-dev-dependencies',
      {},
      {
        dependencyTypes: ['npm-dev'],
        dependencyTypesNot: ['type-only'],
        pathNot: ['@types/', `node_modules/(${BUNDLED.join('|')})/`],
      },
    ),
    forbid('every-library-has-a-layer', { path: '^libs/', pathNot: `^libs/(${LAYERS.join('|')})/` }, {}),
    ...LAYERS.slice(0, -1).map((layer, at) =>
      forbid(
        `${layer}-imports-downward`,
        { path: `^libs/${layer}/` },
        { path: `^(libs/(${LAYERS.slice(at + 1).join('|')})${at < LAYERS.indexOf('app') ? '|projections' : ''})/` },
      ),
    ),
    forbid('libraries-know-no-app', { path: '^(libs|projections)/' }, { path: '^(apps|bench|tests)/' }),
    forbid(
      'libraries-meet-at-their-index',
      { path: '^libs/([^/]+)/' },
      { path: '^libs/', pathNot: ['^libs/$1/', '^libs/[^/]+/src/index\\.ts$'] },
    ),
    forbid(
      'others-enter-by-the-index',
      { path: '^(apps|projections|bench)/' },
      { path: '^libs/', pathNot: '^libs/[^/]+/src/index\\.ts$' },
    ),
    forbid(
      'rules-are-pure',
      { path: `^libs/(${RULE_FILES.join('|')})` },
      { path: '@nestjs|^libs/(read-store|sqlite|files)/' },
    ),
    forbid('rules-do-no-io', { path: `^libs/(${RULE_FILES.join('|')})` }, { dependencyTypes: ['core'] }),
    forbid(
      'mongodb-stays-in-its-adapter',
      { pathNot: '^libs/read-store/src/mongo/' },
      { path: 'node_modules/mongodb/' },
    ),
    forbid(
      'eventstore-stays-in-its-adapter',
      { pathNot: '^libs/ledger/src/log/eventstore/' },
      { path: 'node_modules/@eventstore/' },
    ),
    forbid('sql-stays-in-its-adapters', { pathNot: '^bench/|sqlite' }, { path: 'better-sqlite3|^libs/sqlite/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.(spec|fixture)\\.ts$' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['require', 'node', 'import', 'default'] },
  },
};
