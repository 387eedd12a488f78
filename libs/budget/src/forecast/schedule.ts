import { accrualCalendars } from '@pecan/accruals';
import { accounts, type Frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import { loadSetting, payrolls, type Setting } from '@pecan/payroll';
import { plannedYear, withPlan } from '@pecan/plan';
import type { Rates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { continued } from './pay-dates';
import { nearestRates } from './rates';

/** The payrolls of one frequency that a forecast runs. */
export interface Schedule {
  /** The ledger before the first of them, where their running totals start. */
  readonly before: Snapshot;
  readonly settings: readonly Setting[];
  /** With the earlier ones. */
  readonly dates: readonly PayDate[];
}

/** Planned deductions and premiums have no year in their keys, and must not reach a year before the plan's. */
export async function recordsFor(snapshot: Snapshot, schoolYear: number): Promise<Snapshot> {
  return schoolYear < (await plannedYear(snapshot)) ? snapshot : withPlan(snapshot);
}

/** A year that has begun to be paid is forecast from the July before it, so that it always costs a whole year. */
export async function loadSchedule(snapshot: Snapshot, frequency: Frequency, schoolYear: number): Promise<Schedule> {
  const planned = await recordsFor(snapshot, schoolYear);
  const dates = continued(await planned.find(payDates, { frequency, run: 'Regular' }), frequency, schoolYear);
  const posted = await snapshot.find(payrolls, { frequency, run: 'regular' });
  const first = posted.find(
    ({ payDate, periods }) => payDate >= `${schoolYear - 1}-07-01` || periods.schoolYear >= schoolYear,
  );
  const coming = dates.filter(
    (date) =>
      (first ? date.payDate >= first.payDate : date.payDate > (posted.at(-1)?.payDate ?? '')) &&
      Math.abs(periodsOf(date).schoolYear - schoolYear) <= 1,
  );
  return {
    before: first ? snapshot.asOf(first.commit - 1) : snapshot,
    settings: await settingsOf(planned, coming),
    dates,
  };
}

async function settingsOf(planned: Snapshot, dates: readonly PayDate[]): Promise<Setting[]> {
  const settings: Setting[] = [];
  const known = new Map<string, Rates>();
  for (const payDate of dates) {
    const periods = periodsOf(payDate);
    const years = `${periods.calendarYear} ${periods.trsYear}`;
    const rates = known.get(years) ?? (await nearestRates(planned, periods.calendarYear, periods.trsYear));
    known.set(years, rates);
    settings.push({ ...(settings[0] ?? (await firstSetting(planned, payDate, rates))), payDate, periods, rates });
  }
  return settings;
}

/** A closed account or the maximum gross stops a paycheck until a clerk sees to it. The pay is owed all the same. */
async function firstSetting(planned: Snapshot, payDate: PayDate, rates: Rates): Promise<Setting> {
  const options = { run: 'regular', incomeTax: 'regular', payoffDeductions: false } as const;
  const setting = await loadSetting(planned, payDate, options, rates);
  const chart = (await planned.find(accounts)).map((account) => ({ ...account, active: true }));
  return {
    ...setting,
    district: { ...setting.district, maxGross: undefined },
    tables: {
      ...setting.tables,
      accounts: new Lookup(accounts, chart),
      accrualCalendars: await Lookup.load(planned, accrualCalendars, { frequency: payDate.frequency }),
    },
  };
}
