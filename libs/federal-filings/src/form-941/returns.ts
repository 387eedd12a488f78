import {
  type Cents,
  daysOfQuarter,
  distinct,
  plusQuarters,
  printedMoney,
  type Quarter,
  quarterOf,
  quartersOf,
  sumOf,
  yearOf,
} from '@pecan/kernel';
import { loadTaxRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { type DueLiability, type Liability, MONTHLY_UP_TO, withDueDates, withoutNegatives } from './deposit-schedule';
import { type Deposit, depositsByQuarter, loadDeposits } from './deposits';
import { type Filed941, filed941s } from './filed';
import { type Amounts, amountsOf, CORRECTABLE } from './lines';
import { type QuarterEntry, quarterEntries } from './tables';
import { loadTaxDays, type Taxed, taxedIn, taxOf } from './tax-days';

const SMALL_RETURN_BELOW = 2_500_00;

/** One quarter's Form 941, as the ledger has it now. */
export interface Return941 {
  /** The pay date decides it. The TWC quarter, which a move can change, plays no part. */
  readonly quarter: Quarter;
  readonly days: History['days'];
  readonly taxed: Taxed;
  readonly amounts: Amounts;
  readonly entry?: QuarterEntry;
  readonly liabilities: readonly DueLiability[];
  readonly deposits: readonly Deposit[];
  /** The box to tick on line 16. */
  readonly schedule: 'Under 2,500' | 'Monthly' | 'Semiweekly';
  readonly whySchedule: string;
  /** The return, and then each 941-X. */
  readonly filings: readonly Filed941[];
}

/** A row for each pay date and each quarter: small enough to read whole. */
interface History {
  readonly days: Awaited<ReturnType<typeof loadTaxDays>>;
  readonly entries: readonly QuarterEntry[];
  readonly filings: readonly Filed941[];
}

async function loadHistory(snapshot: Snapshot): Promise<History> {
  return {
    days: await loadTaxDays(snapshot),
    entries: await snapshot.find(quarterEntries),
    filings: await snapshot.find(filed941s),
  };
}

const yearsIn = ({ days, filings }: History): number[] =>
  distinct([...days.map(({ payDate }) => yearOf(payDate)), ...filings.map(({ quarter }) => yearOf(quarter))]).sort();
const daysIn = ({ days }: History, quarter: Quarter): History['days'] =>
  days.filter(({ payDate }) => quarterOf(payDate) === quarter);
const entryFor = ({ entries }: History, quarter: Quarter): QuarterEntry | undefined =>
  entries.find((entry) => entry.quarter === quarter);

/** Lines 8 and 9 belong to no pay date, and go on the last, so that the days add up to line 12. */
function liabilitiesIn(history: History, quarter: Quarter): Liability[] {
  const { sickPay = 0, groupLife = 0 } = entryFor(history, quarter) ?? {};
  const days = daysIn(history, quarter).map((day) => ({ date: day.payDate, cents: taxOf(day) }));
  const last = days.pop() ?? (sickPay + groupLife === 0 ? undefined : { date: daysOfQuarter(quarter).last, cents: 0 });
  return last ? withoutNegatives([...days, { ...last, cents: last.cents + sickPay + groupLife }]) : [];
}

/** Line 12 as first filed, since a 941-X does not change the lookback. Of a time before Pecan, only some may be known. */
function reportedFor(history: History, quarter: Quarter): { cents: Cents; isKnown: boolean } {
  const filed =
    history.filings.find((one) => one.quarter === quarter)?.amounts[12] ?? entryFor(history, quarter)?.taxReported;
  const isCovered = history.days.some(({ payDate }) => payDate <= daysOfQuarter(quarter).first);
  return {
    cents: filed ?? sumOf(liabilitiesIn(history, quarter), ({ cents }) => cents),
    isKnown: filed !== undefined || isCovered,
  };
}

function scheduleOf(history: History, year: number): { isMonthly: boolean; why: string; due: DueLiability[] } {
  const lookback = [-6, -5, -4, -3].map((back) => reportedFor(history, plusQuarters(`${year}-Q1`, back)));
  const tax = sumOf(lookback, ({ cents }) => cents);
  const isKnown = lookback.every((quarter) => quarter.isKnown);
  const period = `the lookback period, July ${year - 2} to June ${year - 1}`;
  const wasNextDay = yearsIn(history).includes(year - 1) && hasNextDay(scheduleOf(history, year - 1).due);
  const isMonthly = isKnown && tax <= MONTHLY_UP_TO && !wasNextDay;
  let why = `The tax of ${period}, is ${isKnown ? '' : 'at least '}${printedMoney(tax)}.`;
  if (tax <= MONTHLY_UP_TO && wasNextDay) why = `A next-day deposit fell due in ${year - 1}.`;
  else if (tax <= MONTHLY_UP_TO && !isKnown)
    why = `Pecan lacks some of ${period}, and assumes the earlier due dates. Give each Tax Reported in form-941-entries.csv.`;
  const days = quartersOf(year).flatMap((quarter) => liabilitiesIn(history, quarter));
  return { isMonthly, why, due: withDueDates(days, isMonthly) };
}

const hasNextDay = (due: readonly DueLiability[]): boolean => due.some(({ rule }) => rule === 'Next day');

/** The years with pay or a filing, in order. */
export async function paidYears(snapshot: Snapshot): Promise<number[]> {
  return yearsIn(await loadHistory(snapshot));
}

/** All four quarters, whether or not they have pay. */
export async function loadReturns(snapshot: Snapshot, year: number): Promise<Return941[]> {
  const history = await loadHistory(snapshot);
  const rates = await loadTaxRates(snapshot, year);
  const { isMonthly, why, due } = scheduleOf(history, year);
  const allDeposits = depositsByQuarter(
    await loadDeposits(snapshot),
    yearsIn(history).flatMap((own) => quartersOf(own).flatMap((quarter) => liabilitiesIn(history, quarter))),
    (quarter) => entryFor(history, quarter)?.otherDeposits ?? 0,
  );
  return quartersOf(year).map((quarter) => {
    const [days, entry] = [daysIn(history, quarter), entryFor(history, quarter)];
    const taxed = taxedIn(days);
    const deposits = allDeposits.filter((deposit) => deposit.quarter === quarter);
    const amounts = amountsOf(
      taxed,
      entry,
      sumOf(deposits, ({ cents }) => cents),
      rates,
    );
    const liabilities = due.filter(({ date }) => quarterOf(date) === quarter);
    const hasTurned = isMonthly && hasNextDay(due.filter(({ date }) => date <= daysOfQuarter(quarter).last));
    const own = isMonthly && !hasTurned ? 'Monthly' : 'Semiweekly';
    return {
      ...{ quarter, days, taxed, amounts, entry, liabilities, deposits },
      schedule: amounts[12] < SMALL_RETURN_BELOW ? 'Under 2,500' : own,
      whySchedule: hasTurned ? `${why} A next-day deposit ended the monthly schedule.` : why,
      filings: history.filings.filter((filed) => filed.quarter === quarter),
    };
  });
}

export const hasActivity = ({ days, entry, filings, deposits }: Return941): boolean =>
  days.length + filings.length + deposits.length > 0 || entry !== undefined;

/** The lines that differ from what the IRS was last told. */
export function changedLines({ amounts, filings }: Return941): typeof CORRECTABLE {
  const last = filings.at(-1);
  return last ? CORRECTABLE.filter(([line]) => amounts[line] !== last.amounts[line]) : [];
}
