import { type Amounts, type Books, Disagreement, sum, totalOf } from './books';
import { memberMonths, pendingCharges, pendingJournals } from './finance';

/** Whole numbers by name. What is missing is zero, and what is given twice adds up. */
export class Figures {
  private readonly values = new Map<string, bigint>();

  add(place: string, amounts: Readonly<Record<string, bigint>>) {
    for (const [name, amount] of Object.entries(amounts)) {
      this.values.set(`${place}: ${name}`, (this.values.get(`${place}: ${name}`) ?? 0n) + amount);
    }
  }

  insistOn(actual: Figures, when: string) {
    const differences = [...new Set([...this.values.keys(), ...actual.values.keys()])].flatMap((name) => {
      const [wanted, found] = [this.values.get(name) ?? 0n, actual.values.get(name) ?? 0n];
      return wanted === found ? [] : `  ${name}: expected ${wanted}, and Pecan shows ${found}`;
    });
    if (differences.length === 0) return;
    throw new Disagreement([`${differences.length} figures differ ${when}:`, ...differences.slice(0, 12)].join('\n'));
  }
}

const TRS_COLUMNS = { 'TRS Gross': 'trsGross', 'TRS Deposit': 'trsDeposit', 'TRS Care': 'trsCare' } as const;

/** The reports' headings, and the model's names. */
export const PAY_COLUMNS = {
  ...TRS_COLUMNS,
  'Standard Gross': 'standard',
  Gross: 'gross',
  'Social Security': 'socialSecurity',
  Medicare: 'medicare',
  'Other Deductions': 'deductions',
  Net: 'net',
  'Unemployment Tax': 'unemploymentTax',
} as const;
export const MONTH_COLUMNS = { ...TRS_COLUMNS, 'State Minimum': 'trsMinimum', 'Grant Gross': 'trsGrantGross' } as const;

const under = (columns: Record<string, keyof Amounts>, amounts: Amounts) =>
  Object.fromEntries(Object.entries(columns).map(([heading, name]) => [heading, amounts[name]]));

/** What the reports must show. Each fund's journals come to zero, so they have no figure here. */
export function expectedFigures(books: Books): Figures {
  const figures = new Figures();
  for (const { number: commit, checks = [] } of books.standing) {
    for (const { payDate, employee, adjNbr, action, supplemental, paidBy, number, amounts } of checks) {
      const type = action !== 'Paycheck' ? action : supplemental ? 'Supplemental' : 'Regular';
      const pay = under(PAY_COLUMNS, amounts);
      const marks = { [`${type} by ${paidBy}`]: 1n, 'Ck Nbr': BigInt(number), Commit: BigInt(commit) };
      figures.add(`Paycheck ${payDate} ${employee} #${adjNbr}`, { ...pay, ...marks });
      figures.add(`Calendar year ${payDate.slice(0, 4)} ${employee}`, pay);
      figures.add(`School year ${employee}`, pay);
      figures.add('Salaries', { 199: amounts.gross - amounts.grantPay, 211: amounts.grantPay });
    }
  }
  for (const { employee } of books.staff) {
    const { balance, payments, leave, loanTaken } = books.leftTo(employee);
    const { leaveUsed, leaveDocked } = totalOf(books.checksOf(employee));
    figures.add(`Employee ${employee}`, { jobs: 1n, balance, payments, loanTaken });
    figures.add(`Leave ${employee}`, { Used: leaveUsed, Docked: leaveDocked, 'End Bal': leave });
  }
  for (const { month, employee, paid, charges } of memberMonths(books)) {
    figures.add(`TRS ${month} ${employee}`, { ...under(MONTH_COLUMNS, paid), ...charges });
    figures.add(`TRS journal ${month}`, { all: sum(Object.values(charges), BigInt) });
  }
  for (const [month, pending] of pendingCharges(books)) figures.add(`TRS journal ${month}`, { pending });
  const pending = totalOf(pendingJournals(books).flatMap((commit) => commit.checks ?? []));
  figures.add('Cash', { all: -totalOf(books.checks).net, pending: -pending.net });
  return figures;
}
