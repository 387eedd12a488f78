import {
  ACCRUALS,
  BASES,
  calendarYtd,
  EARNINGS,
  EMPLOYER_COSTS,
  type Line,
  schoolYtd,
  TRS_CHARGES,
  WITHHELD,
} from '@pecan/postings';
import { among, inPeriod, tally } from './tally';

const takes = among(
  ...[...EARNINGS, ...WITHHELD, ...BASES, ...EMPLOYER_COSTS, ...TRS_CHARGES, ...ACCRUALS],
  ...(['net', 'regularHours', 'regularDays', 'overtimeHours'] as const),
);

export const calendarYearToDate = tally({ collection: calendarYtd, keyOf: inPeriod('calendarYear'), takes });
const isAccrual = among(...ACCRUALS);
const ownYear = (line: Line): number | undefined => (isAccrual(line) ? line.contractYear : undefined);

/** Accruals count in their contract's year, so the summer pay of a TRS Year job is in one year and its accruals in the next. */
export const schoolYearToDate = tally({
  collection: schoolYtd,
  keyOf: ({ employee, periods: { schoolYear } }, line) =>
    schoolYear === undefined ? undefined : [ownYear(line) ?? schoolYear, employee],
  together: (one, other) => ownYear(one) === ownYear(other),
  takes,
});
