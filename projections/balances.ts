import { ACCRUALS, contractsToDate, deductionsToDate, leaveToDate, type Line, type Posting } from '@pecan/postings';
import type { Key } from '@pecan/read-store';
import { among, tally } from './tally';

/** What each contract has been paid, and has accrued in each account. */
export const contracts = tally({
  collection: contractsToDate,
  keyOf: () => [],
  takes: (line) => line.contractYear !== undefined,
  keyOfLine: (line, { employee }) => [line.contractYear ?? 0, employee, line.job ?? ''],
  byAccount: among(...ACCRUALS),
});

const byCode = { keyOf: ({ employee }: Posting): Key => [employee], keyOfLine: (line: Line): Key => [line.code ?? ''] };

export const deductions = tally({
  collection: deductionsToDate,
  ...byCode,
  takes: among('deductionPayments', 'arrears'),
});
export const leave = tally({ collection: leaveToDate, ...byCode, takes: among('leaveUsed', 'leaveDocked') });
