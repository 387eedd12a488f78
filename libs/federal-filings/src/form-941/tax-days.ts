import { by, type Cents, type IsoDate, sumOf } from '@pecan/kernel';
import { type Kind, type Posting, totalsOf } from '@pecan/postings';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { outsidePay } from './tables';

/** The kinds of line that a Form 941 is worked from. */
export const TAXED = [
  ...['fitWages', 'incomeTax', 'socialSecurityWages', 'socialSecurity', 'medicareWages', 'medicare'],
  ...['additionalMedicareWages', 'additionalMedicare', 'employerFica'],
] as const;

export type Taxed = Readonly<Record<(typeof TAXED)[number], Cents>>;

/** The district's wages and taxes of one pay date. A void counts on the pay date of its check. */
export interface TaxDay extends Taxed {
  readonly payDate: IsoDate;
  /** Paychecks, voids and reissues. */
  readonly items: number;
}

export const taxDays = defineCollection<TaxDay>('federal-tax-days', ['payDate']);

export function taxedIn(all: readonly Partial<Taxed>[]): Taxed {
  return Object.fromEntries(TAXED.map((kind) => [kind, sumOf(all, (one) => one[kind] ?? 0)])) as Taxed;
}

const IS_TAXED: ReadonlySet<Kind> = new Set(TAXED);

export function taxedOn(postings: readonly Posting[]): Partial<Taxed> {
  return totalsOf(postings.flatMap(({ lines }) => lines.filter(({ kind }) => IS_TAXED.has(kind))));
}

export const ficaOf = (taxed: Taxed): Cents =>
  taxed.socialSecurity + taxed.medicare + taxed.additionalMedicare + taxed.employerFica;

export const taxOf = (taxed: Taxed): Cents => taxed.incomeTax + ficaOf(taxed);

/** Every pay date in order, in Pecan or outside it. */
export async function loadTaxDays(snapshot: Snapshot): Promise<(TaxDay & { readonly outside: Taxed })[]> {
  const outside = Map.groupBy(await snapshot.find(outsidePay), ({ payDate }) => payDate);
  const posted = Map.groupBy(await snapshot.find(taxDays), ({ payDate }) => payDate);
  return [...new Set([...posted.keys(), ...outside.keys()])].sort(by((date) => date)).map((payDate) => {
    const [own, other] = [posted.get(payDate) ?? [], outside.get(payDate) ?? []];
    return { payDate, items: own[0]?.items ?? 0, ...taxedIn([...own, ...other]), outside: taxedIn(other) };
  });
}
