import { folderOf } from '../../support/command-line';
import { cents, csvRows, type Row, sum } from '../../support/district';
import { BANKS, districtTables, EMPLOYEES, JOBS, lines, SPLITS } from '../../support/mesquite';
import { done, json, type Pecan } from './processes';

/** In cents: 4,000.00 a month, less 1.45% for Medicare, 8.25% for TRS and 0.65% for TRS-Care. */
const NET = 358_600;

/** The example's first monthly pay dates. */
export const PAY_DATES = ['2025-09-25', '2025-10-24', '2025-11-21'] as const;

export const post = (payDate: string) => ['payroll', 'run', '--frequency', '6', '--pay-date', payDate, '--post'];
export const undo = (commit: number) => ['undo', String(commit), '--reason', 'A test'];
export const keyed = (args: string[], key = 'once') => [...args, '--idempotency-key', key];

export async function hashesOf(pecan: Pecan): Promise<string[]> {
  return (await json(pecan, 'log')).map(({ hash }: { hash: string }) => hash);
}

export const reportOf = async (pecan: Pecan, code: string) =>
  csvRows(await done(pecan('report', code, '--format', 'csv')));

/** Each is fed by another projection. */
export const PAY_REPORTS = ['paychecks', 'HRS3000', 'general-journal'] as const;

/** A district whose teachers are all paid alike, so that any report shows whether it holds whole payrolls. */
export class Staff {
  /** The command line that imports them. */
  readonly import: string[];

  /** More `accounts` for each salary make a payroll's commit larger, at little other cost. */
  constructor(
    readonly size: number,
    accounts = 1,
  ) {
    const numbers = Array.from({ length: size }, (_, index) => index + 1);
    const each = (heading: string, row: (employee: number) => string | string[]) =>
      lines(heading, ...numbers.flatMap(row));
    const codes = Array.from({ length: accounts }, (_, at) => `199-11-6119.${String(at).padStart(2, '0')}-001-611000`);
    const files = {
      ...districtTables(),
      accounts: lines('Account Code,Description', ...codes.map((code) => `${code},Teachers`)),
      employees: each(EMPLOYEES, (n) => `${n},Teacher,No ${n},899-55-${1000 + n},6,Active,001,001,M,1,08-01-2010,Y`),
      jobs: each(JOBS, (n) => `${n},0001,Y,1,08-11-2025,06-03-2026,48000,200,12,,36000`),
      distributions: each(SPLITS, (n) => codes.map((code) => `${n},0001,${code},${100 / accounts}`)),
      'bank-accounts': each(BANKS, (n) => `${n},111000025,${7_700_000 + n},Checking,`),
      'leave-balances': each('Emp Nbr,Leave Type,Balance', (n) => `${n},01,2`),
    };
    this.import = ['import', folderOf(files)];
  }

  /** How many payrolls a report shows. It fails the test unless they are whole, and the same for everyone. */
  async payrollsIn(pecan: Pecan, code: (typeof PAY_REPORTS)[number]) {
    const rows = await reportOf(pecan, code);
    const payrolls = (code === 'general-journal' ? cashPaid(rows) : this.netPaid(rows)) / (NET * this.size);
    expect({ code, payrolls }).toEqual({ code, payrolls: Math.floor(payrolls) });
    return payrolls;
  }

  /** Every report shows that many payrolls, and the ledger verifies. */
  async expectPaid(pecan: Pecan, payrolls: number) {
    for (const code of PAY_REPORTS) expect([code, await this.payrollsIn(pecan, code)]).toEqual([code, payrolls]);
    await done(pecan('verify'));
  }

  private netPaid(rows: Row[]) {
    const nets = new Map<string | undefined, number>();
    for (const row of rows) nets.set(row['Emp Nbr'], (nets.get(row['Emp Nbr']) ?? 0) + cents(row.Net));
    expect([0, this.size]).toContain(nets.size);
    expect(new Set(nets.values()).size).toBeLessThanOrEqual(1);
    return sum(rows, 'Net');
  }
}

function cashPaid(journal: Row[]) {
  expect(sum(journal, 'Debit')).toBe(sum(journal, 'Credit'));
  const cash = journal.filter((row) => row['Account Code']!.startsWith('1110', 7));
  return sum(cash, 'Credit') - sum(cash, 'Debit');
}
