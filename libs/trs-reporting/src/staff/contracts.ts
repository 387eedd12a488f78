import { by, clamp, exact, present, roundDollars } from '@pecan/kernel';
import type { EmploymentInfo } from '@pecan/personnel';
import { type Employee, isSalaried, type Job } from '@pecan/staff';
import { isMember, isRetiree } from '@pecan/trs';
import { dailyHoursOf, fullDayIn, positionOf } from '../month/job-terms';
import { laterOf, type Span } from '../month/spans';
import type { MonthSetting, StaffMonth } from '../month/staff-month';
import type { Contract } from '../team-records';

export type DueContract = Contract & { readonly isRetiree: boolean };

const rehiredBy = ({ person: { reEmploymentDate }, endDate }: Span): string | undefined =>
  reEmploymentDate !== undefined && reEmploymentDate <= endDate ? reEmploymentDate : undefined;

function employmentTypeOf(job: Job, person: Employee, info: EmploymentInfo | undefined, setting: MonthSetting): string {
  if (job.primary && info?.employmentType) return info.employmentType;
  if (job.payType === 4) return 'S';
  if (isMember(person) && job.primary) return 'F';
  const isScheduled = isSalaried(job) || job.hoursPerDay !== undefined;
  return isScheduled && dailyHoursOf(job, person, setting).times(2).gte(fullDayIn(job, setting)) ? 'F' : 'P';
}

/** The primary job describes its position. */
function contractOf(
  spans: readonly Span[],
  turn: number,
  info: EmploymentInfo | undefined,
  setting: MonthSetting,
): DueContract {
  const main = present(spans.findLast(({ job }) => job.primary) ?? spans.at(-1), 'a span');
  const { job, person } = main;
  const { beginDate } = spans[0] ?? main;
  const rate = isSalaried(job) ? undefined : exact(job.rate ?? 0);
  return {
    schoolYear: job.schoolYear,
    position: positionOf(job, setting),
    turn,
    beginDate,
    endDate: spans.reduce((last, { endDate }) => laterOf(last, endDate), beginDate),
    eligible: isMember(person),
    ersRetireeHealth: info?.ersRetireeHealth === true,
    employmentType: employmentTypeOf(job, person, info, setting),
    fullTimeHours: clamp(fullDayIn(job, setting).times(5).ceil().toNumber(), 30, 40),
    hourlyRate: rate && roundDollars(job.payType === 4 ? rate.dividedBy(dailyHoursOf(job, person, setting)) : rate),
    employedSince: rehiredBy(main) ?? person.employmentDate ?? beginDate,
    isRetiree: isRetiree(person),
  };
}

/** The contracts that have begun by the month's end. A rehire or a dated change of TRS status begins another. */
export function contractsOf({ spans, info }: StaffMonth, setting: MonthSetting): DueContract[] {
  const inOrder = spans.toSorted(by(({ beginDate }) => beginDate));
  return [...Map.groupBy(inOrder, ({ job }) => `${job.schoolYear}${positionOf(job, setting)}`).values()].flatMap(
    (same) => {
      const turns = Map.groupBy(same, (span) =>
        [isMember(span.person), isRetiree(span.person), rehiredBy(span)].join(),
      );
      return [...turns.values()].map((own, turn) => contractOf(own, turn, info, setting));
    },
  );
}
