// The packages that are built into dist. They are devDependencies, since whoever installs Pecan needs no second copy.
// Every command loads most of them. Nest's other packages go with them, since there must be one copy of its core.
module.exports = [
  '@nestjs',
  '@oxc-project/runtime',
  'class-validator',
  'commander',
  'csv-parse',
  'csv-stringify',
  'date-fns',
  'decimal.js',
  'leven',
  'reflect-metadata',
  'rxjs',
];
