import { definePosting } from '@pecan/postings';

/** What a void or a reissue leaves to be put right in the month's charges. */
export const TrsChargesTruedUp = definePosting('TrsChargesTruedUp', { worksFromTotals: true });
