import { masked } from '@pecan/ledger';
import { EARNINGS } from '@pecan/postings';
import { bankAccounts, type BankAccounts } from '@pecan/staff';
import { found } from '../recalculation';
import { figure, less, lesser, minus, sum, type Term } from '../terms';
import type { Rules, Worksheet } from '../worksheet';

type BankRow = BankAccounts['rows'][number];

/** The row behind each deposit. Deposits keep the rows' order, and a row that got nothing has none. */
function rowsPaid({ check }: Worksheet, { rows }: BankAccounts): BankRow[] {
  let next = 0;
  return (check.deposits ?? []).map(({ routing, number, type }) => {
    const isIt = (row: BankRow): boolean => row.routing === routing && row.number === number && row.type === type;
    next = 1 + rows.findIndex((row, at) => at >= next && row.amount !== 0 && isIt(row));
    return found(rows[next - 1]);
  });
}

export const totalRules = {
  gross(sheet) {
    sheet.formula = 'All the earnings, less any dock.';
    const pay = sheet.each(...EARNINGS.filter((kind) => kind !== 'dock' && kind !== 'openingGross'));
    return less(sum(pay), ...sheet.each('dock'));
  },

  withheld(sheet) {
    sheet.formula = 'The taxes, TRS and deductions together.';
    const taxes = sheet.step('Taxes', sum(sheet.each('incomeTax', 'socialSecurity', 'medicare')));
    const trs = sheet.step('TRS', sum(sheet.each('trsDeposit', 'trsCare')));
    return sum([taxes, trs, sheet.step('Deductions', sum(sheet.each('deduction')))]);
  },

  net(sheet) {
    sheet.formula = 'Gross, less the taxes, TRS and deductions.';
    sheet.noteWarning('DEDUCTION_SHORT');
    const gross = sheet.amount('gross');
    const withheld = sheet.each('incomeTax', 'socialSecurity', 'medicare', 'trsDeposit', 'trsCare', 'deduction');
    return minus(gross, sheet.step('Total withheld', sum(withheld)));
  },

  deposit(sheet, { code }) {
    sheet.formula =
      'Accounts with a fixed amount are filled in order while net pay lasts. The account without one takes the rest.';
    const bank = found(sheet.again.bank);
    const rows = rowsPaid(sheet, bank);
    const own = Number(code) - 1;
    const row = found(rows[own]);
    const net = sheet.amount('net');
    const isAhead = ({ amount }: BankRow, at: number): boolean =>
      amount !== undefined && (row.amount === undefined || at < own);
    const ahead = rows.flatMap((other, at): Term[] =>
      isAhead(other, at) ? [sheet.amount('deposit', String(at + 1))] : [],
    );
    const left = sheet.step('Net pay left for this account', less(net, ...ahead));
    const asOf = sheet.check.postedIn - 1;
    const pick = (version: BankAccounts | null): boolean =>
      version?.rows.some(({ number, routing }) => number === row.number && routing === row.routing) ?? false;
    const origin = { collection: bankAccounts, key: bankAccounts.keyOf(bank), pick, asOf };
    const value = `${row.type} ${masked(row.number)}`;
    sheet.list({ label: 'Account', value, source: `Direct deposit ${bank.employee}`, origin });
    if (row.amount === undefined) return left;
    return lesser(figure(sheet.citeRow(bankAccounts, bank, row, 'amount', { by: ['number'], asOf })), left);
  },
} satisfies Rules;
