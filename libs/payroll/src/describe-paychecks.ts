import { AccountOpened } from '@pecan/district';
import { type Cents, plainMoney, printedAccount, sumOf } from '@pecan/kernel';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { EARNINGS, EMPLOYER_COSTS, type Kind, type Line, TRS_CHARGES } from '@pecan/postings';
import { isPaycheck, typeOf } from './paycheck';
import { ckNbrOf, firstAndLast, isOnCheckStock } from './payments';

const FIGURES = {
  gross: EARNINGS,
  incomeTax: ['incomeTax'],
  fica: ['socialSecurity', 'medicare', 'additionalMedicare'],
  trs: ['trsDeposit', 'trsCare'],
  deductions: ['deduction'],
  net: ['net'],
  districtCosts: [...EMPLOYER_COSTS, ...TRS_CHARGES],
} satisfies Record<string, readonly Kind[]>;

type Figure = keyof typeof FIGURES;
const NAMES = Object.keys(FIGURES) as Figure[];
const FIGURE_OF = new Map(NAMES.flatMap((name) => FIGURES[name].map((kind): [Kind, Figure] => [kind, name])));

function figuresIn(lines: readonly Line[]): Record<Figure, Cents> {
  const cents = { gross: 0, incomeTax: 0, fica: 0, trs: 0, deductions: 0, net: 0, districtCosts: 0 };
  for (const { kind, amount } of lines) {
    const figure = FIGURE_OF.get(kind);
    if (figure) cents[figure] += kind === 'dock' ? -amount : amount;
  }
  return cents;
}

/** It comes last in an answer: the chart's growth is beside the point of the work. */
export function describeAccountsOpened(events: readonly LedgerEvent[]): Details {
  return {
    accountsOpened: AccountOpened.in(events).map(({ account, description }) => ({
      account: printedAccount(account),
      description,
    })),
  };
}

/** What a clerk reviews before posting, and sees again after. */
export function describePaychecks(events: readonly LedgerEvent[]): Details {
  const rows = events.filter(isPaycheck).map(({ data: check }) => ({ check, cents: figuresIn(check.lines) }));
  const figures = (centsOf: (name: Figure) => number): Record<string, string> => {
    const written: Record<string, string> = {};
    for (const name of NAMES) written[name] = plainMoney(centsOf(name));
    return written;
  };
  const first = rows[0]?.check;
  return {
    ...(first && { payDate: first.payDate, frequency: first.frequency, run: typeOf(first) }),
    ...(rows.some(({ check }) => check.byList) && { byBankList: true }),
    ...firstAndLast(rows.flatMap(({ check }) => (isOnCheckStock(check) ? (check.number ?? []) : []))),
    paychecks: rows.map(({ check, cents }) => ({
      employee: check.employee,
      name: check.name,
      adjNbr: check.adjNbr,
      paidBy: check.paidBy,
      ckNbr: ckNbrOf(check),
      ...figures((name) => cents[name]),
    })),
    totals: [{ paychecks: rows.length, ...figures((name) => sumOf(rows, ({ cents }) => cents[name])) }],
    ...describeAccountsOpened(events),
  };
}
