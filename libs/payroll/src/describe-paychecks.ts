import { AccountOpened } from '@pecan/district';
import { plainMoney, printedAccount, sumOf } from '@pecan/kernel';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { EMPLOYER_COSTS, grossOf, total, totalsOf, TRS_CHARGES } from '@pecan/postings';
import { isPaycheck, typeOf } from './paycheck';
import { firstAndLast, printedNumber } from './payments';

const FIGURES = ['gross', 'incomeTax', 'fica', 'trs', 'deductions', 'net', 'districtCosts'] as const;

/** What a clerk reviews before posting, and sees again after. */
export function describePaychecks(events: readonly LedgerEvent[]): Details {
  const rows = events.filter(isPaycheck).map(({ data: check }) => {
    const totals = totalsOf(check.lines);
    const cents = {
      gross: grossOf(totals),
      incomeTax: total(totals, 'incomeTax'),
      fica: total(totals, 'socialSecurity', 'medicare', 'additionalMedicare'),
      trs: total(totals, 'trsDeposit', 'trsCare'),
      deductions: total(totals, 'deduction'),
      net: total(totals, 'net'),
      districtCosts: total(totals, ...EMPLOYER_COSTS, ...TRS_CHARGES),
    };
    return { check, cents };
  });
  const figures = (centsOf: (name: (typeof FIGURES)[number]) => number): Record<string, string> => {
    const written: Record<string, string> = {};
    for (const name of FIGURES) written[name] = plainMoney(centsOf(name));
    return written;
  };
  const first = rows[0]?.check;
  return {
    ...(first && { payDate: first.payDate, frequency: first.frequency, run: typeOf(first) }),
    ...(rows.some(({ check }) => check.byList) && { byBankList: true }),
    ...firstAndLast(
      rows.flatMap(({ check }) => (check.paidBy === 'Check' || check.hasVoidedCheck ? (check.number ?? []) : [])),
    ),
    accountsOpened: AccountOpened.in(events).map(({ account, description }) => ({
      account: printedAccount(account),
      description,
    })),
    paychecks: rows.map(({ check: { employee, name, adjNbr, paidBy, number }, cents }) => ({
      employee,
      name,
      adjNbr,
      paidBy,
      ckNbr: printedNumber(number),
      ...figures((name) => cents[name]),
    })),
    totals: [{ paychecks: rows.length, ...figures((name) => sumOf(rows, ({ cents }) => cents[name])) }],
  };
}
