import { trsMonths, trsYtd } from '@pecan/postings';
import { among, inPeriod, tally } from './tally';

/** By account too, because the district's charges are trued up account by account. */
export const trsByMonth = tally({
  collection: trsMonths,
  keyOf: inPeriod('trsMonth'),
  takes: (line) => line.position !== undefined,
  keyOfLine: (line) => [line.position ?? ''],
  byAccount: (line) => line.kind !== 'employerTrsCare',
});

export const trsYearToDate = tally({
  collection: trsYtd,
  keyOf: inPeriod('trsYear'),
  takes: among('trsGross', 'trsDeposit'),
});
