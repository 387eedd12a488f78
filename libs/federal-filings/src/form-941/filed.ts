import { type IsoDate, printedMoney, type Quarter, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { Liability } from './deposit-schedule';
import type { Amounts } from './lines';
import type { Taxed } from './tax-days';

/** A quarter as the IRS was told it. A 941-X holds the whole quarter as corrected. */
export interface Filed941 {
  readonly quarter: Quarter;
  readonly commit: number;
  readonly form: '941' | '941-X';
  readonly filedOn: IsoDate;
  readonly headCount: number;
  readonly amounts: Amounts;
  readonly taxed: Taxed;
  readonly liabilities: readonly Liability[];
}

export const filed941s = defineCollection<Filed941>('filed-941s', ['quarter', 'commit']);

const storyOf =
  (action: Story['action']) =>
  (filed: Filed941): Story => ({
    subject: `Form ${filed.form} for ${filed.quarter}, with tax of ${printedMoney(filed.amounts[12])}`,
    ...{ permission: 'read finance', action, changes: [] },
  });

/** The filing of a Form 941 was undone. */
export const Form941Withdrawn = defineEvent<Filed941>('Form941Withdrawn', { story: storyOf('removed') });

// It rests on no pay, so that it never stands in the way of a correction.
const subjects = (filed: Filed941): string[] => [`form-941/${filed.quarter}`];

/** A quarter's Form 941, or its correction, was recorded as filed. */
export const Form941Filed = defineEvent<Filed941>('Form941Filed', {
  story: storyOf('added'),
  undoing: {
    provides: subjects,
    restsOn: subjects,
    inverse: (filed) => [Form941Withdrawn.of(filed)],
    caution: (filed) =>
      warning(
        'FILING_OUTSIDE',
        `Commit ${filed.commit} recorded Form ${filed.form} for ${filed.quarter}, and an undo does not recall it. If the IRS has it, undo this undo, and correct it with a 941-X.`,
      ),
  },
});
