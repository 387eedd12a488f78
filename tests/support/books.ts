import { reports, tables } from '@pecan/app';
import { cents, type Row, type TestDistrict } from './district';

/** The sum of `amountOf` under each key. What comes to zero is left out. */
export function netBy(rows: Row[], keyOf: (row: Row) => string | undefined, amountOf: (row: Row) => number) {
  const sums = new Map<string | undefined, number>();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + amountOf(row));
  return Object.fromEntries([...sums].filter(([, net]) => net !== 0)) as Record<string, number>;
}

export const debitLessCredit = (row: Row) => cents(row.Debit) - cents(row.Credit);

/** The balance of the journal's accounts that match, debits positive. */
export const balanceOf = (journal: Row[], account: RegExp) =>
  journal.filter((row) => account.test(row['Account Code']!)).reduce((net, row) => net + debitLessCredit(row), 0);

// They list reversed vouchers, or the accounts that a journal opened, and both outlast an undo.
const OUTLASTING = ['journals', 'account-inquiry', 'accounting-periods', 'fund-transfers', 'chart-of-accounts'];

const COMPARABLE = reports.map(({ code }) => code).filter((code) => !OUTLASTING.includes(code));

/** Every report, or those named. The general ledger keeps a reversed voucher in sight, so it counts by net balance. */
export async function everyReport(district: TestDistrict, given = {}, codes = COMPARABLE) {
  const found: Record<string, unknown> = {};
  for (const code of codes) {
    const rows = await district.report(code, given);
    const place = (row: Row) => [row.Date, row.Journal, row.Status === 'Pending', row['Account Code']].join(' ');
    if (code === 'trial-balance')
      found[code] = netBy(
        rows,
        (row) => row['Account Code'],
        (row) => cents(row['Ending Balance']),
      );
    else found[code] = code === 'general-journal' ? netBy(rows, place, debitLessCredit) : rows;
  }
  return found;
}

/** The master records by table. Accounts are left out: those that a journal opened outlast an undo. */
export function everyRecord(district: TestDistrict) {
  return district.pecan.ledger.read(async (snapshot) => {
    const found: Record<string, object[]> = {};
    for (const table of tables) if (table.name !== 'accounts') found[table.name] = await snapshot.find(table);
    return found;
  });
}

export const everything = async (district: TestDistrict, codes?: string[]) => ({
  reports: await everyReport(district, {}, codes),
  records: await everyRecord(district),
});

/** Those columns of each row. */
export const pick = (rows: Row[], ...columns: string[]) => rows.map((row) => columns.map((column) => row[column]));
