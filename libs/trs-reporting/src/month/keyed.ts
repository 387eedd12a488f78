import type { ImportRule } from '@pecan/importing';
import { employees } from '@pecan/staff';
import { isBoundByMinimum, isMember } from '@pecan/trs';
import { trsTime, type TrsTime } from '../tables';

/** The position under which TRS is told of this one's pay and time. */
export const reportedAs = (position: string, keyed: readonly TrsTime[]): string =>
  keyed.find((entry) => entry.position === position)?.reportAs ?? position;

/** The rows of `trs-time` that speak of the record with this position. */
export const keyedFor = (position: string, keyed: readonly TrsTime[]): TrsTime[] =>
  keyed.filter((entry) => (entry.reportAs ?? entry.position) === position);

/** TRS 373 and PEEC go by whether a position has a state minimum, so a member's charges would no longer fit the record. */
export const changesCharges = ({ position, reportAs = position }: TrsTime): boolean =>
  isBoundByMinimum(position) !== isBoundByMinimum(reportAs);

export const chargesDiffer = ({ position, reportAs = position }: TrsTime): string =>
  `This member's TRS 373 and PEEC could differ if the pay of position ${position} were in ${reportAs}. Correct the job, void the paycheck, and reissue it with Recalculate.`;

const givesTime = ({ days, hours, hoursScheduled, zeroDaysReason }: TrsTime): boolean =>
  (days ?? hours ?? hoursScheduled ?? zeroDaysReason) !== undefined;

export const checkKeyedTime: ImportRule = (review) => {
  const changes = review.changesTo(trsTime);
  const keyOf = ({ month, employee }: TrsTime): string => month + employee;
  const rowsOf = Map.groupBy(changes.length > 0 ? review.all(trsTime) : [], keyOf);
  for (const change of changes) {
    const entry = change.after;
    if (!entry) continue;
    const person = review.find(employees, entry.employee);
    if (person && isMember(person) && changesCharges(entry)) review.refuse(change, 'reportAs', chargesDiffer(entry));
    const position = entry.reportAs ?? entry.position;
    const other = keyedFor(position, rowsOf.get(keyOf(entry)) ?? []).find(
      (one) => one.position !== entry.position && givesTime(one),
    );
    if (other && givesTime(entry))
      review.refuse(
        change,
        'position',
        `The row for position ${other.position} gives the time of the record in ${position} too. Give the whole of it in one row.`,
      );
  }
};

/** The one of those rows that gives its days and hours. */
export const keyedTimeFor = (position: string, keyed: readonly TrsTime[]): TrsTime | undefined =>
  keyedFor(position, keyed).find(givesTime) ?? keyedFor(position, keyed)[0];
