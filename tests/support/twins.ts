import { debitLessCredit, netBy } from './books';
import type { Row, TestDistrict } from './district';
import { type Cells, type Person, SmallDistrict } from './small-district';

/** Two districts that differ only in rows of pay-dates.csv. Both are given the same work, and only one needs a move. */
export async function twins(people: Person[], wrong: Cells[], right: Cells[], files: Record<string, Cells[]> = {}) {
  const open = async (rows: Cells[]) => {
    const district = await SmallDistrict.of(people, { files, options: { 'Unemployment Rate': '0.3%' } });
    await district.import({ 'pay-dates': rows });
    return district;
  };
  const [moved, twin] = [await open(wrong), await open(right)];
  const both = async (work: (district: SmallDistrict) => Promise<unknown>) => {
    await work(moved);
    await work(twin);
  };
  return { moved, twin, both };
}

const without = (rows: Row[], ...columns: string[]) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column))));

/**
 * All that a move must bring into line with the twin. Left out are commit numbers, counts of warnings, and the share of
 * the month's charges that each paycheck was posted with.
 */
export async function books(district: TestDistrict, given = {}) {
  const report = (code: string, more = {}) => district.report(code, { ...given, ...more });
  const years = [];
  for (const year of [2025, 2026, 2027])
    years.push(await report('HRS3000', { year }), await report('HRS3050', { year }));
  return {
    months: await report('trs-months'),
    years,
    checks: without(await report('paychecks'), 'Commit', 'District TRS Charges'),
    control: without(await report('HRS3450'), 'Commit', 'Warnings'),
    ledger: netBy(await report('general-journal'), (row) => `${row.Date} ${row['Account Code']}`, debitLessCredit),
  };
}
