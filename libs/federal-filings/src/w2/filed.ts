import type { Employer } from '@pecan/filings';
import { counted, type IsoDate, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { businessDayFrom } from '../business-days';
import type { W2 } from './boxes';
import type { Submitter } from './employer';

export const w2sDueOn = (year: number): IsoDate => businessDayFrom(`${year + 1}-01-31`);

/** One sending to SSA. Its forms are events of their own. */
export interface W2Filing {
  readonly year: number;
  readonly commit: number;
  readonly form: 'W-2' | 'W-2c';
  readonly filedOn: IsoDate;
  readonly forms: number;
  readonly employer: Employer;
  /** Of an EFW2 file, so that it can be written again. */
  readonly submitter?: Submitter;
}

/** An employee's first of a year is the W-2. Each later one is a W-2c, and holds the whole form as corrected. */
export interface FiledW2 extends W2 {
  readonly commit: number;
}

export const w2Filings = defineCollection<W2Filing>('w2-filings', ['year', 'commit']);
export const filedW2s = defineCollection<FiledW2>('filed-w2s', ['year', 'employee', 'commit']);

const storyOf =
  (action: Story['action']) =>
  ({ form, forms, year }: W2Filing): Story => ({
    subject: `Filing of ${counted(forms, form)} for ${year}`,
    ...{ permission: 'read finance', action, changes: [] },
  });

/** A filing of W-2s was undone. */
export const W2FilingWithdrawn = defineEvent<W2Filing>('W2FilingWithdrawn', { story: storyOf('removed') });

/** A year's W-2s, or corrections to them, were filed. */
export const W2FilingMade = defineEvent<W2Filing>('W2FilingMade', {
  story: storyOf('added'),
  undoing: {
    provides: () => [],
    restsOn: () => [],
    inverse: (filing) => [W2FilingWithdrawn.of(filing)],
    caution: ({ commit, form, forms, year }) =>
      warning(
        'FILING_OUTSIDE',
        `Commit ${commit} filed ${counted(forms, form)} for ${year}, and an undo does not recall them from SSA or the employees. If SSA accepted them, undo this undo, and use w2 correct.`,
      ),
  },
});

/** The filing of one employee's W-2 was undone. */
export const W2Withdrawn = defineEvent<Pick<FiledW2, 'year' | 'employee' | 'commit'>>('W2Withdrawn');

// It rests on no pay, so that it never stands in the way of a correction.
const subjects = ({ year, employee }: W2): string[] => [`w2/${year}/${employee}`];

/** One employee's W-2, or its correction, was filed. */
export const W2Filed = defineEvent<FiledW2>('W2Filed', {
  undoing: {
    provides: subjects,
    restsOn: subjects,
    inverse: ({ year, employee, commit }) => [W2Withdrawn.of({ year, employee, commit })],
  },
});
