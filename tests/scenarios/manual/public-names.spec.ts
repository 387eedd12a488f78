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

it("keeps a page's address", () => expect(releasedNames()).toHaveProperty(['GET /timeline']));

it('lets a column be added only at the end', () => {
  const released = { 'report w2': ['Emp Nbr', 'Wages'], 'jobs.csv': ['Emp Nbr', 'Job'] };
  const today = { 'report w2': ['Emp Nbr', 'Wages', 'Tips'], 'jobs.csv': ['Emp Nbr', 'Campus', 'Job'] };
  expect(lostFrom(released, today)).toEqual(['jobs.csv: Job']);
});

it('finds what is gone or renamed, and lets names be added', () => {
  const released = { 'pecan undo': ['--reason', '--cascade'], 'GET /health': [] };
  const today = { 'pecan undo': ['--why', '--cascade', '--new'], 'GET /alive': [] };
  expect(lostFrom(released, today)).toEqual(['pecan undo: --reason', 'GET /health']);
});
