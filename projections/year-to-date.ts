import {
  ACCRUALS,
  BASES,
  calendarYtd,
  EARNINGS,
  EMPLOYER_COSTS,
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
export const schoolYearToDate = tally({ collection: schoolYtd, keyOf: inPeriod('schoolYear'), takes });
