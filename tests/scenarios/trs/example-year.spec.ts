import { balanceOf, netBy } from '../../support/books';
import { REISSUED, worked } from '../../support/corrected-year';
import { cents, exampleRuns, sum, TestDistrict } from '../../support/district';
import { correct } from '../../support/mesquite';

const MONTHS = [...new Set(worked('trs-months').map((row) => row['TRS Month']!))].sort();

/** Each month of the sample district is paid, extracted, submitted and interfaced. A November check is void for two of them. */
test("the sample district's TRS files agree with its worked figures and with object 2155", async () => {
  const district = await TestDistrict.example();
  district.now = new Date('2026-09-30T12:00:00Z');
  for (const trsMonth of MONTHS) {
    for (const { frequency, payDate, options } of exampleRuns().filter((run) => run.payDate.startsWith(trsMonth)))
      await district.post(frequency, payDate, options);
    if (trsMonth === '2026-01') await correct(district, 'void', REISSUED.employee, REISSUED);
    if (trsMonth === '2026-03') await correct(district, 'reissue', REISSUED.employee, REISSUED);
    for (const step of ['extract', 'submit', 'interface']) await district.do(`trs ${step}`, { trsMonth });
  }
  const records = [...(await district.report('trs-rp')), ...(await district.report('trs-er'))];
  expect(records.filter((row) => row['Adjusted Month']).map((row) => row['Report Month'])).toEqual([
    '2026-01',
    '2026-03',
  ]);
  for (const column of Object.keys(worked('trs-months')[0]!).filter((name) => !/Month|Emp Nbr/.test(name))) {
    const byMember = (rows: typeof records, monthOf: (row: (typeof records)[0]) => string | undefined) =>
      netBy(
        rows,
        (row) => `${monthOf(row)} ${row['Emp Nbr']} ${column}`,
        (row) => cents(row[column]),
      );
    expect(byMember(records, (row) => row['Adjusted Month'] || row['Report Month'])).toEqual(
      byMember(worked('trs-months'), (row) => row['TRS Month']),
    );
  }
  expect(sum(records, 'TRS Deposit')).toBe(sum(worked('paychecks'), 'TRS Deposit'));

  const journal = await district.report('general-journal');
  const deposits = (await district.report('trs-deposit')).filter((row) => row.Object!.startsWith('2155'));
  const owed = netBy(
    deposits,
    (row) => row.Object,
    (row) => cents(row.Deposit),
  );
  expect(Object.keys(owed)).toHaveLength(9);
  for (const [object, amount] of Object.entries(owed))
    expect([object, -balanceOf(journal, new RegExp(`-${object}-`))]).toEqual([object, amount]);
  for (const [code, column, object] of [
    ['HRS4000', 'TRS 373', '2155.02'],
    ['HRS4050', 'Grant Deposit', '2155.01'],
    ['HRS4100', 'Grant Care', '2155.03'],
    ['HRS9865', 'New Member', '2155.05'],
    ['trs-peec', 'PEEC', '2155.08'],
    ['trs-surcharges', 'Pension Surcharge', '2155.06'],
  ] as const)
    expect([code, sum(await district.report(code), column)]).toEqual([code, owed[object]]);
  const proof = await district.report('trs-proof');
  expect(proof.filter((row) => row.Difference !== '0.00' || row['Not Yet Submitted'] !== '0.00')).toEqual([]);
  expect(sum(proof, 'Submitted')).toBe(sum(deposits, 'Deposit'));

  // Each of some 600 member months is rounded by itself.
  const rounding = (await district.report('trs-on-behalf-balance')).find((row) => row.Line === 'Rounding')!;
  expect(Math.abs(cents(rounding.Amount))).toBeLessThan(100);
});
