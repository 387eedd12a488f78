import { cents } from '../../support/district';
import {
  FEBRUARY,
  GENERAL,
  IDEA,
  JANUARY,
  type Job,
  MARCH,
  type Person,
  SCHOOL_YEAR,
  SmallDistrict,
  TITLE_I,
  withObject,
} from '../../support/small-district';

function accruing(job: Job, dates: string[], days: number[], person: Person = {}) {
  const calendar = dates.map((date, at) => ({
    'Accrual Code': 'A',
    Frequency: 6,
    'Pay Date': date,
    'Days Worked': days[at],
  }));
  return SmallDistrict.of(
    { ...person, jobs: [{ 'Accrual Code': 'A', ...job }] },
    { files: { 'accrual-calendars': calendar } },
  );
}

describe('a year of accruals', () => {
  it("follows Region 18's example within a cent a row, and ends at exactly zero", async () => {
    const august = 1925_13;
    const job = { 'Annual Salary': 36000, 'Accrued Balance': august / 100 };
    const district = await accruing(job, SCHOOL_YEAR, [20, 21, 20, 14, 20, 20, 21, 20, 20, 1, 0, 0]);
    const accrued = (await district.payEach(SCHOOL_YEAR, 'Accrued Pay')).map(cents);
    const balanceAfter = (runs: number) => accrued.slice(0, runs).reduce((sum, row) => sum + row, august);

    // The slides carry 36,000 / 187 unrounded, where Pecan's rate has three places.
    [850_27, 1042_78, 850_27, -304_81, 850_27].forEach((published, row) =>
      expect(Math.abs(accrued[row]! - published)).toBeLessThanOrEqual(1),
    );
    expect(Math.abs(balanceAfter(5) - 5213_90)).toBeLessThanOrEqual(5);
    expect(balanceAfter(12)).toBe(0);
  });

  it('releases what was accrued before Pecan: 12 of 187 days of 56,100 are 3,600', async () => {
    const job = { 'Annual Salary': 56100, 'Accrued Balance': 3600 };
    const district = await accruing(job, SCHOOL_YEAR, [20, 21, 20, 14, 20, 20, 20, 20, 20, 0, 0, 0]);
    await district.payEach(SCHOOL_YEAR, 'Gross');
    const balances = await district.balances();

    // Finance already holds August's 3,600 of expense and its credit to 2161.
    expect(balances).toMatchObject({ [GENERAL]: 52500, '199-00-2161.00-000-600000': 3600 });
    expect(withObject(balances, '2211')).toEqual({});
  });
});

describe("one payroll's accrual", () => {
  const job = { 'Annual Salary': 38490, 'Accrual Rate': 205.83 }; // 20 days earn 4,116.60, and 3,207.50 is paid

  it('is what was earned less what is paid, and a dock leaves it alone', async () => {
    const absence = { 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: 1 };
    const district = await accruing({ ...job, 'Dock Rate': 200 }, [JANUARY], [20], { 'leave-transmittals': [absence] });
    expect((await district.pay()).check).toMatchObject({ 'Accrued Pay': '909.10', Gross: '3007.50' });
    expect(await district.balances()).toMatchObject({ [GENERAL]: 3916.6, '199-00-2161.00-000-600000': -909.1 });
  });

  it('accrues benefits in the paying fund, with the grant charges on a grant', async () => {
    const district = await accruing({ ...job, accounts: { [TITLE_I]: 100 } }, [JANUARY], [20]);
    await district.pay();
    expect(withObject(await district.balances(), '2211')).toEqual({
      '211-00-2211.11-000-600000': -75, // 8.25% x 909.10
      '211-00-2211.12-000-600000': -11.36, // 1.25%
      '211-00-2211.14-000-600000': -13.18, // 1.45%
      '211-00-2211.19-000-600000': -6.82, // 0.75%
    });
  });

  it('is released at an early payoff, from an account that no longer pays the job too', async () => {
    const district = await accruing({ ...job, accounts: { [TITLE_I]: 100 } }, [JANUARY, FEBRUARY, MARCH], [20, 19, 18]);
    await district.pay(JANUARY);
    await district.amend({ jobs: [{ ...job, 'Accrual Code': 'A', 'Payoff Date': MARCH, accounts: { [IDEA]: 100 } }] });
    await district.payEach([FEBRUARY, MARCH], 'Gross');

    const balances = await district.balances();
    expect({ ...withObject(balances, '2161'), ...withObject(balances, '2211') }).toEqual({});
  });
});
