import { accrualCalendars, accrualExpense } from '@pecan/accruals';
import * as district from '@pecan/district';
import { printedDate, Refusal } from '@pecan/kernel';

import { loadRates, type Rates, ratesSubjects } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { Lookup, OPTIONS, subjectOf } from '@pecan/records';
import { workdayCalendars } from '@pecan/staff';
import type { Setting } from '../calculation/inputs';
import { type PayrollKey, type RunOptions, runOptionsOf } from '../payroll';
import { loadLeaveTables } from './load-leave';

export async function loadPayDate(snapshot: Snapshot, { frequency, payDate }: PayrollKey): Promise<district.PayDate> {
  const found = await snapshot.get(district.payDates, frequency, payDate);
  if (found) return found;
  await district.loadDistrict(snapshot);
  const dates = (await snapshot.find(district.payDates, { frequency })).map((row) => row.payDate);
  const nearest = [dates.findLast((date) => date < payDate), dates.find((date) => date > payDate)].flatMap(
    (date) => date ?? [],
  );
  const others =
    nearest.length > 0 ? `Use one that is, such as ${nearest.map(printedDate).join(' or ')}, or add` : 'Add';
  throw new Refusal(
    'UNKNOWN_PAY_DATE',
    `${printedDate(payDate)} is not a pay date of frequency ${frequency}. ${others} it to pay-dates.csv.`,
  );
}

export async function loadSetting(
  snapshot: Snapshot,
  payDate: district.PayDate,
  options: RunOptions,
  rates?: Rates,
): Promise<Setting> {
  const periods = district.periodsOf(payDate);
  return {
    ...runOptionsOf(options),
    district: await district.loadDistrict(snapshot),
    payDate,
    periods,
    rates: rates ?? (await loadRates(snapshot, periods.calendarYear, periods.trsYear)),
    tables: {
      accounts: await Lookup.load(snapshot, district.accounts),
      funds: await Lookup.load(snapshot, district.funds),
      jobCodes: await Lookup.load(snapshot, district.jobCodes),
      deductionCodes: await Lookup.load(snapshot, district.deductionCodes),
      extraDutyCodes: await Lookup.load(snapshot, district.extraDutyCodes),
      workersCompCodes: await Lookup.load(snapshot, district.workersCompCodes),
      ...(await loadLeaveTables(snapshot)),
      accrualExpense: await Lookup.load(snapshot, accrualExpense),
      workdayCalendars: await Lookup.load(snapshot, workdayCalendars),
      accrualCalendars: await Lookup.load(snapshot, accrualCalendars, {
        frequency: payDate.frequency,
        payDate: payDate.payDate,
      }),
    },
  };
}

/** The undo subjects of the district's records that a finished calculation has read. */
export function consultedBy({ payDate, rates, tables }: Setting): string[] {
  return [
    subjectOf(district.districtOptions, [OPTIONS]),
    subjectOf(district.payDates, district.payDates.keyOf(payDate)),
    ...ratesSubjects(rates),
    ...(Object.values(tables) as Lookup<object>[]).flatMap((table) => table.consulted()),
  ];
}
