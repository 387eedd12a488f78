import { definePosting } from '@pecan/postings';

/** The district's TRS charges for a member's month were put right, as after a void or a reissue. */
export const TrsChargesTruedUp = definePosting('TrsChargesTruedUp', { worksFromTotals: true });
