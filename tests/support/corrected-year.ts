import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvRows, exampleFiles, exampleRuns, type Row, TestDistrict } from './district';
import { correct } from './mesquite';

export const worked = (name: string) =>
  csvRows(readFileSync(join(import.meta.dirname, '../data/pecan-grove', `${name}.csv`)));
export const exampleTable = (name: string) => csvRows(exampleFiles()[`${name}.csv`]!);

/** The amount columns of the worked paychecks. */
export const AMOUNTS = Object.keys(worked('paychecks')[0]!).slice(3);

export const negative = (amount: string) =>
  Number(amount) === 0 ? amount : amount.startsWith('-') ? amount.slice(1) : `-${amount}`;

export const VOIDED = { employee: '000003', payDate: '2026-08-25' };
export const REISSUED = { employee: '000011', payDate: '2025-11-21' };

/** The example's year, with a payroll undone and run again, a void, a void that is undone, and a reissue. */
export async function correctedYear() {
  const district = await TestDistrict.example();
  for (const { frequency, payDate, options } of exampleRuns()) {
    if (payDate === '2025-10-24') await district.undo((await district.post(frequency, payDate)).commit);
    await district.post(frequency, payDate, options);
    if (payDate === '2025-12-31') await district.do('finance interface', { all: true });
  }
  await correct(district, 'void', VOIDED.employee, VOIDED);
  await correct(district, 'void', REISSUED.employee, REISSUED);
  await correct(district, 'reissue', REISSUED.employee, REISSUED);
  await district.undo((await correct(district, 'void', '000012')).commit);
  return district;
}

/** The worked paychecks, and the rows that those corrections add. */
export function correctedPaychecks(): Row[] {
  const rows = worked('paychecks');
  const original = ({ employee, payDate }: typeof VOIDED) =>
    rows.find((row) => row['Emp Nbr'] === employee && row['Pay Date'] === payDate)!;
  const voidOf = (row: Row) => ({
    ...row,
    ...Object.fromEntries(AMOUNTS.map((column) => [column, negative(row[column]!)])),
    'Adj Nbr': '1',
  });
  return [...rows, voidOf(original(VOIDED)), voidOf(original(REISSUED)), { ...original(REISSUED), 'Adj Nbr': '2' }];
}
