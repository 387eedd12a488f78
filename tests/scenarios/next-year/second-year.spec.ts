import { pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { payday } from '../../support/small-district';
import { JULY, planning, teacher, TWO } from './office';

const STEPS = [60000, 61200, 62400].map((pay, step) => ({
  'Pay Grade': 'T',
  'Pay Step': step,
  Days: 187,
  'Annual Salary': pay,
}));
const GRADED = { 'Pay Grade': 'T', 'Pay Step': 0 };

it('the plan for 2027-28 starts from 2026-27, once that has begun, and pays its first payroll', async () => {
  const { district, ledger, next, records } = await planning(
    [teacher(GRADED), teacher(GRADED, { 'Pay Status': 'Inactive' }), teacher(JULY)],
    { 'annual-salaries': STEPS },
  );
  await ledger.do('positions build');
  for (const command of ['start', 'step-up', 'move-tables', 'move-staff']) await next(command);
  await ledger.do('positions forecast', { stepUp: true });
  await next('begin', { skipUnposted: true });
  await district.pay(payday(9));
  expect(pick(await ledger.report('next-year-steps'), 'Step', 'State').at(-1)).toEqual([
    'Start the plan for 2027-28',
    'Later',
  ]);

  expect((await refusalOf(next('start'))).code).toBe('PLAN_NOT_MOVED');
  await next('drop', { employee: TWO });
  expect((await next('start')).summary).toBe('Plan for 2027-28: 2 employees added, with 2 jobs');
  await next('step-up');
  // Monday, August 11, 2025 and Friday, May 22, 2026 are each 104 weeks on.
  expect(await records('planned-jobs')).toMatchObject([
    {
      schoolYear: 2028,
      step: 2,
      annualSalary: 6_240_000,
      beginDate: '2027-08-09',
      endDate: '2028-05-19',
      payoffDate: '2028-08-25',
    },
    // June 25, 2028 is a Sunday.
    { schoolYear: 2028, beginDate: '2027-07-01', endDate: '2028-06-30', payoffDate: '2028-06-23' },
  ]);
  expect(await records('planned-accounts')).toMatchObject([{ account: '19911611900001811000' }]);
  expect(await records('planned-pay-dates')).toHaveLength(12);
  const states = new Map(pick(await ledger.report('next-year-steps'), 'Step', 'State') as [string, string][]);
  expect([states.get('Move the tables'), states.get('Begin the new year')]).toEqual(['Next', 'Later']);

  await next('move-tables');
  await next('move-staff');
  await next('begin', { skipUnposted: true });
  expect(await records('district')).toMatchObject([{ schoolYear: 2028, clearingFund: '863/8' }]);
  for (const month of [10, 11, 12]) await district.pay(payday(month));
  await district.pay(payday(8, 2027));
  await district.pay('2027-09-24');
  const checks = await ledger.report('paychecks', { fromPayDate: '2027-09-01', employee: 1 });
  expect(pick(checks, 'Standard Gross')).toEqual([['5200.00']]);
});
