import { type Pecan, RunReport } from '@pecan/app';
import { contractsToDate, deductionsToDate } from '@pecan/postings';
import { render } from '@pecan/reporting';
import { contractOf, isSalaried, jobs } from '@pecan/staff';
import { csvRows, type Row } from '../support/district';
import { Figures, MONTH_COLUMNS, PAY_COLUMNS } from './model/figures';

const PAY = Object.keys(PAY_COLUMNS);
const MONTH = [...Object.keys(MONTH_COLUMNS), 'TRS 373', 'PEEC', 'Grant Deposit', 'Grant Care', 'New Member'];

/** `'-12.3'` to two places is -1230. */
export function scaled(text = '', places = 2) {
  const [whole = '', fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(places, '0'));
}

/** Less the R of a reference number. */
export const numberIn = (ckNbr = '') => scaled(ckNbr.replace('R', ''), 0);

const columns = (row: Row, headings: readonly string[], places = 2) =>
  Object.fromEntries(headings.map((heading) => [heading, scaled(row[heading]!, places)]));

/** What Pecan shows, under the model's names. `asOf` is what a user would type for that commit. */
export async function shownFigures(pecan: Pecan, commit: number, asOf?: number | string): Promise<Figures> {
  const figures = new Figures();
  const report = async (code: string) =>
    csvRows(Buffer.from(await render(await pecan.ask(new RunReport(code, { asOf })), 'csv')));

  for (const row of await report('paychecks')) {
    figures.add(`Paycheck ${row['Pay Date']} ${row['Emp Nbr']} #${row['Adj Nbr']}`, {
      ...columns(row, PAY),
      ...columns(row, ['Commit'], 0),
      'Ck Nbr': numberIn(row['Ck Nbr']),
      [`${row.Type} by ${row['Paid By']}`]: 1n,
    });
  }
  for (const row of await report('HRS3000'))
    figures.add(`Calendar year ${row['Calendar Year']} ${row['Emp Nbr']}`, columns(row, PAY));
  for (const row of await report('HRS3050')) figures.add(`School year ${row['Emp Nbr']}`, columns(row, PAY));
  for (const row of await report('HRS7350'))
    figures.add(`Leave ${row['Emp Nbr']}`, columns(row, ['Used', 'Docked', 'End Bal'], 3));
  for (const row of await report('trs-months'))
    figures.add(`TRS ${row['TRS Month']} ${row['Emp Nbr']}`, columns(row, MONTH));
  for (const row of await report('general-journal')) addJournalLine(figures, row);

  // No report in CSV has the contracts' balances or the deductions' counts.
  await pecan.ledger.read(async (latest) => {
    const snapshot = latest.asOf(commit);
    const paid = await snapshot.find(contractsToDate);
    for (const job of await snapshot.find(jobs)) {
      const totals = paid.find(({ employee }) => employee === job.employee)?.totals;
      const { balance = 0, remainingPayments = 0 } = isSalaried(job) ? contractOf(job, totals) : {};
      const left = { balance: BigInt(balance), payments: BigInt(remainingPayments) };
      figures.add(`Employee ${job.employee}`, { jobs: 1n, ...left });
    }
    for (const { employee, totals } of await snapshot.find(deductionsToDate))
      figures.add(`Employee ${employee}`, { loanTaken: BigInt(totals.deductionPayments ?? 0) });
  });
  return figures;
}

function addJournalLine(figures: Figures, row: Row) {
  const all = scaled(row.Debit) - scaled(row.Credit);
  const byStatus = { all, pending: row.Status === 'Pending' ? all : 0n };
  const object = row['Account Code']!.slice(7, 11);
  figures.add(`Balance of fund ${row.Fund}`, byStatus);
  if (object === '1110') figures.add('Cash', byStatus);
  if (object === '6119') figures.add('Salaries', { [row.Fund!]: all });
  if (object === '6146' && row.Journal!.startsWith('District TRS'))
    figures.add(`TRS journal ${row.Date!.slice(0, 7)}`, byStatus);
}
