import { AccountOpened } from '@pecan/district';
import {
  balanceSheetAccount,
  type Bookkeeping,
  combined,
  type Entry,
  interfaced,
  interfaceInputs,
  type Journal,
  JournalInterfaced,
  pendingJournals,
} from '@pecan/finance';
import {
  type AccountCode,
  accountParts,
  type IsoMonth,
  type Notice,
  present,
  printedAccount,
  Refusal,
  type Values,
} from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import type { Booked, InvoiceLine } from './invoice';
import { type Applied, overpaid } from './payment';

/** A document's own date is its transaction date, so the period is all that is left to choose. */
export const periodInput = { period: interfaceInputs.period };

/** That object in the fund and fiscal year of an invoice's account, so that each fund balances by itself. */
export function inFundOf(account: AccountCode, object: string, subObject: string): AccountCode {
  return balanceSheetAccount(accountParts(account), object + subObject);
}

export function invoiceEntries(lines: readonly InvoiceLine[]): Entry[] {
  return lines.flatMap(({ account, receivable, cents }): Entry[] => [
    [receivable, cents],
    [account, -cents],
  ]);
}

export function paymentEntries(applied: readonly Applied[]): Entry[] {
  return applied.flatMap((line): Entry[] => [
    [line.cash, line.cents + overpaid(line)],
    [line.receivable, -line.cents],
    ...(line.over ? [[line.over.account, -line.over.cents] as const] : []),
  ]);
}

/** Refuses typed accounts that cannot be posted to, each at the place where it was typed. */
export function requireInChart(
  typed: readonly (readonly [place: string, AccountCode])[],
  { accounts }: Bookkeeping,
): void {
  const problems = typed.flatMap(([place, account]) => {
    const known = accounts.get(account);
    const cause = known ? 'is inactive. Make it active in' : 'is not in the chart of accounts. Add it to';
    return known?.active
      ? []
      : { place, message: `${printedAccount(account)} ${cause} accounts.csv, or give another.` };
  });
  if (problems.length === 0) return;
  const code = typed.every(([, account]) => accounts.get(account)) ? 'ACCOUNT_INACTIVE' : 'UNKNOWN_ACCOUNT';
  throw new Refusal(code, 'Nothing can be posted to these accounts.', problems);
}

function named(event: LedgerEvent): LedgerEvent {
  if (!AccountOpened.is(event)) return event;
  const names: Record<string, string> = { 11: 'Cash', 12: 'Accounts receivable' };
  const description = names[accountParts(event.data.account).object.slice(0, 2)] ?? 'Customer overpayments';
  return AccountOpened.of({ ...event.data, description });
}

export interface Posted {
  readonly booked: Booked;
  readonly events: readonly LedgerEvent[];
  readonly notices: readonly Notice[];
}

type Document = Pick<Journal, 'description' | 'leadsTo'> &
  Pick<Booked, 'commit' | 'date'> & {
    readonly entries: readonly Entry[];
    /** The period of what it takes back, which it should not precede. */
    readonly after?: IsoMonth;
  };

/** Journals a document, and posts it to the general ledger in the same commit. */
export function post(document: Document, books: Bookkeeping, asked: Values<typeof periodInput>): Posted {
  const { commit, date, description, leadsTo, after = '' } = document;
  const id = `${date}/R/${String(commit).padStart(7, '0')}`;
  const journal = { id, date, description, leadsTo, source: 'Receivables' };
  const journals = [{ journal, entries: combined(document.entries) }];
  const isAhead = books.periods !== undefined && after > books.periods.current;
  const pending = pendingJournals(journals, books.accounts);
  const posted = interfaced(journals, books, { period: asked.period ?? (isAhead ? 'next' : undefined) });
  const { period } = present(JournalInterfaced.in(posted.events)[0], 'a voucher');
  return {
    booked: { commit, date, period },
    events: [...pending.events.map(named), ...posted.events],
    notices: [...pending.notices, ...posted.notices],
  };
}
