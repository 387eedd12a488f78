import { counted, printedMoney, printedMonth, schoolYearOf, sumOf } from '@pecan/kernel';
import { isTrsYearJob } from '@pecan/staff';
import { isBoundByMinimum, isMember } from '@pecan/trs';
import type { ExtractOptions, Finding } from '../extracts';
import { positionOf } from '../month/job-terms';
import { changesCharges, chargesDiffer, reportedAs } from '../month/keyed';
import { halfTimeTest, type RetireeWork } from '../month/retirees';
import type { MonthSetting, StaffMonth } from '../month/staff-month';
import type { Stint } from '../month/stints';
import { EVERY_FIGURE, FIGURES, type PayRecord, type Person, type TeamRecord } from '../team-records';

export const error = (code: string, message: string): Finding => ({ level: 'Error', code, message });
export const caution = (code: string, message: string): Finding => ({ level: 'Warning', code, message });

/** What TRS needs in order to know whose records these are. */
export function identityFindings(person: Person, sent: readonly TeamRecord[]): Finding[] {
  if (sent.length === 0) return [];
  const hasAddress = person.address && person.city && person.state && person.zip;
  const lacking = [
    !person.ssn && 'SSN',
    !person.birthDate && 'Birth Date',
    !person.sex && 'Sex',
    sent.some(({ type }) => type === 'ED20') && !hasAddress && 'Address, City, State or ZIP',
  ];
  return lacking.flatMap((what) =>
    what ? error('TRS_IDENTITY_MISSING', `There is no ${what}. Give it on the employee's record.`) : [],
  );
}

/** The maximums are for all of an employee's positions together. */
export function timeFindings(records: readonly PayRecord[], { maxDays, maxHours }: ExtractOptions): Finding[] {
  const findings: Finding[] = [];
  const [days, hours] = [
    sumOf(records, ({ figures }) => figures.daysWorked ?? 0),
    sumOf(records, ({ figures }) => figures.hoursWorked ?? 0),
  ];
  const remedy = 'Check them, and if they are wrong give the right ones in trs-time.';
  if (days > (maxDays ?? days))
    findings.push(
      caution(
        'TRS_ABOVE_MAXIMUM_DAYS',
        `All positions come to ${counted(days, 'day')}, and the maximum is ${maxDays ?? 0}. ${remedy}`,
      ),
    );
  if (hours > (maxHours ?? hours))
    findings.push(
      caution(
        'TRS_ABOVE_MAXIMUM_HOURS',
        `All positions come to ${counted(hours, 'hour')}, and the maximum is ${maxHours ?? 0}. ${remedy}`,
      ),
    );
  for (const { position, figures } of records) {
    if (figures.hoursWorked && !figures.daysWorked)
      findings.push(
        caution(
          'TRS_HOURS_WITHOUT_DAYS',
          `Position ${position} has ${counted(figures.hoursWorked, 'hour')} and no day of its job or calendar. Give the days in trs-time.`,
        ),
      );
    const below = EVERY_FIGURE.find((figure) => (figures[figure] ?? 0) < 0);
    if (below)
      findings.push(
        error(
          'TRS_BELOW_ZERO',
          `The ${FIGURES[below]} of position ${position} is ${printedMoney(figures[below] ?? 0)}, and only an adjustment can be negative. Void or reissue the paycheck that it corrects instead.`,
        ),
      );
  }
  return findings;
}

/** A member's position with no eligible pay, unless the cap has been reached or its contract is not yet being paid. */
export function payFindings(
  records: readonly PayRecord[],
  { person, keyed }: StaffMonth,
  stints: readonly Stint[],
  { month }: MonthSetting,
): Finding[] {
  if (!isMember(person)) return [];
  return records.flatMap(({ position, figures }) => {
    const isPayable = stints.some(
      ({ job, ...stint }) =>
        reportedAs(stint.position, keyed) === position &&
        stint.isHeld &&
        (job.schoolYear <= schoolYearOf(month) || isTrsYearJob(job)),
    );
    if (figures.trsGross || figures.trsDeposit || !isPayable) return [];
    const cause = `Position ${position} is TRS eligible, and has no eligible pay in ${printedMonth(month)}.`;
    const remedy = figures.totalGross
      ? 'That is right only past the salary cap, or for pay outside TRS. Check the TRS Status that it was paid under.'
      : 'Pay it, or check its dates and the TRS Status.';
    return caution('TRS_NO_ELIGIBLE_PAY', `${cause} ${remedy}`);
  });
}

export function entryFindings(
  { keyed, held }: StaffMonth,
  stints: readonly Stint[],
  { month }: MonthSetting,
): Finding[] {
  return keyed
    .filter(({ position }) => ![...stints, ...held].some((one) => one.position === position))
    .map(({ position }) =>
      caution(
        'TRS_POSITION_NOT_HELD',
        `trs-time has position ${position} for ${printedMonth(month)}, and no job or pay of that month is in it. Correct the entry, or add the job.`,
      ),
    );
}

/** The import went by the employee's TRS Status of that day. This goes by what was paid. */
export function positionFindings({ keyed, held, spans }: StaffMonth, setting: MonthSetting): Finding[] {
  return keyed.flatMap((entry): Finding | [] => {
    const { position, reportAs } = entry;
    if (!reportAs) return [];
    const paid = held.filter((one) => one.totals.trsGross && reportedAs(one.position, keyed) === reportAs);
    // Pay that is joined would be set against one state minimum, and so bear other charges than it did apart.
    const differs = changesCharges(entry) || (isBoundByMinimum(reportAs) && paid.length > 1);
    if (differs && paid.some((one) => one.position === position))
      return error('TRS_POSITION_CHANGES_CHARGES', `${chargesDiffer(entry)} Take Report As out of trs-time.`);
    if (spans.some(({ job }) => positionOf(job, setting) === reportAs)) return [];
    return caution(
      'TRS_POSITION_WITHOUT_CONTRACT',
      `trs-time reports position ${position} as ${reportAs}, and no job is in ${reportAs}, so TRS has no such contract. Correct the job's TRS Position too.`,
    );
  });
}

/** The paychecks went by a flag, and only now is the month's time known. */
export function retireeFindings({ figures, month }: PayRecord, work: RetireeWork, { retiree }: StaffMonth): Finding[] {
  const { isOwed, why } = halfTimeTest(work);
  const isCharged = Boolean(figures.pensionSurcharge);
  if (isOwed === isCharged || retiree?.surcharge !== undefined || !figures.totalGross) return [];
  const cause = `In ${printedMonth(month)} this retiree ${why}, so ${isOwed ? 'surcharges are owed, and none is charged' : 'no surcharge is owed, and one is charged'}.`;
  return [
    caution(
      'TRS_SURCHARGE_DOUBTFUL',
      `${cause} Set Surcharges Owed for that month in retiree-months, and extract again.`,
    ),
  ];
}
