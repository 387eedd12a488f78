import { explainAll, stepsOf } from '../../support/explained';
import { type Cells, clerk, GENERAL, hourly, type Job, SmallDistrict } from '../../support/small-district';

const TWO_JOBS = [hourly(16), hourly(25, { 'Job Code': 'CLRK' })];
const row = (job: string, units: number, overtime = 0, date = '') => ({
  'Job Code': job,
  'Regular Units': units,
  'Overtime Hours': overtime,
  'Date Worked': date,
});

async function paid(jobs: Job[], hours: Cells[], options: Cells = { 'Weighted Overtime': 'Y' }) {
  const district = await SmallDistrict.of({ jobs, 'hours-transmittals': hours }, { options });
  const { check } = await district.pay();
  const [explained] = await explainAll(district.ledger);
  return { district, check: check!, steps: stepsOf(explained!.amounts['overtime.CLRK']) };
}

describe('weighted overtime', () => {
  // 35 hours at 16 and 10 at 25 are 810 over 45 hours: a regular rate of 18, and a premium of 5 x 9.
  const WEEK = [row('BUS', 35, 0, '2026-01-05'), row('CLRK', 5, 5, '2026-01-10')];

  it('pays half the regular rate of all jobs as the premium', async () => {
    const { check, steps } = await paid(TWO_JOBS, WEEK);
    expect(check).toMatchObject({ Gross: '855.00', Overtime: '170.00' });
    expect(steps).toContain('Regular rate: (560.00 + 125.00 + 125.00) ÷ (35.000 + 5.000 + 5.000) = 18.0000');
  });

  it("pays the job's own rate in a district that has not chosen it", async () => {
    expect((await paid(TWO_JOBS, WEEK, {})).check.Overtime).toBe('187.50');
  });

  it.each([
    ['Sunday', '170.00'],
    // Sunday the 11th is then in the same week: (810 + 160) / 55 = 17.6364, and 125 + 2.5 x 17.6364.
    ['Monday', '169.09'],
  ])('never averages across weeks that begin on %s', async (day, overtime) => {
    const hours = [...WEEK, row('BUS', 10, 0, '2026-01-11')];
    expect((await paid(TWO_JOBS, hours, { 'Weighted Overtime': 'Y', 'Workweek Begins': day })).check.Overtime).toBe(
      overtime,
    );
  });

  it('counts the scheduled hours of a salaried job that is not contracted', async () => {
    // 28,050 over 187 days of 7.5 hours is 20 an hour: (37.5 x 20 + 10 x 30) / 47.5 = 22.1053. 7.5 x 30 + 3.75 x 22.1053.
    const { check } = await paid([clerk(28050), hourly(30)], [row('BUS', 2.5, 7.5, '2026-01-06')]);
    expect(check.Overtime).toBe('307.89');
  });
});

it("charges overtime to the district's object for it, with its benefits beside it", async () => {
  const { district } = await paid([hourly(20)], [row('BUS', 10, 2)], { 'Overtime Object Professional': '6118' });
  expect(await district.balances()).toMatchObject({
    [GENERAL]: 200,
    [GENERAL.replace('6119', '6118')]: 60,
    [GENERAL.replace('6119', '6141')]: 3.77,
  });
});
