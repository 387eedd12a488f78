import { refusalOf } from '../../support/district';
import { explainAll } from '../../support/explained';
import { hourly, SCHOOL_YEAR } from '../../support/small-district';
import { codesOf, MAR, NOV, OCT, office, SEP, teacher, WREN } from './office';

const reissue = (ledger, payDate, more = {}) =>
  ledger.do('payroll reissue', { frequency: 6, payDate, employee: WREN, reason: 'Lost', ...more });
const grossOfLast = async (ledger, payDate) => (await ledger.report('paychecks', { payDate })).at(-1).Gross;

describe('a check of earlier terms that is paid again after later ones', () => {
  // 47 days to October 15 earn 14,100, of which September paid 4,675. The 58 days from March 2 earn 17,400.
  describe.each([false, true])('recalculated: %s', (recalculate) => {
    it.each([1, 2, 6])('is the whole payoff, %d payrolls after a rehire', async (count) => {
      const { ledger, terminate, rehire, gross, voidCheck, books } = await office({
        jobs: [teacher({ 'Accrual Code': 'A' })],
      });
      await gross(SEP);
      await terminate({ lastDay: '2025-10-15' });
      expect(await gross(OCT)).toEqual(['9425.00']);
      await rehire({ job: 'TCHR', payType: 1, beginDate: '2026-03-02', calendar: 'TR', annualSalary: 56100 });
      const spring = SCHOOL_YEAR.slice(SCHOOL_YEAR.indexOf(MAR));
      await gross(...spring.slice(0, count));
      await voidCheck(OCT);
      await reissue(ledger, OCT, { recalculate });
      expect(await grossOfLast(ledger, OCT)).toBe('9425.00');
      await gross(...spring.slice(count));
      expect(await books()).toEqual({ expense: 31500, accrued: 0, benefits: 0 });
      await explainAll(ledger);
    });
  });

  it('is a month at the old salary, when a raise has paid all the others', async () => {
    const { ledger, change, gross, voidCheck, books } = await office();
    await gross(SEP, OCT);
    await change({ effectiveDate: '2025-11-01', annualSalary: 59840 });
    await gross(...SCHOOL_YEAR.slice(2));
    await voidCheck(OCT);
    await reissue(ledger, OCT, { recalculate: true });
    expect(await grossOfLast(ledger, OCT)).toBe('4675.00');
    // 59 days at 300 and 128 at 320
    expect((await books()).expense).toBe(58660);
  });
});

it('taxes a payoff as two checks still, when a raise is dated back after the termination', async () => {
  const { district, change, terminate, gross } = await office();
  await gross(SEP);
  await terminate({ lastDay: '2025-10-10' });
  // 15 days at 300 and 29 at 310, less 4,675
  const { summary } = await change({ effectiveDate: '2025-09-01', annualSalary: 57970 });
  expect(summary).toContain('8,815.00 is left for the payoff of 10-25-2025');
  expect((await district.pay(OCT)).check!.Gross).toBe('8815.00');
  expect((await district.trsMonths()).at(-1)!['State Minimum']).toBe('5660.00');
});

it('docks an absence that is reported late at the rate of its own day', async () => {
  const absence = (date: string) => ({ 'Pay Date': NOV, 'Leave Type': '08', 'Leave Date': date, Units: 1 });
  const { ledger, change, gross } = await office({
    jobs: [teacher()],
    'leave-transmittals': [absence('2025-10-20'), absence('2025-11-10')],
  });
  await change({ effectiveDate: '2025-11-01', annualSalary: 59840 });
  // (58,660 - 9,350) / 10, less 300 and 320
  expect(await gross(SEP, OCT, NOV)).toEqual(['4675.00', '4675.00', '4311.00']);
  await explainAll(ledger);
});

it.each([
  [hourly(20), { annualSalary: 33660 }, 'Annual Salary'],
  [teacher(), { rate: 20 }, 'Rate'],
])('refuses pay of a kind that the job does not have (%#)', async (job, given, place) => {
  const { change } = await office({ jobs: [job] });
  expect((await refusalOf(change({ effectiveDate: '2025-10-15', ...given }))).problems).toMatchObject([{ place }]);
});

it('questions a last day from before a job that has been paid', async () => {
  const { terminate, gross } = await office();
  await gross(SEP);
  expect(codesOf(await terminate({ lastDay: '2020-01-01' }))).toContain('LAST_DAY_BEFORE_JOB');
});
