import { pick } from '../../support/books';
import { explainAll } from '../../support/explained';
import { hourly, JANUARY, SmallDistrict } from '../../support/small-district';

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
