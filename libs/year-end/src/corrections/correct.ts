import { AccrualPosted, type AccrualPosting } from '@pecan/accruals';
import { loadDistrict } from '@pecan/district';
import {
  type Bookkeeping,
  type Clearing,
  clearingOf,
  entriesFor,
  fiscalYearOf,
  interfaced,
  interfaceInputs,
  JournalInterfaced,
  jvNumberType,
  loadBookkeeping,
  pendingJournals,
} from '@pecan/finance';
import {
  counted,
  defaulted,
  invalidInput,
  optional,
  present,
  printedMoney,
  sumOf,
  types,
  type Values,
  warning,
} from '@pecan/kernel';
import type { Decision, Details, LedgerEvent, Sources } from '@pecan/ledger';
import { type Line, sumOfKind } from '@pecan/postings';
import { describeAccruals, describeJournals } from '../describe';

/** Accrual lines that put one job's balances right. */
export interface Correction {
  readonly employee: string;
  readonly frequency: number;
  readonly job: string;
  readonly lines: readonly Line[];
}

export const jvNbrField = optional('JV Number', jvNumberType, 'such as EOYACC; blank takes the next number');

export const postingInputs = {
  interface: defaulted(
    'Interface to Finance',
    types.yesNo,
    false,
    'post to the general ledger too, and not to master alone',
  ),
  ...interfaceInputs,
  jvNbr: jvNbrField,
};

export interface Books extends Bookkeeping {
  readonly clearing: Clearing;
}

/** Nothing when the correction is for the master alone. */
export async function loadBooks({ snapshot, pass }: Sources, interfaces: boolean): Promise<Books | undefined> {
  if (!interfaces) return undefined;
  await pass.require('change finance');
  return { clearing: clearingOf(await loadDistrict(snapshot)), ...(await loadBookkeeping(snapshot)) };
}

/** Posts corrections to the employees' records and, with books, to the general ledger in the same commit. */
export function correct(
  corrections: readonly Correction[],
  posting: Pick<AccrualPosting, 'cause' | 'schoolYear' | 'commit' | 'date'>,
  description: string,
  books: Books | undefined,
  asked: Values<typeof interfaceInputs> & { readonly jvNbr?: string },
): Decision {
  const { date, commit, schoolYear } = posting;
  const lines = corrections.flatMap((own) => own.lines);
  const id = `${date}/accruals/${commit}`;
  const postings = [...Map.groupBy(corrections, ({ employee }) => employee)].map(([employee, own]) =>
    AccrualPosted.of({
      ...{ ...posting, employee, periods: { schoolYear }, journalId: books && id },
      frequency: present(own[0], 'a correction').frequency,
      lines: own.flatMap((correction) => correction.lines),
    }),
  );
  const summary = `${description}: ${counted(postings.length, 'employee')}, accrued pay ${printedMoney(sumOfKind(lines, 'accruedPay'))}`;
  if (!books) {
    if (asked.period ?? asked.jvNbr)
      throw invalidInput([
        {
          place: 'Interface to Finance',
          message: 'A period or a JV number is for the general ledger. Say yes to this, or leave them out.',
        },
      ]);
    const owed = printedMoney(sumOf(lines, ({ amount }) => amount));
    const message = `Finance is not told. Objects 2161 and 2211 will differ from the employees' records by ${owed}, unless a manual journal makes up for it.`;
    return { summary: `${summary}, to master alone`, events: postings, notices: [warning('NOT_INTERFACED', message)] };
  }
  const leadsTo = { code: 'HRS3300', given: { fromPayDate: date, toPayDate: date, detail: 'D' } };
  const journal = { id, date, description, jvNbr: asked.jvNbr, source: 'Accrual correction', owner: 'undo', leadsTo };
  const journals = [{ journal, entries: entriesFor(lines, books.clearing) }].filter(
    ({ entries }) => entries.length > 0,
  );
  const [prepared, posted] = [pendingJournals(journals, books.accounts), interfaced(journals, books, asked)];
  const astray = JournalInterfaced.in(posted.events)
    .filter(({ period }) => fiscalYearOf(period, books) !== schoolYear)
    .map(({ period }) =>
      warning(
        'OTHER_FISCAL_YEAR',
        `It lands in period ${period}, of fiscal year ${fiscalYearOf(period, books)}, and the accounts are those of ${schoolYear}. If that year is open, give a Transaction Date in it.`,
      ),
    );
  return {
    summary,
    events: [...postings, ...prepared.events, ...posted.events],
    notices: [...prepared.notices, ...posted.notices, ...astray],
  };
}

export function describeCorrection(events: readonly LedgerEvent[]): Details {
  return { ...describeAccruals(AccrualPosted.in(events).flatMap(({ lines }) => lines)), ...describeJournals(events) };
}
