import { districtOptions } from '@pecan/district';
import { type IsoMonth, isoMonth, monthNumberOf, plusMonths, yearOf } from '@pecan/kernel';
import { defineEvent, type EventType } from '@pecan/ledger';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';

/** Where Finance stands. Every period before the current one is closed. */
export interface AccountingPeriods {
  readonly current: IsoMonth;
  /** The month after the current one, or the same month while nothing may be posted ahead. */
  readonly next: IsoMonth;
  /** A lock holds the current period. End-of-month processing holds the next one too. */
  readonly hold?: 'lock' | 'end-of-month';
  /** The month in which the year began when periods were closed, oldest first. A later change leaves them alone. */
  readonly closedUnder: readonly { readonly through: IsoMonth; readonly firstMonth: number }[];
}

export const PERIODS = 'periods';
export const accountingPeriods = defineCollection<AccountingPeriods & { readonly id: string }>('accounting-periods', [
  'id',
]);

/** `09 (2025-09)`: clerks know a period by its month's number. */
export function periodName(period: IsoMonth): string {
  return `${period.slice(5)} (${period})`;
}

/** Where an entry goes that cannot be refused, like an undo's: its own period, or the first that may still change. */
export function openPeriodFrom(period: IsoMonth, periods: AccountingPeriods | undefined): IsoMonth {
  if (!periods) return period;
  const firstOpen = periods.hold ? plusMonths(periods.current, 1) : periods.current;
  return period < firstOpen ? firstOpen : period;
}

export interface FiscalCalendar {
  /** 9 or 7. */
  readonly firstMonth: number;
  /** Absent until a district sets them, and until then every month is open. */
  readonly periods?: AccountingPeriods;
}

export async function loadFiscalCalendar(snapshot: Snapshot): Promise<FiscalCalendar> {
  const begins = (await snapshot.get(districtOptions, OPTIONS))?.fiscalYearBegins;
  const firstMonth = begins && monthNumberOf(begins) === 7 ? 7 : 9;
  const found = await snapshot.get(accountingPeriods, PERIODS);
  if (!found) return { firstMonth };
  const { current, next, hold, closedUnder } = found;
  return { firstMonth, periods: { current, next, hold, closedUnder } };
}

/** Of a period or a date. A fiscal year takes the name of the year in which it ends. */
export function fiscalYearOf(when: IsoMonth, { firstMonth, periods }: FiscalCalendar): number {
  const first = periods?.closedUnder.find(({ through }) => when.slice(0, 7) <= through)?.firstMonth ?? firstMonth;
  return yearOf(when) + (monthNumberOf(when) >= first ? 1 : 0);
}

/** Its periods in order: twelve, except in the year in which a district changes its start. */
export function periodsOfYear(year: number, calendar: FiscalCalendar): IsoMonth[] {
  const julyToAugust = Array.from({ length: 14 }, (_, months) => plusMonths(isoMonth(year - 1, 7), months));
  return julyToAugust.filter((period) => fiscalYearOf(period, calendar) === year);
}

export const HOLDS = { lock: 'Locked', 'end-of-month': 'End-of-month processing' } as const;

interface PeriodsChange {
  readonly before?: AccountingPeriods;
  readonly after?: AccountingPeriods;
}

const facts = (periods?: AccountingPeriods): Record<string, string | undefined> => ({
  'Current Period': periods?.current,
  'Next Period': periods?.next,
  Status: periods && (periods.hold ? HOLDS[periods.hold] : 'Open'),
});

/**
 * The state of the accounting periods changed, as when a month is closed.
 * It rests on no voucher, so taking back a payroll, even by cascade, never reopens a period.
 */
export const PeriodsChanged: EventType<PeriodsChange> = defineEvent<PeriodsChange>('PeriodsChanged', {
  undoing: {
    provides: () => [PERIODS],
    restsOn: () => [PERIODS],
    inverse: ({ before, after }) => [PeriodsChanged.of({ before: after, after: before })],
  },
  story: ({ before, after }) => ({
    subject: 'Accounting periods',
    permission: 'read finance',
    action: 'changed',
    changes: Object.entries(facts(after))
      .map(([label, value]) => ({ label, before: facts(before)[label], after: value }))
      .filter((change) => change.before !== change.after),
  }),
});
