import { ACCRUALS, contractsToDate, deductionsToDate, dutiesToDate, type Line, type Posting } from '@pecan/postings';
import type { Key } from '@pecan/read-store';
import { among, tally } from './tally';

/** What each contract has been paid, and has accrued in each account. */
export const contracts = tally({
  collection: contractsToDate,
  takes: (line) => line.contractYear !== undefined,
  keyOf: ({ employee }, { contractYear = 0, job = '' }) => [contractYear, employee, job],
  together: (one, other) => one.job === other.job && one.contractYear === other.contractYear,
  byAccount: among(...ACCRUALS),
});

export const duties = tally({
  collection: dutiesToDate,
  takes: (line) => line.dutyYear !== undefined,
  keyOf: ({ employee }, { dutyYear = 0, code = '' }) => [dutyYear, employee, code],
  together: (one, other) => one.code === other.code && one.dutyYear === other.dutyYear,
});

export const byCode = {
  keyOf: ({ employee }: Posting, { code = '' }: Line): Key => [employee, code],
  together: (one: Line, other: Line): boolean => one.code === other.code,
};

export const deductions = tally({
  collection: deductionsToDate,
  ...byCode,
  takes: among('deductionPayments', 'arrears', 'towardTotal'),
});
