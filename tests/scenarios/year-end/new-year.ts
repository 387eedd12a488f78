import { cents } from '../../support/district';
import {
  type Cells,
  GENERAL,
  type Job,
  type Person,
  SCHOOL_YEAR,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';

export const AUGUST = '2025-08-31';
export const WREN = '000001';

/** The same account a fiscal year before, or after. */
export const inYear = (account: string, digit: number) => `${account.slice(0, -6)}${digit}${account.slice(-5)}`;

/** 15 workdays in August, and then by month from September. */
export const DAYS = [21, 23, 15, 15, 20, 20, 20, 22, 16, 0, 0, 0];

const WORKDAYS = [
  { 'First Day': '2025-08-11', 'Last Day': '2026-05-22' },
  { Kind: 'Off', 'First Day': '2025-09-01' },
  { Kind: 'Off', 'First Day': '2025-11-24', 'Last Day': '2025-11-28' },
  { Kind: 'Off', 'First Day': '2025-12-22', 'Last Day': '2026-01-02' },
  { Kind: 'Off', 'First Day': '2026-03-16', 'Last Day': '2026-03-17' },
].map((row) => ({ Calendar: 'TR', ...row }));

export const calendarRow = (date: string, days: number, code = 'A'): Cells => ({
  'Accrual Code': code,
  Frequency: 6,
  'Pay Date': date,
  'Days Worked': days,
});

/** 300.00 a day, and 4,675.00 a month. */
export const teacher = (more: Job = {}): Person => ({
  jobs: [{ 'Annual Salary': 56100, Calendar: 'TR', 'End Date': '2026-05-22', 'Accrual Code': 'A', ...more }],
});

/** A district on the eve of 2025-26, whose accrual calendar leaves August to the EOY accrual. */
export async function newYear(
  people: Person | Person[] = teacher(),
  { files = {}, options = {} }: { files?: Record<string, Cells[]>; options?: Cells } = {},
) {
  const district = await SmallDistrict.of(people, {
    options,
    files: {
      'workday-calendars': WORKDAYS,
      'accrual-calendars': [calendarRow(AUGUST, 15), ...DAYS.map((days, at) => calendarRow(SCHOOL_YEAR[at]!, days))],
      accounts: [GENERAL, TITLE_I].map((account) => ({ 'Account Code': inYear(account, 5), Description: 'Last year' })),
      ...files,
    },
  });
  const { ledger } = district;
  const eoy = (step: string, given: object = {}) =>
    ledger.do(`eoy ${step}`, {
      frequency: 6,
      ...(step === 'calculate' ? { date: AUGUST } : { schoolYear: 2026 }),
      ...given,
    });
  return {
    district,
    ledger,
    eoy,
    /** Takes the steps in order, through the one that is named. */
    async through(last: string) {
      const steps = ['populate', 'calculate', 'journal', 'interface', 'post', 'reverse'];
      const commits: Record<string, number> = {};
      for (const step of steps.slice(0, steps.indexOf(last) + 1)) commits[step] = (await eoy(step)).commit!;
      return commits;
    },
    /** In dollars, over the journals' lines whose account matches. A debit is positive. */
    async sum(account: RegExp, given: object = {}) {
      const lines = (await ledger.report('general-journal', given)).filter((row) => account.test(row['Account Code']!));
      return lines.reduce((sum, row) => sum + cents(row.Debit) - cents(row.Credit), 0) / 100;
    },
  };
}

export const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);
