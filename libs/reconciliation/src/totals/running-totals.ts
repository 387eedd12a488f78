import { accrualPostings } from '@pecan/accruals';
import { by, counted, distinct, sumOf } from '@pecan/kernel';
import { paychecks, payrolls } from '@pecan/payroll';
import { type Posting, totalsOf } from '@pecan/postings';
import type { KeyValue, Snapshot } from '@pecan/read-store';
import type { Comparison, Gap, OpenItem } from '../comparison';
import { lastPostings } from '../last-postings';
import { lonePostings } from '../lone-postings';
import { type Book, BOOKS, TRS_MONTHS } from './books';
import { Recount } from './recount';

/** Everything but paychecks that moves a running total. */
async function* otherPostings(snapshot: Snapshot, employee?: readonly string[]): AsyncGenerator<readonly Posting[]> {
  yield await snapshot.find(lonePostings, { employee });
  for (const { by: schoolYear } of await snapshot.sum(accrualPostings, { by: ['schoolYear'], sum: [] }))
    yield await snapshot.find(accrualPostings, { schoolYear, employee });
}

async function gapsAt(then: Snapshot, book: Book, period: KeyValue, employee: readonly string[]): Promise<Gap[]> {
  const recount = new Recount(book);
  for await (const postings of otherPostings(then, employee)) for (const posting of postings) recount.add(posting);
  for (const {
    by: [payDate, frequency],
  } of await then.sum(payrolls, { by: ['payDate', 'frequency'], sum: [] }))
    for (const check of await then.find(paychecks, { payDate, frequency, employee })) recount.add(check);
  return (await recount.close(period, then, employee)).gaps;
}

interface Opening extends Posting {
  readonly commit?: number;
}

/** The opening balances in one period of a book, by the commit that imported them. */
function openingsIn(book: Book, period: KeyValue, openings: readonly Opening[]): OpenItem[] {
  const counting = openings.flatMap(({ commit, employee, periods, lines }) => {
    const own = lines.filter((line) => book.kinds.has(line.kind) && book.periodOf(periods, line) === period);
    return own.length > 0 ? { commit, employee, lines: own } : [];
  });
  return [...Map.groupBy(counting, ({ commit }) => commit)].map(([commit, own]) => ({
    what: `Opening balances of ${counted(distinct(own.map(({ employee }) => employee)).length, 'employee')}, from before Pecan`,
    commit,
    cents: book.headline(totalsOf(own.flatMap(({ lines }) => lines))),
  }));
}

/** Adds every posting up again as the paychecks pass by, and holds the sums against the running totals. */
export class RunningTotals {
  private readonly recounts = BOOKS.map((book) => new Recount(book));
  private readonly closed = new Map<Book, Map<KeyValue, Comparison>>(BOOKS.map((book) => [book, new Map()]));

  private constructor(
    private readonly snapshot: Snapshot,
    private readonly openings: readonly Opening[],
  ) {}

  static async open(snapshot: Snapshot): Promise<RunningTotals> {
    const where = { cause: 'Opening balance' };
    const commitOf = await lastPostings(snapshot, lonePostings, where);
    const openings = await snapshot.find(lonePostings, where);
    const totals = new RunningTotals(
      snapshot,
      openings.map((opening) => ({ ...opening, commit: commitOf(lonePostings.keyOf(opening)) })),
    );
    for await (const postings of otherPostings(snapshot)) totals.add(postings);
    return totals;
  }

  add(postings: readonly Posting[]): void {
    for (const recount of this.recounts) for (const posting of postings) recount.add(posting);
  }

  /** Once its last paycheck is in, so that only the years stay in memory. */
  async closeMonth(month: string): Promise<void> {
    for (const recount of this.recounts) if (recount.book === TRS_MONTHS) await this.close(recount, month);
  }

  async comparisons(): Promise<Comparison[]> {
    for (const recount of this.recounts) {
      const { collection } = recount.book;
      const stored = await this.snapshot.sum(collection, { by: collection.key.slice(0, 1), sum: [] });
      for (const period of distinct([...recount.periods(), ...stored.flatMap((group) => group.by)]))
        if (!this.closed.get(recount.book)?.has(period)) await this.close(recount, period);
    }
    return [...this.closed.values()].flatMap((own) => [...own].sort(by(([period]) => period)).map(([, one]) => one));
  }

  private async close(recount: Recount, period: KeyValue): Promise<void> {
    const { book } = recount;
    const { counted, held, gaps } = await recount.close(period, this.snapshot);
    const openItems = openingsIn(book, period, this.openings);
    const open = sumOf(openItems, ({ cents }) => cents);
    const parted = distinct(gaps.flatMap(({ employee }) => employee ?? []));
    this.closed.get(book)?.set(period, {
      ...{ proof: book.proof, subject: book.subjectOf(period) },
      ...{ first: counted - open, open, second: held, gaps, openItems },
      gapsAt: (then) => gapsAt(then, book, period, parted),
    });
  }
}
