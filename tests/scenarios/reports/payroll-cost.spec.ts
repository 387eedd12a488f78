import { refusalOf } from '../../support/district';
import { clerk, FEBRUARY, JANUARY, MARCH, SmallDistrict, TITLE_I } from '../../support/small-district';

// Medicare 72.50, TRS-Care 37.50, TRS 373 of 8.25% on 5,000 - 2,830 = 179.03, and 2% of 2,830 = 56.60.
const TEACHER = ['199', 'Fund 199', '5000.00', '345.63', '5345.63'];
// Medicare 43.50, TRS-Care 22.50, 2% = 60.00, and the grant's 8.25% = 247.50 and 1.25% = 37.50.
const CLERK = ['211', 'Fund 211', '3000.00', '411.00', '3411.00'];

let district: SmallDistrict;
const cost = async (given = {}) => (await district.ledger.report('payroll-cost', given)).map(Object.values);

beforeAll(async () => {
  district = await SmallDistrict.of([{}, { jobs: [clerk(36000, { accounts: { [TITLE_I]: 100 } })] }]);
  await district.pay(JANUARY);
  await district.ledger.do('finance interface', { all: true });
  const { commit } = await district.pay(MARCH);
  await district.ledger.do('finance interface', { all: true });
  await district.ledger.undo(commit, { cascade: true });
  await district.pay(FEBRUARY);
});

it('adds up interfaced and pending expense, and leaves out what was undone', async () => {
  expect(await cost()).toEqual([
    ['2026-01', ...TEACHER],
    ['2026-01', ...CLERK],
    ['2026-02', ...TEACHER],
    ['2026-02', ...CLERK],
  ]);
  const { columns } = await district.ledger.sheet('payroll-cost');
  expect(columns.map(({ name }) => name)).toEqual(['Month', 'Fund', 'Fund Name', 'Salaries', 'Benefits', 'Cost']);
});

it('takes dates and funds', async () => {
  expect(await cost({ fromDate: '2026-02-01', fund: 211 })).toEqual([['2026-02', ...CLERK]]);
  expect(await cost({ toDate: '2026-01-31', fund: '199,224' })).toEqual([['2026-01', ...TEACHER]]);
});

it.each([
  [{ fund: 198 }, 'UNKNOWN_FUND'],
  [{ fromDate: FEBRUARY, toDate: JANUARY }, 'INVALID_INPUT'],
])('refuses %j', async (given, code) => {
  expect((await refusalOf(cost(given))).code).toBe(code);
});
