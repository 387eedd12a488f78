import { trsMonths, trsYtd } from '@pecan/postings';
import { among, inPeriod, tally } from './tally';

/** By account too, because the district's charges are trued up account by account. */
export const trsByMonth = tally({
  collection: trsMonths,
  takes: (line) => line.position !== undefined,
  keyOf: ({ periods: { trsMonth }, employee }, { position = '' }) =>
    trsMonth ? [trsMonth, employee, position] : undefined,
  together: (one, other) => one.position === other.position,
  byAccount: (line) => line.kind !== 'employerTrsCare',
});

export const trsYearToDate = tally({
  collection: trsYtd,
  keyOf: inPeriod('trsYear'),
  takes: among('trsGross', 'trsDeposit'),
});
