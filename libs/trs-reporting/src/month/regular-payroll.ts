import { isMember } from '@pecan/trs';
import { added, type Figures, isBlank, type PayRecord, type ZeroDaysReason } from '../team-records';
import { keyedTimeFor, reportedAs } from './keyed';
import { figuresIn, grossPayIn, positionPaid, reasonForNoDays } from './pay-figures';
import type { MonthSetting, StaffMonth } from './staff-month';
import type { Stint } from './stints';
import { timeOf } from './time-worked';

type Sums = { -readonly [Name in keyof Figures]: number };

function payByPosition(staff: StaffMonth, setting: MonthSetting): Map<string, Sums> {
  const pay = new Map<string, Sums>();
  for (const held of staff.held) {
    const position = reportedAs(held.position, staff.keyed);
    pay.set(position, {
      ...added(pay.get(position) ?? {}, figuresIn(held.totals)),
      pensionSurcharge: 0,
      careSurcharge: 0,
    });
  }
  for (const check of staff.checks) {
    if (check.trs.retiree) continue;
    for (const line of check.lines) {
      const gross = grossPayIn(line);
      const isPurchase = line.kind === 'deduction' && line.type === 'TR';
      if (gross === 0 && !isPurchase) continue;
      const position = reportedAs(positionPaid(line, check, staff, setting), staff.keyed);
      const sums = pay.getOrInsertComputed(position, () => ({}));
      if (isPurchase) sums.servicePurchase = (sums.servicePurchase ?? 0) + line.amount;
      else sums.totalGross = (sums.totalGross ?? 0) + gross;
      if (line.kind === 'extraDuty' && setting.isPerformancePay(check, line.code ?? ''))
        sums.performancePay = (sums.performancePay ?? 0) + gross;
    }
  }
  return pay;
}

/** An RP20 for each position with pay or time. A member's primary job has one even without, to say why. */
export function regularPayrollOf(
  staff: StaffMonth,
  allStints: readonly Stint[] | undefined,
  setting: MonthSetting,
  usualReason?: ZeroDaysReason,
): PayRecord[] {
  const stints = Map.groupBy(allStints ?? [], ({ position }) => reportedAs(position, staff.keyed));
  const entries = allStints ? staff.keyed : [];
  const pay = payByPosition(staff, setting);
  const positions = new Set([
    ...pay.keys(),
    ...stints.keys(),
    ...entries.map(({ position, reportAs }) => reportAs ?? position),
  ]);
  return [...positions].sort().flatMap((position): PayRecord | [] => {
    const own = stints.get(position) ?? [];
    const time = timeOf(own, staff, setting);
    const keyed = keyedTimeFor(position, entries);
    const daysWorked = keyed?.days ?? time.days;
    // A substitute reports days alone, and a schedule stands in for hours that nobody keeps.
    const keepsHours =
      (keyed?.hoursScheduled ?? time.scheduled) === undefined && own.some(({ hours }) => hours !== undefined);
    const hoursWorked = keyed?.hours ?? (keepsHours ? time.hours : 0);
    const sums = pay.get(position) ?? {};
    const performancePay = Math.min(sums.performancePay ?? 0, sums.trsGross ?? 0);
    const figures = added({ ...sums, performancePay }, { daysWorked, hoursWorked });
    const isExpected = isMember(staff.person) && own.some(({ isHeld, job }) => isHeld && job.primary);
    if (isBlank(figures) && !isExpected && !keyed) return [];
    const weekly =
      keyed?.hoursScheduled ??
      time.scheduled ??
      own
        .find(({ job }) => job.payType !== 4)
        ?.dailyHours.times(5)
        .ceil()
        .toNumber();
    return {
      type: 'RP20',
      month: setting.month,
      position,
      figures,
      hoursScheduled: daysWorked > 0 && hoursWorked === 0 ? weekly : undefined,
      zeroDaysReason:
        daysWorked > 0 ? undefined : (keyed?.zeroDaysReason ?? reasonForNoDays(staff, time, setting, usualReason)),
    };
  });
}
