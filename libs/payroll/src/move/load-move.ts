import { type Account, accounts, type PayDate, periodsOf } from '@pecan/district';
import { distinct, indexBy, type IsoMonth, present, Refusal } from '@pecan/kernel';
import { type Kind, type Line, type Totals, totalsOf, type TrsMonth, trsMonths, trsYtd } from '@pecan/postings';
import { loadTrsRates, type TrsRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import type { Setting, StaffFile } from '../calculation/inputs';
import { type Paycheck, paychecks } from '../paycheck';
import { type Payroll, payrollName, payrolls } from '../payroll';
import { loadSetting } from '../run/load-setting';
import { loadStaffFiles } from '../run/load-staff';
import { type TrsItem, trsItem } from './month-charges';
import { movedPayroll } from './moved';

type ByEmployee<T> = ReadonlyMap<string, readonly T[]>;

/** A run of the pay date, and what it read when it was calculated. The setting is in the new periods. */
export interface Run {
  readonly before: Payroll;
  readonly after: Payroll;
  /** The rates of its paychecks, whatever moves there have been since. */
  readonly postedAt: TrsRates;
  readonly setting: Setting;
  /** Empty when the TRS month stays. */
  readonly files: ReadonlyMap<string, StaffFile>;
}

export interface Month {
  readonly month: IsoMonth;
  readonly held: ByEmployee<TrsMonth>;
  /** Of the month's other pay dates. */
  readonly staying: ByEmployee<TrsItem>;
}

export interface Move {
  readonly before: PayDate;
  readonly after: PayDate;
  readonly checks: readonly Paycheck[];
  readonly runs: ReadonlyMap<number, Run>;
  /** Each of these three is absent when its period stays. */
  readonly months?: Readonly<Record<'out' | 'in', Month>>;
  readonly quarters?: Readonly<Record<string, Totals>>;
  readonly years?: { readonly rates: TrsRates; readonly gross: Readonly<Record<'out' | 'in', Map<string, number>>> };
  readonly accounts: Lookup<Account>;
}

const TWC: ReadonlySet<Kind> = new Set<Kind>(['unemploymentWages', 'unemploymentTaxable', 'unemploymentTax']);
export const countsInTwcQuarter = ({ kind }: Line): boolean => TWC.has(kind);

export async function loadMove(snapshot: Snapshot, before: PayDate, after: PayDate): Promise<Move> {
  const { payDate, frequency } = before;
  const posted = await snapshot.find(payrolls, { payDate, frequency });
  if (posted.length === 0) {
    const remedy = 'Correct its row in pay-dates.csv, and import that.';
    throw new Refusal('NOT_POSTED', `The ${payrollName(before)} is not posted, so there is nothing to move. ${remedy}`);
  }
  const [from, to] = [periodsOf(before), periodsOf(after)];
  const move: { -readonly [Part in keyof Move]: Move[Part] } & { runs: Map<number, Run> } = {
    before,
    after,
    checks: await snapshot.find(paychecks, { payDate, frequency }),
    runs: new Map(),
    accounts: await Lookup.load(snapshot, accounts),
  };
  if (from.trsYear !== to.trsYear) {
    const gross = { out: await grossIn(snapshot, from.trsYear), in: await grossIn(snapshot, to.trsYear) };
    move.years = { rates: await loadTrsRates(snapshot, to.trsYear), gross };
  }
  if (from.trsMonth !== to.trsMonth) {
    move.months = {
      out: await loadMonth(snapshot, from.trsMonth, before),
      in: await loadMonth(snapshot, to.trsMonth, before),
    };
  }
  if (from.twcQuarter !== to.twcQuarter) {
    move.quarters = {
      [from.twcQuarter]: await quarterTotals(snapshot, from.twcQuarter),
      [to.twcQuarter]: await quarterTotals(snapshot, to.twcQuarter),
    };
  }
  for (const payroll of posted) move.runs.set(payroll.commit, await loadRun(snapshot, payroll, move));
  return move;
}

async function loadRun(snapshot: Snapshot, before: Payroll, move: Move): Promise<Run> {
  const after = movedPayroll(before, periodsOf(move.after), move.years?.rates);
  const then = snapshot.asOf(before.commit - 1);
  const setting = await loadSetting(then, move.after, before, after.rates);
  const own = move.months ? move.checks.filter((check) => check.calculatedIn === before.commit) : [];
  const paid = new Set(own.flatMap((check) => check.transmittals));
  const named = distinct(own.map((check) => check.employee));
  const files = await loadStaffFiles({ records: then, totals: then }, setting, named, (id) => paid.has(id));
  const first = await snapshot.asOf(before.commit).get(payrolls, before.payDate, before.frequency, before.commit);
  const postedAt = present(first, 'the payroll as it was posted').rates.trs;
  return { before, after, postedAt, setting, files: indexBy(files, (file) => file.employee.employee) };
}

async function grossIn(snapshot: Snapshot, year: number): Promise<Map<string, number>> {
  return new Map(
    (await snapshot.find(trsYtd, { year })).map(({ employee, totals }) => [employee, totals.trsGross ?? 0]),
  );
}

/** A pay date at a time, so that only what is kept of each paycheck stays in memory. */
async function* checksOf(snapshot: Snapshot, runs: readonly Payroll[]): AsyncIterable<Paycheck[]> {
  for (const { payDate, frequency } of indexBy(runs, (run) => `${run.payDate} ${run.frequency}`).values())
    yield await snapshot.find(paychecks, { payDate, frequency });
}

async function loadMonth(snapshot: Snapshot, month: IsoMonth, moving: PayDate): Promise<Month> {
  const others = (await snapshot.find(payrolls, { 'periods.trsMonth': month })).filter(
    ({ payDate, frequency }) => payDate !== moving.payDate || frequency !== moving.frequency,
  );
  const runs = indexBy(others, (run) => run.commit);
  const items: TrsItem[] = [];
  for await (const checks of checksOf(snapshot, others)) {
    for (const check of checks) items.push(trsItem(check, present(runs.get(check.calculatedIn), "a check's payroll")));
  }
  return {
    month,
    held: Map.groupBy(await snapshot.find(trsMonths, { month }), (tally) => tally.employee),
    staying: Map.groupBy(items, (item) => item.employee),
  };
}

async function quarterTotals(snapshot: Snapshot, quarter: string): Promise<Totals> {
  const lines: Line[][] = [];
  for await (const checks of checksOf(snapshot, await snapshot.find(payrolls, { 'periods.twcQuarter': quarter })))
    lines.push(checks.flatMap((check) => check.lines.filter(countsInTwcQuarter)));
  return totalsOf(lines.flat());
}
