import { dividedBy, type IsoDate, sumOf } from '@pecan/kernel';
import { type Line, total, withoutZeros } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';
import { trueUp } from '@pecan/trs';
import { added, isBlank, type PayRecord, type ZeroDaysReason } from '../team-records';
import { reportedAs } from './keyed';
import { earlierOf, laterOf } from './spans';
import { eligiblePayIn, positionPaid, reasonForNoDays } from './pay-figures';
import type { MonthSetting, StaffMonth } from './staff-month';
import { stintsAs } from './stints';
import { timeOf } from './time-worked';

const HALF_TIME_HOURS = 92;
const MOST_MIXED_DAYS = 11;
const SURCHARGES_SINCE = '2005-09-01';

export interface RetireeWork {
  readonly days: number;
  readonly hours: number;
  readonly substitutes: boolean;
  readonly worksOtherwise: boolean;
  readonly retiredOn?: IsoDate;
}

/** Whether a month's work calls for the surcharges, and why. */
export function halfTimeTest(work: RetireeWork): { isOwed: boolean; why: string } {
  const { days, hours, substitutes, worksOtherwise, retiredOn = SURCHARGES_SINCE } = work;
  if (retiredOn < SURCHARGES_SINCE) return { isOwed: false, why: 'retired before 09-01-2005' };
  if (!worksOtherwise) return { isOwed: false, why: substitutes ? 'only substituted' : 'did not work' };
  const [amount, limit, unit] = substitutes ? [days, MOST_MIXED_DAYS, 'days'] : [hours, HALF_TIME_HOURS, 'hours'];
  const what = substitutes ? 'substituted and worked otherwise on' : 'worked';
  return {
    isOwed: amount > limit,
    why: `${what} ${amount} ${unit}, ${amount > limit ? 'over' : 'within'} the limit of ${limit}`,
  };
}

function retireePayOf(staff: StaffMonth, setting: MonthSetting): Line[] {
  return staff.checks
    .filter(({ trs }) => trs.retiree)
    .flatMap((check) =>
      check.lines
        .filter((line) => eligiblePayIn(line) !== 0)
        .map((line): Line => ({
          kind: 'retireePay',
          amount: eligiblePayIn(line),
          account: line.account,
          position: positionPaid(line, check, staff, setting),
        })),
    );
}

/** What brings the month's surcharges to what the clerk has said of it, or else back to what its paychecks made them. */
export function surchargesToSettle(staff: StaffMonth, setting: MonthSetting, rates: TrsRates): Line[] {
  const { held, retiree, checks } = staff;
  if (!retiree && !held.some(({ totals }) => totals.pensionSurcharge ?? totals.careSurcharge ?? totals.retireePay))
    return [];
  const cleared = held.flatMap(({ position, byAccount = {} }) =>
    Object.entries(byAccount).map(([account, own]): Line => ({
      kind: 'retireePay',
      amount: -total(own, 'retireePay'),
      account,
      position,
    })),
  );
  const base =
    retiree?.surcharge === undefined ? [] : [...cleared, ...(retiree.surcharge ? retireePayOf(staff, setting) : [])];
  const shared = { ...rates, careSurcharge: dividedBy(rates.careSurcharge, retiree?.employers ?? 1) };
  return trueUp(held, withoutZeros(base), checks.at(-1)?.trs ?? {}, shared).filter(({ kind }) =>
    kind.endsWith('Surcharge'),
  );
}

function employmentTypeOf({ retiree, info }: StaffMonth, work: RetireeWork, ownHours: number): string {
  if (retiree?.employmentType) return retiree.employmentType;
  // Time cannot tell a tutor, or surge personnel, or anything of a month without work.
  if (info?.retireeType && (!'FHSC'.includes(info.retireeType) || work.days === 0)) return info.retireeType;
  if (!work.worksOtherwise) return work.substitutes ? 'S' : 'H';
  return ownHours > HALF_TIME_HOURS ? 'F' : work.substitutes ? 'C' : 'H';
}

/** One ER20 for all of a retiree's jobs. */
export function retireeRecordOf(
  staff: StaffMonth,
  setting: MonthSetting,
  usualReason?: ZeroDaysReason,
): { record: PayRecord; work: RetireeWork; lacksCalendar: boolean } | undefined {
  const allStints = stintsAs(true, staff, setting);
  if (!allStints && !staff.checks.some(({ trs }) => trs.retiree)) return undefined;
  const { month, firstDay, lastDay } = setting;
  const { keyed } = staff;
  const stints = (allStints ?? []).filter((stint) => timeOf([stint], staff, setting).hours > 0);
  const time = timeOf(stints, staff, setting);
  const keyedSum = (name: 'days' | 'hours'): number | undefined =>
    keyed.some((entry) => entry[name] !== undefined) ? sumOf(keyed, (entry) => entry[name] ?? 0) : undefined;
  const [days, hours] = [keyedSum('days') ?? time.days, keyedSum('hours') ?? time.hours];
  const pay = retireePayOf(staff, setting);
  const figures = added(
    { daysWorked: days, hoursWorked: hours, totalGross: sumOf(pay, ({ amount }) => amount) },
    {
      pensionSurcharge: sumOf(staff.held, ({ totals }) => total(totals, 'pensionSurcharge')),
      careSurcharge: sumOf(staff.held, ({ totals }) => total(totals, 'careSurcharge')),
    },
  );
  if (isBlank(figures)) return undefined;

  const worked = stints.length > 0 || days === 0 ? stints : (allStints ?? []);
  const others = worked.filter(({ job }) => job.payType !== 4);
  const work = {
    days,
    hours,
    substitutes: others.length < worked.length,
    worksOtherwise: others.length > 0,
    retiredOn: staff.info?.retirementDate,
  };
  const main = worked.find(({ job }) => job.primary) ?? worked[0];
  const paidAs = main?.position ?? pay[0]?.position ?? keyed[0]?.position ?? staff.held[0]?.position ?? '';
  const position = reportedAs(paidAs, keyed);
  const held = worked.filter(({ isHeld }) => isHeld);
  const begins = held.map(({ beginDate }) => beginDate).sort()[0] ?? firstDay;
  const ends =
    held
      .map(({ endDate }) => endDate)
      .sort()
      .at(-1) ?? lastDay;
  const { beginDate, endDate } = staff.retiree ?? {};
  const terms = {
    position,
    employmentType: employmentTypeOf(staff, work, work.substitutes ? timeOf(others, staff, setting).hours : hours),
    // A date that was typed takes the other along, if they would cross.
    beginDate: beginDate ?? earlierOf(begins, endDate),
    endDate: endDate ?? laterOf(ends, beginDate),
  };
  const zeroDaysReason =
    days > 0 ? undefined : (keyed[0]?.zeroDaysReason ?? reasonForNoDays(staff, time, setting, usualReason));
  return {
    record: { type: 'ER20', month, position, figures, zeroDaysReason, terms },
    work,
    lacksCalendar: stints.some((stint) => stint.lacksCalendar),
  };
}
