import { everyRecord, everything, pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { GENERAL, IDEA, SmallDistrict } from '../../support/small-district';
import { billet, newBillet, NEWCOMER, nextYears, occupant, office, problemsOf } from './office';

const NEXT = { schoolYear: 2027 };
const REPORTS = ['positions', 'position-occupants', 'position-vacancies', 'position-differences', 'position-history'];

let built: SmallDistrict;
beforeAll(async () => {
  built = await office();
});
const fresh = async () => new SmallDistrict(await built.ledger.copy());

it('steps up to the top of the planned schedule, raises own pay, and goes to the plan alone', async () => {
  const { ledger } = await fresh();
  const before = await everything(ledger, REPORTS);
  const { commit, notices } = await ledger.do('positions forecast', { stepUp: true, raise: 3 });
  expect(notices).toContainEqual(expect.objectContaining({ code: 'PAID_BY_TABLE' }));
  const rows = await ledger.report('position-occupants', NEXT);
  expect(pick(rows, 'Emp Nbr', 'Pay Step', 'Begin Date', 'Payoff Date', 'Salary')).toEqual([
    ['000001', '1', '2026-08-10', '2027-08-24', '58800.00'],
    ['000001', '', '2026-09-01', '', '2400.00'],
    ['000002', '1', '2026-08-10', '2027-08-24', '58800.00'],
    ['000003', '', '2026-08-10', '2027-08-24', '61800.00'],
    ['000004', '', '2026-08-10', '', ''],
  ]);

  await ledger.do('positions to-payroll', NEXT);
  const records = await everyRecord(ledger);
  for (const name of ['jobs', 'distributions', 'extra-duty']) expect(records[name]).toEqual(before.records[name]);
  expect(records['planned-jobs']).toMatchObject([
    { ...NEXT, annualSalary: 5_880_000, annualPayments: 12, stateMinimum: 3_396_000, primary: true },
    { annualSalary: 5_880_000 },
    { annualSalary: 6_180_000 },
    { rate: '20.6', hoursPerDay: '4' },
  ]);
  expect(records['planned-distributions']![0]).toMatchObject({ rows: [{ account: '19911611900001711000' }] });
  expect(records['planned-extra-duty']).toMatchObject([{ annualAmount: 240_000, account: '19936611800001799000' }]);
  expect(await ledger.report('position-differences', NEXT)).toEqual([]);

  await ledger.undo(commit! + 1);
  await ledger.undo(commit);
  expect(await everything(ledger, REPORTS)).toEqual(before);
});

it('holds back whoever is not eligible, gives a late start a whole year, and leaves out whoever has left', async () => {
  const district = await fresh();
  const late = { 'Begin Date': '2026-01-05', 'Days Off': 87, 'Remaining Payments': 8, 'Increase Eligible': 'N' };
  await district.import(
    NEWCOMER,
    newBillet(4),
    newBillet(5, { Status: 'Inactive' }),
    occupant(4, { ...late, 'State Step': 3 }),
  );
  await district.import({ employees: [{ 'Emp Nbr': 2, 'Termination Date': '2026-08-20' }] });
  const { notices } = await district.ledger.do('positions forecast', { stepUp: true });
  expect(notices).toMatchObject([{ code: 'PART_YEAR_JOB', employee: '000005' }]);
  const rows = await district.ledger.report('position-occupants', { ...NEXT, employee: 5 });
  expect(pick(rows, 'Pay Step', 'State Step', 'Begin Date', 'Days Off', 'Remaining Payments', 'Salary')).toEqual([
    ['0', '4', '2026-08-10', '', '12', '57600.00'],
  ]);
  expect(pick(await district.ledger.report('position-vacancies', NEXT), 'Billet', 'Accounts')).toEqual([
    ['2', `${nextYears(GENERAL)} 100%`],
  ]);
});

it('keeps an edited forecast unless told to replace it', async () => {
  const district = await fresh();
  const { ledger } = district;
  await ledger.do('positions forecast');
  await district.import({ billets: [billet(9, { 'School Year': 2027, Campus: '001', 'Budgeted Amount': 1 })] });
  expect(await ledger.do('positions forecast')).toMatchObject({ notices: [{ code: 'FORECAST_KEPT' }] });
  expect(await ledger.report('positions', NEXT)).toHaveLength(6);
  await ledger.do('positions forecast', { replace: true, occupants: false });
  expect(pick(await ledger.report('positions', NEXT), 'Status').flat()).toEqual(Array(5).fill('Vacant'));
});

it('takes a leaver out of the plan, so that only the vacancy is budgeted', async () => {
  const { ledger } = await fresh();
  await ledger.do('positions forecast');
  await ledger.do('positions to-payroll', NEXT);
  await ledger.do('positions vacate', { ...NEXT, employee: 1, lastDay: '2026-06-01' });
  await ledger.do('positions to-payroll', NEXT);
  const records = await everyRecord(ledger);
  expect(records['planned-jobs']).toMatchObject(['000002', '000003', '000004'].map((employee) => ({ employee })));
  expect(records['planned-extra-duty']).toEqual([]);
  expect(await ledger.report('position-vacancies', NEXT)).toHaveLength(2);
});

it('names the employees whose account is unknown, whose payoff is no pay date, or who have no salary', async () => {
  const district = await fresh();
  const { ledger } = district;
  await district.import({
    'billet-distributions': [1, 2].map((one) => billet(one, { 'Account Code': IDEA, Percent: 100 })),
  });
  expect(await problemsOf(ledger.do('positions forecast'))).toEqual(
    [1, 2].map((one) => expect.stringMatching(`^Employee 00000${one}, .*There is no account ${nextYears(IDEA)}`)),
  );
  await ledger.do('positions forecast', { sameAccounts: true });
  const amend = (one: number, cells: object) =>
    district.import({ occupants: [billet(one, { 'School Year': 2027, 'Emp Nbr': one, ...cells })] });
  await amend(1, { 'Payoff Date': '2027-08-25' });
  await amend(2, { 'Pay Step': 7 });
  const { code, problems } = await refusalOf(ledger.do('positions to-payroll', NEXT));
  expect(code).toBe('OCCUPANTS_NOT_READY');
  expect(problems).toEqual([
    { place: 'Employee 000001, Okafor, Wren', message: expect.stringMatching(/08-25-2027 is no regular pay date/) },
    { place: 'Employee 000002, Okafor, Wren', message: expect.stringMatching(/no row for grade T, step 7/) },
  ]);
  expect((await everyRecord(ledger))['planned-jobs']).toEqual([]);
});
