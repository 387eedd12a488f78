import { accrualCalendars } from '@pecan/accruals';
import { type Account, accounts, payDates } from '@pecan/district';
import { annualSalaries, hourlyAndDailyRates, midpoints, stateMinimumsOf, stateMinimums } from '@pecan/employment';
import { Rows } from '@pecan/importing';
import { type AccountCode, distinct, type Notice, printedSchoolYear, warning, yearsOn } from '@pecan/kernel';
import { plannedOf, sameDateNextYear, sameWeekdayNextYear, type YearTables } from '@pecan/plan';
import { shippedYear, type TrsRates, trsRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { type WorkdayCalendar, workdayCalendars, workdaysOf } from '@pecan/staff';
import { accrualDaysAfter, payDatesAfter } from './pay-dates';

/** Those that neither the plan nor the current year has, so that nobody's edits are lost. */
export async function newAmong<R extends object>(
  ahead: Snapshot,
  table: Table<R>,
  records: readonly R[],
): Promise<R[]> {
  const known = await ahead.getEach(
    table,
    records.map((record) => table.keyOf(record)),
  );
  return records.filter((_, at) => !known[at]);
}

/** The accounts that these planned records need, and that this year's chart has a year earlier. */
export async function accountsFor(ahead: Snapshot, planned: readonly { account?: AccountCode }[]): Promise<Account[]> {
  const used = distinct(planned.flatMap(({ account }) => account ?? []));
  const known = await ahead.getEach(
    accounts,
    used.map((account) => [yearsOn(account, -1)]),
  );
  const next = known.flatMap((record) =>
    record ? { ...record, account: yearsOn(record.account, 1), active: true } : [],
  );
  return newAmong(ahead, accounts, next);
}

/** Whole weeks on, so that it has as many days as before. One of the whole year keeps its dates, or the two would overlap. */
function calendarNextYear(calendar: WorkdayCalendar): WorkdayCalendar {
  const days = workdaysOf(calendar);
  const [first, last] = [days.at(0), days.at(-1)];
  const isYearRound = first !== undefined && last !== undefined && sameWeekdayNextYear(first) <= last;
  const rows = calendar.rows.map((row) => {
    const shifted = isYearRound && row.kind === 'Work' ? sameDateNextYear : sameWeekdayNextYear;
    return { ...row, firstDay: shifted(row.firstDay), lastDay: row.lastDay && shifted(row.lastDay) };
  });
  return { ...calendar, rows };
}

/** Rates that the state sets are carried over only where the new year has none, and then with a warning. */
async function planStateRates(ahead: Snapshot, year: number, rows: Rows): Promise<Notice[]> {
  const trsOf = async (own: number): Promise<TrsRates | undefined> =>
    (await ahead.get(trsRates, own)) ?? shippedYear(trsRates, own);
  const trs = (await trsOf(year)) ? undefined : await trsOf(year - 1);
  const schedules = await stateMinimumsOf(ahead);
  const minimums = schedules.has(year) ? undefined : schedules.get(year - 1);
  const copied = (what: string, table: Table): Notice =>
    warning(
      'RATES_CARRIED_OVER',
      `${printedSchoolYear(year)} has no ${what}, so this year's are copied. Correct them in ${plannedOf(table).name} when the state publishes its own.`,
    );
  if (trs) rows.put(plannedOf(trsRates), { ...trs, year, status: 'Draft' });
  if (minimums) rows.put(plannedOf(stateMinimums), { ...minimums, schoolYear: year });
  return [
    ...(trs ? [copied('TRS rates', trsRates)] : []),
    ...(minimums ? [copied('state minimum salaries', stateMinimums)] : []),
  ];
}

/** This year's tables as a first draft of the next one's. `ahead` has the plan laid over it. */
export async function planTables(
  ahead: Snapshot,
  year: number,
): Promise<YearTables & { rows: Rows; notices: Notice[] }> {
  async function carried<R extends { readonly schoolYear: number }>(
    table: Table<R>,
    change = (record: R): R => record,
  ): Promise<R[]> {
    const own = await ahead.find(table, { schoolYear: year - 1 });
    return newAmong(
      ahead,
      table,
      own.map((record) => ({ ...change(record), schoolYear: year })),
    );
  }
  const calendars = await carried(workdayCalendars, calendarNextYear);
  const known = await ahead.find(payDates);
  const added = payDatesAfter(year - 1, known);
  const dates = [...known, ...added];
  const accrualDays = accrualDaysAfter(year - 1, await ahead.find(accrualCalendars), dates);
  const rows = new Rows()
    .putAll(plannedOf(payDates), added)
    .putAll(plannedOf(accrualCalendars), await newAmong(ahead, accrualCalendars, accrualDays))
    .putAll(plannedOf(workdayCalendars), calendars)
    .putAll(plannedOf(annualSalaries), await carried(annualSalaries))
    .putAll(plannedOf(hourlyAndDailyRates), await carried(hourlyAndDailyRates))
    .putAll(plannedOf(midpoints), await carried(midpoints));
  return {
    rows,
    notices: await planStateRates(ahead, year, rows),
    dates,
    calendars: [...(await ahead.find(workdayCalendars)), ...calendars],
  };
}
