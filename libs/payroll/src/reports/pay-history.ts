import { payDates } from '@pecan/district';
import { distinct, invalidInput, optional, printedDate, Refusal, types, type Values } from '@pecan/kernel';
import { totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Source } from '@pecan/reporting';
import { staffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { type Paycheck, type PaycheckKey, paychecks, typeOf } from '../paycheck';
import { ckNbrOf } from '../payments';
import { type Payroll, payrolls } from '../payroll';
import type { WithTotals } from './amount-columns';
import { refuseTooManyRows } from './most-rows';

export const payDateRange = {
  fromPayDate: optional('From Pay Date', types.date),
  toPayDate: optional('To Pay Date', types.date),
};

export const payDateParameters = { payDate: optional('Pay Date', types.date), ...payDateRange };

export const payHistoryParameters = { ...payDateParameters, ...staffParameters };

/** What says which paycheck it is. */
export type CheckHead = PaycheckKey &
  Pick<Paycheck, 'action' | 'run' | 'paidBy' | 'number' | 'hasVoidedCheck' | 'postedIn'>;

/** A paycheck with its lines added up. */
export type CheckRow = Omit<Paycheck, 'name' | 'lines' | 'deposits' | 'transmittals' | 'trs'> & WithTotals;

export function checkRow({
  lines,
  payDate,
  frequency,
  employee,
  adjNbr,
  action,
  follows,
  run,
  ...rest
}: Paycheck): CheckRow {
  const { periods, w4, jobs, paidBy, number, hasVoidedCheck, calculatedIn, postedIn } = rest;
  const totals = totalsOf(lines);
  return {
    payDate,
    frequency,
    employee,
    adjNbr,
    action,
    follows,
    run,
    periods,
    w4,
    jobs,
    paidBy,
    number,
    hasVoidedCheck,
    calculatedIn,
    postedIn,
    totals,
  };
}

export type PaySelection = Partial<Values<typeof payDateParameters>> & {
  readonly frequency?: number;
  readonly employee?: readonly string[];
};

// A mistyped date would otherwise give an empty report that looks like an answer.
export async function refuseImpossibleDates(
  snapshot: Snapshot,
  { payDate, fromPayDate = '', toPayDate = fromPayDate }: PaySelection,
): Promise<void> {
  if (toPayDate < fromPayDate)
    throw invalidInput([{ place: 'To Pay Date', message: 'It is before the From Pay Date. Swap them.' }]);
  const known = payDate ? await snapshot.find(payDates) : [];
  if (payDate && known.length > 0 && !known.some((row) => row.payDate === payDate)) {
    throw new Refusal(
      'UNKNOWN_PAY_DATE',
      `${printedDate(payDate)} is not a pay date. Report HRS3450 lists those that are posted.`,
    );
  }
}

export async function loadPayrolls(snapshot: Snapshot, asked: PaySelection): Promise<Payroll[]> {
  const { frequency, fromPayDate: from, toPayDate: through } = asked;
  await refuseImpossibleDates(snapshot, asked);
  const posted = await snapshot.find(payrolls, { frequency, payDate: { from, through } });
  return posted.filter(({ payDate }) => (asked.payDate ?? payDate) === payDate);
}

export async function* checksByPayDate(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Paycheck[]> {
  const { frequency, employee } = asked;
  for (const payDate of distinct((await loadPayrolls(snapshot, asked)).map((payroll) => payroll.payDate)))
    yield snapshot.find(paychecks, { payDate, frequency, employee });
}

/** Reads a pay date at a time, so that only what `keep` makes of each paycheck stays in memory. */
export async function loadChecks<T>(
  snapshot: Snapshot,
  asked: PaySelection,
  keep: (check: Paycheck) => T,
): Promise<T[]> {
  const kept: T[] = [];
  for await (const checks of checksByPayDate(snapshot, asked)) for (const check of checks) kept.push(keep(check));
  return kept;
}

/** For a report with a row for each paycheck. */
export function listChecks<T>(snapshot: Snapshot, asked: PaySelection, rowOf: (check: Paycheck) => T): Promise<T[]> {
  let rows = 0;
  return loadChecks(snapshot, asked, (check) => {
    refuseTooManyRows(++rows);
    return rowOf(check);
  });
}

/** The selected employees' paychecks, each employee's in date order. */
export async function loadPayHistory<T extends CheckRow>(
  snapshot: Snapshot,
  parameters: Values<typeof payHistoryParameters>,
  keep: (check: Paycheck) => T,
): Promise<(T & StaffRow)[]> {
  // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
  const staff = await StaffSelection.load(snapshot, { ...parameters, frequency: undefined });
  return staff.arrange(await listChecks(snapshot, parameters, keep));
}

export const payDateColumn: Column<Pick<CheckHead, 'payDate'>> = {
  name: 'Pay Date',
  type: 'date',
  value: (row) => row.payDate,
};

export const checkColumns: readonly Column<CheckHead>[] = [
  { name: 'Adj Nbr', short: 'Adj', type: 'count', value: (row) => row.adjNbr },
  { name: 'Frequency', short: 'Freq', type: 'code', value: (row) => String(row.frequency) },
  {
    name: 'Type',
    type: 'code',
    value: typeOf,
  },
  { name: 'Paid By', type: 'code', value: (row) => row.paidBy },
  { name: 'Ck Nbr', type: 'code', value: ckNbrOf },
  { name: 'Commit', type: 'count', value: (row) => row.postedIn },
];

function paycheckSource({ payDate, frequency, employee, adjNbr }: PaycheckKey): Source {
  return { kind: 'paycheck', given: { payDate, frequency, employee, adjNbr } };
}

/** What every report with a row for each paycheck has. */
export const ofPaychecks = {
  identity: ['Pay Date', 'Dt of Pay', 'Frequency', 'Emp Nbr', 'Adj Nbr'],
  source: paycheckSource,
  // A void is no paycheck, so a count that takes one in says "items".
  rowName: (rows: readonly CheckHead[]): string => (rows.some(({ action }) => action === 'Void') ? 'item' : 'paycheck'),
};
