import { type PayDate, payDates } from '@pecan/district';
import { payrollId } from '@pecan/filings';
import {
  addTo,
  type Cents,
  distinct,
  indexBy,
  type IsoMonth,
  monthNumberOf,
  monthOf,
  monthsOfQuarter,
  type Quarter,
} from '@pecan/kernel';
import { paychecks, type PayrollKey } from '@pecan/payroll';
import { grossOf, total, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { loadRuns } from './quarter';
import { openingWages } from './tables';
import { loadWages, type QuarterWages } from './wages';

export interface ListedWages extends QuarterWages {
  /** All pay, covered or not. */
  readonly gross: Cents;
  /** Taxable pay of paychecks that were worked while the employee was not eligible. */
  readonly uncovered: Cents;
  /** Whether the employee is in each month's head count, like `011`. */
  readonly months: string;
}

/** Each frequency's regular pay date whose period holds the 12th. With no such period, those paid in the month. */
export function countedIn(month: IsoMonth, all: readonly PayDate[]): PayDate[] {
  const twelfth = `${month}-12`;
  const regular = all.filter(({ run }) => run === 'Regular');
  return [...Map.groupBy(regular, (row) => row.frequency).values()].flatMap((own) => {
    const holding = own.filter(({ beginDate, endDate }) => beginDate <= twelfth && twelfth <= endDate);
    return holding.length > 0 ? holding : own.filter(({ payDate }) => monthOf(payDate) === month);
  });
}

/** Everyone who was paid in the quarter, or is in one of its head counts, by employee number. */
export async function loadWageList(snapshot: Snapshot, quarter: Quarter): Promise<ListedWages[]> {
  const schedule = await snapshot.find(payDates);
  const months = monthsOfQuarter(quarter).map((month) => ({
    ...{ number: monthNumberOf(month), dates: indexBy(countedIn(month, schedule), payrollId) },
    covered: new Map<string, Cents>(),
  }));
  const runs = indexBy(await loadRuns(snapshot, quarter), payrollId);
  const [gross, uncovered] = [new Map<string, Cents>(), new Map<string, Cents>()];
  // A pay date at a time, so that a quarter's paychecks are never in memory at once.
  for (const [id, { payDate, frequency }] of new Map<string, PayrollKey>([
    ...runs,
    ...months.flatMap(({ dates }) => [...dates]),
  ])) {
    for (const { employee, lines } of await snapshot.find(paychecks, { payDate, frequency })) {
      const totals = totalsOf(lines);
      const wages = total(totals, 'unemploymentWages');
      for (const { dates, covered } of months) if (dates.has(id)) addTo(covered, employee, wages);
      if (!runs.has(id)) continue;
      addTo(gross, employee, grossOf(totals));
      if (wages === 0) addTo(uncovered, employee, grossOf(totals) - total(totals, 'nonTaxableAllowance'));
    }
  }
  const openings = indexBy(await snapshot.find(openingWages, { quarter }), (row) => row.employee);
  const reported = indexBy(await loadWages(snapshot, quarter), (row) => row.employee);
  const everyone = distinct([
    ...reported.keys(),
    ...gross.keys(),
    ...months.flatMap(({ covered }) => [...covered.keys()]),
  ]);
  return everyone.sort().flatMap((employee) => {
    const own = reported.get(employee) ?? { employee, wages: 0, taxable: 0, opening: 0, charged: 0 };
    const flags = months.map(({ number, covered }) =>
      (covered.get(employee) ?? 0) > 0 || openings.get(employee)?.months?.includes(number) ? '1' : '0',
    );
    const pay = { gross: own.opening + (gross.get(employee) ?? 0), uncovered: uncovered.get(employee) ?? 0 };
    return own.wages !== 0 || pay.gross !== 0 || flags.includes('1') ? { ...own, ...pay, months: flags.join('') } : [];
  });
}
