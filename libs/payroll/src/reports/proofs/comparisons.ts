import { accounts } from '@pecan/district';
import { centsIn, type Entry, loadEntries, trsEntries } from '@pecan/finance';
import { type Cents, distinct, negate, sumOf } from '@pecan/kernel';
import {
  calendarYtd,
  EARNINGS,
  EMPLOYER_COSTS,
  grossOf,
  type Kind,
  schoolYtd,
  total,
  type Totals,
  totalsOf,
  TRS_CHARGES,
  WITHHELD,
  type YearToDate,
} from '@pecan/postings';
import { type Collection, type Snapshot } from '@pecan/read-store';
import { netOf, type Paycheck } from '../../paycheck';
import { journalOf, type Payroll } from '../../payroll';
import { PAYROLL_BENEFITS, sharesOf } from '../accounts/distribution';
import type { MemberMonth } from '../trs/member-months';

/** Two figures, from different records, that should be the same. */
export interface Comparison {
  readonly figure: string;
  readonly cents: Cents;
  readonly against: string;
  readonly againstCents: Cents;
}

const compare = (figure: string, cents: Cents, against: string, againstCents: Cents): Comparison => ({
  figure,
  cents,
  against,
  againstCents,
});

function debitsAndCredits(entries: readonly Entry[]): Comparison {
  const side = (sign: number): Cents => sumOf(entries, ([, cents]) => Math.max(0, sign * cents));
  return compare('Journal debits', side(1), 'Journal credits', side(-1));
}

/** What went to the employee: a check for the net, or the deposits as they were split. A void takes that back. */
export function paidOut(check: Paycheck, history: readonly Paycheck[]): Cents {
  if (check.action === 'Void') {
    const voided = history.find(({ adjNbr }) => adjNbr === check.follows);
    return voided ? negate(paidOut(voided, history)) : 0;
  }
  if (check.paidBy === 'Deposit') return sumOf(check.deposits ?? [], (deposit) => deposit.cents);
  // Only a paycheck and its reissue are meant to be paid.
  return check.number !== undefined || !['Paycheck', 'Reissue'].includes(check.action) ? netOf(check) : 0;
}

const RUNNING: readonly Kind[] = [...EARNINGS, ...WITHHELD, 'net'];

/** How far a year's totals moved in the commits that posted these paychecks. */
async function movement(
  snapshot: Snapshot,
  years: Collection<YearToDate>,
  period: 'calendarYear' | 'schoolYear',
  checks: readonly Paycheck[],
): Promise<Totals> {
  const lines: { kind: Kind; amount: number }[] = [];
  for (const [commit, own] of Map.groupBy(checks, (check) => check.postedIn)) {
    const where = {
      year: distinct(own.map((check) => check.periods[period])),
      employee: distinct(own.map((check) => check.employee)),
    };
    const grouping = { where, by: ['year'], sum: RUNNING.map((kind) => `totals.${kind}`) };
    for (const [moment, sign] of [
      [commit, 1],
      [commit - 1, -1],
    ] as const) {
      for (const { sums } of await snapshot.asOf(moment).sum(years, grouping))
        lines.push(...RUNNING.map((kind, at) => ({ kind, amount: sign * (sums[at] ?? 0) })));
    }
  }
  return totalsOf(lines);
}

/** The paychecks of one pay date and frequency, against their payments, their journals and the running totals. */
export async function comparePayroll(snapshot: Snapshot, checks: readonly Paycheck[]): Promise<Comparison[]> {
  const totals = totalsOf(checks.flatMap((check) => check.lines));
  const [gross, withheld, net] = [grossOf(totals), total(totals, ...WITHHELD), total(totals, 'net')];
  const histories = [...Map.groupBy(checks, (check) => check.employee).values()];
  const payments = sumOf(histories, (own) => sumOf(own, (check) => paidOut(check, own)));
  const chart = new Set((await snapshot.find(accounts)).map(({ account }) => account));
  const shares = checks.flatMap((check) => sharesOf(check)).filter(({ account }) => chart.has(account));
  const journal = await loadEntries(snapshot, {
    'journal.id': distinct(
      checks.flatMap((check) =>
        [check.postedIn, ...(check.adjustedIn ?? [])].map((commit) => journalOf(check, commit, '').id),
      ),
    ),
  });
  const calendar = await movement(snapshot, calendarYtd, 'calendarYear', checks);
  const school = await movement(snapshot, schoolYtd, 'schoolYear', checks);
  // Workers' compensation is credited to a prepaid asset, and so is owed to nobody.
  const owed = withheld + total(totals, ...EMPLOYER_COSTS) - total(totals, 'workersComp');
  return [
    compare('Gross less withheld', gross - withheld, 'Net pay', net),
    compare('Checks and deposits', payments, 'Net pay', net),
    compare(
      'Pay distributed to accounts',
      sumOf(shares, (share) => grossOf(share.totals)),
      'Gross pay',
      gross,
    ),
    debitsAndCredits(journal),
    compare(
      'Journal expense',
      centsIn(journal, /^6/),
      'Gross, accrued pay and benefits',
      gross + total(totals, 'accruedPay', ...PAYROLL_BENEFITS),
    ),
    compare('Journal liabilities', negate(centsIn(journal, /^215/)), "Withheld, and the district's part", owed),
    compare('Journal cash', negate(centsIn(journal, /^11/)), 'Net pay', net),
    compare('Calendar YTD gross moved by', grossOf(calendar), 'Gross pay', gross),
    compare('Calendar YTD withheld moved by', total(calendar, ...WITHHELD), 'Withheld', withheld),
    compare('Calendar YTD net moved by', total(calendar, 'net'), 'Net pay', net),
    compare('School YTD gross moved by', grossOf(school), 'Gross pay', gross),
    compare('School YTD net moved by', total(school, 'net'), 'Net pay', net),
  ];
}

/** A whole TRS month, since its charges and its journal belong to no one pay date. */
export async function compareTrsMonth(
  snapshot: Snapshot,
  { periods: { trsMonth: month }, clearing }: Payroll,
  members: readonly MemberMonth[],
): Promise<Comparison[]> {
  const held = (...kinds: readonly Kind[]): Cents =>
    sumOf(members, (member) => sumOf(member.held, ({ totals }) => total(totals, ...kinds)));
  const paid = totalsOf(members.flatMap(({ checks }) => checks.flatMap((check) => check.lines)));
  const journal = await loadEntries(snapshot, { 'journal.id': trsEntries([], month, clearing).journal.id });
  return [
    compare("The month's TRS gross", held('trsGross'), "Its paychecks' TRS gross", total(paid, 'trsGross')),
    compare(
      "The month's deposits and care",
      held('trsDeposit', 'trsCare'),
      'Withheld for TRS',
      total(paid, 'trsDeposit', 'trsCare'),
    ),
    compare('TRS journal expense', centsIn(journal, /^6/), "The month's district charges", held(...TRS_CHARGES)),
    debitsAndCredits(journal),
  ];
}
