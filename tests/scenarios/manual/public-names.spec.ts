import { lostFrom, publicNames, releasedNames } from '../../../scripts/reference/public-names';

it('keeps every route, flag, column, event and refusal code that has been released', () => {
  expect(lostFrom(releasedNames(), publicNames())).toEqual([]);
});

it('has names of each kind to keep', () => {
  expect(releasedNames()).toMatchObject(
    Object.fromEntries(
      Object.entries({
        pecan: '--data',
        'pecan payroll run': '--pay-date',
        'pecan report HRS3000': '--as-of',
        'POST /api/payroll/run': 'payDate',
        'GET /api/reports/HRS3000': 'year',
        'report paychecks': 'Net',
        'jobs.csv': 'Payoff Date',
        'record of jobs': 'payoffDate',
        events: 'PayPosted',
        refusals: 'W2_OPTIONS_MISSING',
      }).map(([owner, name]) => [owner, expect.arrayContaining([name])]),
    ),
  );
});

it('finds what is gone or renamed, and lets names be added', () => {
  const released = { 'pecan undo': ['--reason', '--cascade'], 'GET /health': [] };
  const today = { 'pecan undo': ['--why', '--cascade', '--new'], 'GET /alive': [] };
  expect(lostFrom(released, today)).toEqual(['pecan undo: --reason', 'GET /health']);
});
