import { by, present } from '@pecan/kernel';
import { type Kind, type Line, negated, TRS_CHARGES, type TrsMonth } from '@pecan/postings';
import { trueUp, type TrsStanding } from '@pecan/trs';
import type { Paycheck } from '../paycheck';
import type { Payroll } from '../payroll';

/** A paycheck, void or reissue, as far as its TRS month knows it. */
export interface TrsItem {
  readonly employee: string;
  readonly postedIn: number;
  readonly payroll: Payroll;
  readonly standing: TrsStanding;
  readonly lines: readonly Line[];
}

export const countsInTrsMonth = ({ position }: Line): boolean => position !== undefined;

export function trsItem({ employee, postedIn, trs, lines }: Paycheck, payroll: Payroll): TrsItem {
  return { employee, postedIn, payroll, standing: trs, lines: lines.filter(countsInTrsMonth) };
}

/** One member's month, which a payroll leaves or joins. */
export interface MonthChange {
  readonly held: readonly TrsMonth[];
  readonly staying: readonly TrsItem[];
  readonly moving: readonly TrsItem[];
  readonly direction: 'out' | 'in';
}

/** Lines, and the payroll in whose years and clearing fund they count. */
export interface Borne {
  readonly payroll: Payroll;
  readonly lines: readonly Line[];
}

const CHARGES: ReadonlySet<Kind> = new Set(TRS_CHARGES);
const isCharge = ({ kind }: Line): boolean => CHARGES.has(kind);
const inOrder = (items: readonly TrsItem[]): TrsItem[] => items.toSorted(by((item) => item.postedIn));

const booksOf = ({ payroll: { periods, clearing } }: Borne): string =>
  [periods.calendarYear, periods.schoolYear, clearing.fund, clearing.fiscalYear, clearing.cashObject].join();

/** The lines that the moving paychecks take out of the month, or bring to it. */
export function carried({ moving, direction }: MonthChange): Borne[] {
  return moving.map(({ payroll, lines }) => ({ payroll, lines: direction === 'in' ? lines : negated(lines) }));
}

/** What puts the month's charges right once those lines have moved. As ever, its last posting gives the standing. */
export function truedUp(change: MonthChange): Borne[] {
  const own = present(change.moving.at(-1), 'a paycheck to move');
  const all = inOrder([...change.staying, ...change.moving]);
  const rest = inOrder(change.staying);
  const [before, after] = change.direction === 'in' ? [rest, all] : [all, rest];
  const moved = carried(change);
  const others = all.some((item) => booksOf(item) !== booksOf(own))
    ? inOtherBooks(own, chargesInTurn(after), [...chargesInTurn(before), ...moved])
    : [];
  const { standing, payroll } = after.at(-1) ?? own;
  const lines = [...moved, ...others].flatMap((part) => part.lines);
  const remainder = trueUp(change.held, lines, standing, payroll.rates.trs);
  return [...others, { payroll: own.payroll, lines: remainder }].filter((part) => part.lines.length > 0);
}

/** What each item adds to the month's charges, when they are posted in this order. */
function chargesInTurn(items: readonly TrsItem[]): Borne[] {
  const month: Line[] = [];
  return items.map(({ payroll, standing, lines: own }) => {
    month.push(...own.filter((line) => !isCharge(line)));
    const lines = trueUp([], month, standing, payroll.rates.trs);
    month.push(...lines);
    return { payroll, lines };
  });
}

/** A TRS month can hold pay of two calendar or school years, and each year must bear its own paychecks' charges. */
function inOtherBooks(own: Borne, due: readonly Borne[], counted: readonly Borne[]): Borne[] {
  const parts = [...due, ...counted.map(({ payroll, lines }) => ({ payroll, lines: negated(lines) }))];
  const books = Map.groupBy(parts, booksOf);
  books.delete(booksOf(own));
  return [...books.values()].map((same) => ({
    payroll: present(same[0], 'a payroll').payroll,
    lines: netted(same.flatMap(({ lines }) => lines.filter(isCharge))),
  }));
}

function netted(lines: readonly Line[]): Line[] {
  return [...Map.groupBy(lines, ({ kind, account, position }) => [kind, account, position].join()).values()]
    .map((same) => same.reduce((sum, line) => ({ ...sum, amount: sum.amount + line.amount })))
    .filter((line) => line.amount !== 0);
}
