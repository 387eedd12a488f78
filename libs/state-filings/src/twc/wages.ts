import { addTo, type Cents, clamp, distinct, type Quarter, quartersOf, yearOf } from '@pecan/kernel';
import { calendarYtd, type Tally, total } from '@pecan/postings';
import { loadTaxRates } from '@pecan/rates';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { openingWages } from './tables';

export const twcQuarters = defineCollection<Tally & { readonly quarter: Quarter }>('twc-quarters', [
  'quarter',
  'employee',
]);

/** What TWC is told of one employee. */
export interface Wages {
  readonly employee: string;
  readonly wages: Cents;
  readonly taxable: Cents;
}

export interface QuarterWages extends Wages {
  /** The part of the wages that was paid before Pecan. */
  readonly opening: Cents;
  /** The tax that the paychecks charged. */
  readonly charged: Cents;
}

/** The part of a quarter's wages that lies under the year's base. Wages below zero give back what they had used. */
export function taxablePart(wages: Cents, earlier: Cents, base: Cents): Cents {
  return clamp(earlier + wages, 0, base) - clamp(earlier, 0, base);
}

/**
 * Each quarter of a year. The base is applied afresh, in the order of the quarters: a void or a move in one quarter
 * changes what is taxable in the next, whatever that quarter's paychecks charged at the time.
 */
export async function loadYearWages(snapshot: Snapshot, year: number): Promise<Map<Quarter, QuarterWages[]>> {
  const quarters = quartersOf(year);
  const paid = Map.groupBy(await snapshot.find(twcQuarters, { quarter: quarters }), (row) => row.quarter);
  const placed = Map.groupBy(await snapshot.find(openingWages, { quarter: quarters }), (row) => row.quarter);
  const all = new Map<Quarter, QuarterWages[]>();
  if (paid.size + placed.size === 0) return all;
  const base = (await loadTaxRates(snapshot, year)).unemploymentBase;
  const earlier = await loadUnplaced(snapshot, year);
  for (const quarter of quarters) {
    const totals = new Map(paid.get(quarter)?.map((row) => [row.employee, row.totals]));
    const openings = new Map(placed.get(quarter)?.map((row) => [row.employee, row.wages]));
    const rows = distinct([...totals.keys(), ...openings.keys()])
      .sort()
      .map((employee) => {
        const opening = openings.get(employee) ?? 0;
        const wages = opening + total(totals.get(employee), 'unemploymentWages');
        const taxable = taxablePart(wages, earlier.get(employee) ?? 0, base);
        addTo(earlier, employee, wages);
        return { employee, wages, taxable, opening, charged: total(totals.get(employee), 'unemploymentTax') };
      });
    all.set(quarter, rows);
  }
  return all;
}

export async function loadWages(snapshot: Snapshot, quarter: Quarter): Promise<QuarterWages[]> {
  return (await loadYearWages(snapshot, yearOf(quarter))).get(quarter) ?? [];
}

/** Opening wages that have been given no quarter. They use up the base before any that Pecan reports. */
export async function loadUnplaced(snapshot: Snapshot, year: number): Promise<Map<string, Cents>> {
  const left = new Map<string, Cents>();
  const opened = { year, 'totals.openingUnemploymentWages': { from: 1 } };
  for (const { employee, totals } of await snapshot.find(calendarYtd, opened))
    left.set(employee, total(totals, 'openingUnemploymentWages'));
  for (const { employee, wages } of await snapshot.find(openingWages, { quarter: quartersOf(year) }))
    addTo(left, employee, -wages);
  return new Map([...left].filter(([, cents]) => cents > 0));
}
