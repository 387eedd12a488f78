import { deduction, hourly, payday, SmallDistrict } from '../../support/small-district';

const [SEPTEMBER, OCTOBER] = [payday(9, 2025), payday(10, 2025)];

it.each(['HRS1100', 'HRS1650'])('%s gives the pay date of the last payment as the Payoff Date', async (code) => {
  const district = await SmallDistrict.of([
    {},
    { jobs: [{ 'Annual Payments': 10 }] },
    { jobs: [{ 'Payoff Date': '2026-06-01' }] },
    { jobs: [{ 'Begin Date': '2026-04-01' }] },
    { jobs: [hourly(15)] },
  ]);
  await district.pay(SEPTEMBER);
  await district.ledger.undo((await district.pay(OCTOBER)).commit);
  // Twelve and ten payments from September. Twelve from April go past the last pay date on file, in January.
  expect((await district.ledger.report(code, { sort: 'E' })).map((row) => row['Payoff Date'])).toEqual([
    ...['2026-08-25', '2026-06-25', '2026-06-01', '', ''],
  ]);
});

it('HRS1650 lists a deduction until its End Date has passed, and counts only payments that run out', async () => {
  const district = await SmallDistrict.of({
    deductions: [deduction('UD', 40, { 'End Date': '2025-09-30' }), deduction('CU', 10, { 'Remaining Payments': 3 })],
  });
  const listed = async () => (await district.ledger.report('HRS1650'))[0]!.Deduction;
  expect(await listed()).toMatch(/Left 3, Cafe N; \d+ UD, to 09-30-2025, Amount 40.00, District 0.00, Cafe N$/);
  await district.pay(SEPTEMBER);
  expect(await listed()).toMatch(/^\d+ CU, Amount 10.00, District 0.00, Left 2, Cafe N$/);
});
