import { everything } from '../../support/books';
import { sum } from '../../support/district';
import { hourly, SCHOOL_YEAR } from '../../support/small-district';
import { codeOf, codesOf, DEC, JOB, NOV, OCT, retroOffice, SEP, teacher } from './office';

const FORECAST = { newRates: 'Forecast' };
const ON_THE_TABLE = { jobs: [teacher({ 'Pay Grade': 'T', 'Pay Step': 0 })] };

async function seated(...given: Parameters<typeof retroOffice>) {
  const office = await retroOffice(...given);
  await office.ledger.do('positions build');
  await office.gross(SEP, OCT);
  return {
    ...office,
    forecast: (options: object) => office.ledger.do('positions forecast', { sameAccounts: true, ...options }),
    occupy: async (employee: number, terms: object, year = 2026) => {
      const [seat] = await office.ledger.report('position-occupants', { employee, schoolYear: year });
      const key = { 'School Year': year, 'Emp Nbr': employee, Position: seat!.Position, Billet: seat!.Billet };
      await office.district.import({ occupants: [{ ...key, ...terms }] });
    },
  };
}

describe('retro pay that takes its rates from the forecast', () => {
  it('raises positions and payroll and makes the transmittals, in one commit that one undo takes back', async () => {
    const { forecast, retro, rows, gross, ledger, district } = await seated([
      { jobs: [JOB] },
      {
        jobs: [hourly(20)],
        'hours-transmittals': [{ 'Pay Date': SEP, 'Job Code': 'BUS', 'Regular Units': 100, 'Overtime Hours': 10 }],
      },
    ]);
    await forecast({ raise: 5 });
    const reports = ['position-occupants', 'positions', 'HRS6150', 'transmittals', 'retro-transmittals'];
    const before = await everything(ledger, reports);
    const shown = ['Emp Nbr', 'Position/Billet', 'Old Annual', 'New Annual', 'New Hourly Rate', 'To Pay'];
    // Twice 200, and a dollar on 100 hours and on 10 at time and a half
    expect(await rows('retro-positions', shown, FORECAST)).toEqual([
      '000001 RTCHR-1/1 48000.00 50400.00 31.500 400.00',
      '000002 RBUS-1/1   21.000 115.00',
    ]);
    await retro({ ...FORECAST, dryRun: true });
    const { commit, summary, notices } = await retro(FORECAST);
    expect([summary, notices]).toEqual([
      'Retro pay of 515.00 for 2 employees, to be paid on 11-25-2025, and 2 new rates',
      [],
    ]);
    expect(await ledger.report('position-differences')).toEqual([]);
    expect(await retro(FORECAST)).toMatchObject({ changesNothing: true });
    expect(await retro()).toMatchObject({ changesNothing: true });

    const undone = await ledger.undo(commit);
    expect(await everything(ledger, reports)).toEqual(before);
    await ledger.undo(undone.commit);
    await district.import({
      'hours-transmittals': [{ 'Pay Date': NOV, 'Emp Nbr': 2, 'Job Code': 'BUS', 'Regular Units': 10 }],
    });
    expect(await gross(NOV, DEC)).toEqual(['4600.00', '4200.00']);
    expect(await ledger.report('paychecks', { payDate: NOV, employee: 2 })).toMatchObject([{ Gross: '325.00' }]);
  });

  it("steps up on this year's table, and pays an accruing contract to the cent", async () => {
    const job = { ...ON_THE_TABLE.jobs[0], 'Accrual Code': 'A' };
    const { forecast, occupy, retro, rows, gross, ledger, books } = await seated({ jobs: [job] });
    await forecast({});
    await occupy(1, { 'Pay Step': 1 }, 2027);
    expect(await rows('retro-positions', ['Old Grade/Step', 'New Grade/Step'], FORECAST)).toEqual(['T/0 T/1']);
    // 59,840 / 12 is 311.67 more than 4,675.00
    expect((await retro(FORECAST)).details.total).toBe('623.34');
    expect(await ledger.report('position-differences')).toEqual([]);
    expect((await gross(...SCHOOL_YEAR.slice(2))).slice(0, 2)).toEqual(['5610.01', '4986.67']);
    expect(sum(await ledger.report('paychecks'), 'Gross')).toBe(59840_00);
    expect(await books()).toEqual({ expense: 59840, accrued: 0, benefits: 0 });
  });

  it("gives an occupant an Own Salary where this year's table has not the forecast's pay", async () => {
    const { forecast, retro, ledger, district } = await seated(ON_THE_TABLE);
    await district.import({
      'annual-salaries': [{ 'School Year': 2027, 'Pay Grade': 'T', 'Pay Step': 0, Days: 187, 'Annual Salary': 57300 }],
    });
    await forecast({});
    expect((await retro(FORECAST)).details.total).toBe('200.00');
    expect(await ledger.report('position-differences')).toEqual([]);
  });

  it("raises a late starter's short year, though the forecast gives them a whole one", async () => {
    const late = { ...JOB, 'Begin Date': '2025-10-01', 'Annual Salary': 39600, 'Days Employed': 165 };
    const { forecast, rows, retro, ledger } = await seated([
      { jobs: [JOB] },
      { jobs: [JOB] },
      { jobs: [{ ...late, 'Annual Payments': 11 }] },
    ]);
    await forecast({ raise: 5 });
    expect(await ledger.report('position-occupants', { employee: 3, schoolYear: 2027 })).toMatchObject([
      { Salary: '50400.00' },
    ]);
    expect(await rows('retro-positions', ['New Annual', 'To Pay'], { ...FORECAST, employee: 3 })).toEqual([
      '41580.00 180.00',
    ]);
    await retro(FORECAST);
    expect(await ledger.report('position-differences')).toEqual([]);
  });

  it('raises only what is selected, and a supplement by its budget', async () => {
    const coach = { jobs: [JOB], 'extra-duty': [{ 'Extra Duty Code': 'S', 'Annual Amount': 1200 }] };
    const { forecast, retro, district, ledger } = await seated([coach, coach]);
    await forecast({ raise: 5 });
    await district.import({
      billets: [1, 2].map((Billet) => ({ 'School Year': 2027, Position: 'SS-1', Billet, 'Budgeted Amount': 1320 })),
    });
    await retro({ ...FORECAST, billet: 'RTCHR-1/1', supplementBillet: 'SS-1/2', sTypeCode: 'U' });
    for (const date of [NOV, DEC]) await ledger.post(6, date);
    const grosses = async (payDate: string) => (await ledger.report('paychecks', { payDate })).map((row) => row.Gross);
    expect([await grosses(NOV), await grosses(DEC)]).toEqual([
      ['4700.00', '4130.00'],
      ['4300.00', '4110.00'],
    ]);
  });

  it('lists whom it cannot raise, and leaves their pay alone', async () => {
    const { forecast, retro, rows, occupy, change, terminate } = await seated(Array(4).fill({ jobs: [teacher()] }));
    await terminate({ employee: 4, lastDay: '2025-12-19' });
    await forecast({ raise: 5 });
    await occupy(1, { 'Own Salary': 50000 }, 2027);
    await occupy(2, { 'Percent Assigned': 50 }, 2027);
    await change({ employee: 3, effectiveDate: '2026-01-05', annualSalary: 57000 });
    expect(await rows('retro-errors', ['Message'], FORECAST)).toEqual(
      ["50,000.00, which is less than payroll's 56,100.00", 'Percent Assigned', 'is waiting', 'has left'].map((words) =>
        expect.stringContaining(words),
      ),
    );
    const outcome = await retro(FORECAST);
    expect([outcome.changesNothing, codesOf(outcome)]).toEqual([true, Array(4).fill('RATE_NOT_TAKEN')]);
  });

  it('is refused when there is none', async () => {
    const { retro } = await seated();
    expect(await codeOf(retro(FORECAST))).toBe('NO_POSITIONS');
  });
});

describe("retro pay that takes its rates from this year's positions", () => {
  it('follows a new salary table', async () => {
    const { retro, district, gross } = await seated(ON_THE_TABLE);
    await district.import({
      'annual-salaries': [{ 'Pay Grade': 'T', 'Pay Step': 0, Days: 187, 'Annual Salary': 57300 }],
    });
    await retro({ newRates: 'Positions' });
    expect(await gross(NOV, DEC)).toEqual(['4975.00', '4775.00']);
  });

  it('raises the balance of a contract that was taken over', async () => {
    const job = { ...JOB, 'Contract Balance': 48000, 'Remaining Payments': 12 };
    const { retro, occupy, gross, ledger } = await seated({ jobs: [job] });
    await occupy(1, { 'Own Salary': 50400 });
    await retro({ newRates: 'Positions' });
    expect((await gross(...SCHOOL_YEAR.slice(2))).slice(0, 2)).toEqual(['4600.00', '4200.00']);
    expect(sum(await ledger.report('paychecks'), 'Gross')).toBe(50400_00);
  });
});

it('lists the transmittals of a Pay Date that is posted', async () => {
  const { gross, raise, retro, rows } = await retroOffice();
  await gross(SEP, OCT);
  await raise();
  await retro();
  await gross(NOV);
  expect(await rows('retro-transmittals', ['Status', 'Amount'], { payDate: NOV })).toEqual(['Paid 400.00']);
});
