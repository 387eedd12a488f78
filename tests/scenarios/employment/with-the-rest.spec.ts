import { pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { explainAll } from '../../support/explained';
import { GENERAL, hourly, JANUARY, NO_TRS, SmallDistrict } from '../../support/small-district';

describe('a change with an effective date', () => {
  it('opens a row of the TSDS Days Employed Set on that day', async () => {
    const { ledger } = await SmallDistrict.of({ employee: { 'Employee Status': 1 } });
    await ledger.do('staff change', { employee: 1, effectiveDate: '2026-01-05', percentDay: 50 });
    expect(pick(await ledger.report('days-employed'), 'Percent Day Employed', 'Begin Date', 'End Date')).toEqual([
      ['100', '2025-08-11', '2026-01-05'],
      ['50', '2026-01-05', ''],
    ]);
  });

  const days = (units: number, date = '') => ({ 'Job Code': 'BUS', 'Regular Units': units, 'Date Worked': date });

  it.each([
    // 12 days at 200 and 8 at 220
    ['each at the rate of its day', [days(12, '2026-01-16'), days(8, '2026-01-28')], '4160.00', []],
    ['at the new rate, with a warning, when they have no day', [days(20)], '4400.00', ['HOURS_UNDATED']],
  ])('pays units %s', async (_, hours, gross, codes) => {
    const district = await SmallDistrict.of({ jobs: [hourly(200, { 'Pay Type': 4 })], 'hours-transmittals': hours });
    await district.ledger.do('staff change', { employee: 1, effectiveDate: '2026-01-19', rate: 220 });
    expect(await district.pay(JANUARY)).toMatchObject({ check: { Gross: gross }, codes });
    await explainAll(district.ledger);
  });
});

it('taxes the payoff of a contract that is cut short as the paychecks that it is worth', async () => {
  const district = await SmallDistrict.of({ employee: NO_TRS, jobs: [{ 'Annual Salary': 54000 }] });
  await district.ledger.do('staff terminate', { employee: 1, lastDay: '2026-01-20', earned: 9000 });
  // Two payments of 4,500, each of which bears 358.33 in 2026. As twelve of 750 they would bear nothing.
  expect((await district.pay(JANUARY)).check).toMatchObject({ Gross: '9000.00', 'Income Tax': '716.66' });
  await explainAll(district.ledger);
});

describe('a hire', () => {
  const calendar = {
    Calendar: 'TR',
    Kind: 'Work',
    'First Day': '2026-01-05',
    'Last Day': '2026-01-30',
    Weekdays: 'Mon-Fri',
  };
  const driver = {
    ...{
      lastName: 'Ybarra',
      firstName: 'Sol',
      frequency: 6,
      payCampus: '001',
      fica: 'Y',
      trsStatus: 2,
      employeeStatus: 2,
    },
    ...{ job: 'BUS', payType: 3, rate: 20, beginDate: '2026-01-05', calendar: 'TR', accounts: GENERAL },
  };
  const open = () => SmallDistrict.of([], { files: { 'workday-calendars': [calendar] } });

  it("by the hour has the calendar's days for TSDS", async () => {
    const { ledger } = await open();
    expect((await ledger.do('staff hire', driver)).notices).toEqual([]);
    expect(Object.values((await ledger.report('days-employed'))[0]!)).toContain('20');
  });

  it('that is refused names the field, and no file or row', async () => {
    const { message, problems } = await refusalOf(
      (await open()).ledger.do('staff hire', { ...driver, trsStatus: 1, fica: 'M', payCampus: '077' }),
    );
    expect(message).toMatch(/^Nothing was changed/);
    expect(problems.map(({ place }) => place)).toContain('Pay Campus');
  });
});
