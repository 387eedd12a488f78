import { type District, payeeAddress } from '@pecan/district';
import { by, counted, printedDate, printedMoney, sumOf } from '@pecan/kernel';
import { textTable } from '@pecan/reporting';
import { plainLetters } from '@pecan/staff';
import { printedNumber } from '../payments';
import type { BankCheck, Share } from './bank-checks';
import type { BankList } from './bank-lists';
import type { Bank } from './banks';

/** A deposit with its account number in the clear. */
export type OpenShare = Share & { readonly account: string };

export interface Page {
  readonly list: BankList;
  readonly bank: Bank;
  readonly shares: readonly OpenShare[];
  readonly checks: readonly BankCheck[];
}

function linesOf({ list, bank, shares, checks }: Page, district: District): string[] {
  const rows = shares
    .toSorted(by(({ check }) => plainLetters(check.name)))
    .map(({ check, account, type, cents }) => [check.name, check.employee, account, type, printedMoney(cents)]);
  const total = [counted(list.deposits, 'deposit'), '', '', 'Total', printedMoney(list.cents)];
  const uncovered = list.cents - sumOf(checks, (check) => check.cents);
  return [
    `DIRECT DEPOSIT LIST, pay date ${printedDate(list.payDate)}, reference ${list.commit}`,
    '',
    ...[`From: ${district.name}`, ...payeeAddress(district).map((line) => `      ${line}`), ''],
    ...[
      `To:   ${bank.name}`,
      ...[...payeeAddress(bank), `Routing Nbr ${bank.routing}`].map((line) => `      ${line}`),
      '',
    ],
    textTable(
      ['Name', 'Emp Nbr', 'Account Nbr', 'Type', 'Amount'],
      [...rows, total],
      [false, false, false, false, true],
    ),
    '',
    ...checks.map(({ number, cents }) => `Enclosed: check ${printedNumber(number) ?? ''} for ${printedMoney(cents)}`),
    ...(uncovered > 0 ? [`Paid separately: ${printedMoney(uncovered)}`] : []),
  ];
}

/** Plain text, with a form feed between banks so that no bank gets a page of another's. */
export function bankListFile(pages: readonly Page[], district: District): Uint8Array {
  return Buffer.from(pages.map((page) => `${linesOf(page, district).join('\n')}\n`).join('\f'));
}
