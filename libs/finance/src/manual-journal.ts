import {
  type AccountCode,
  type Cents,
  defaulted,
  type FieldType,
  invalidInput,
  optional,
  plainMoney,
  printedAccount,
  printedMoney,
  required,
  types,
  Unreadable,
  type Values,
  warning,
} from '@pecan/kernel';
import { type Decision, defineCommand, type Details, type LedgerEvent, type Occasion, taking } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { type Bookkeeping, interfaced, interfaceInputs, loadBookkeeping } from './bookkeeping';
import { refuseBadAccounts, refuseUnbalanced } from './check-entries';
import { controlNotices, overpaidBy } from './control-accounts';
import { describeJournals } from './delete-journals';
import { describeVouchers } from './interface-journals';
import {
  combined,
  debitsOf,
  type Entry,
  type Journal,
  JournalInterfaced,
  JournalPrepared,
  jvNumberType,
  MANUAL,
  opposite,
} from './journal';
import { loadEntries, vouchers } from './ledger-entries';
import { fiscalYearOf, periodName } from './periods';

export const journalHeading = {
  date: optional('Date', types.date, 'blank is today'),
  description: required('Description', types.text(60)),
  jvNbr: optional('JV Nbr', jvNumberType, 'up to six letters and digits; blank takes the next number'),
  post: defaulted('Post', types.yesNo, false, 'post it at once; otherwise it is pending until it is interfaced'),
  period: interfaceInputs.period,
  outsidePayroll: defaulted(
    'Outside Payroll',
    types.yesNo,
    false,
    "it is on payroll's accounts with no paycheck behind it, like an opening balance",
  ),
};

/** What was typed, and what a command that makes the journal for its user adds. */
type Heading = Values<typeof journalHeading> & Pick<Journal, 'pays' | 'leadsTo'>;

export interface ManualState {
  readonly books: Bookkeeping;
  /** Of the vouchers that bear the typed number already. */
  readonly usedIn: readonly string[];
  readonly held: ReadonlyMap<AccountCode, Cents>;
}

export async function loadManualState(
  snapshot: Snapshot,
  { jvNbr }: Heading,
  lines: readonly Entry[],
): Promise<ManualState> {
  const same = jvNbr ? await snapshot.find(vouchers, { jvNbr }) : [];
  return {
    books: await loadBookkeeping(snapshot),
    usedIn: same.filter(({ stands }) => stands).map(({ period }) => period),
    held: new Map(await loadEntries(snapshot, { account: lines.map(([account]) => account) })),
  };
}

export function decideManual(
  lines: readonly Entry[],
  { books, usedIn, held }: ManualState,
  heading: Heading,
  occasion: Occasion,
): Decision {
  const { date = occasion.today, description, jvNbr, post, period, outsidePayroll, pays, leadsTo } = heading;
  if (period && !post)
    throw invalidInput([
      { place: 'Acct Period', message: 'It is for a journal that is posted at once. Add --post, or leave it blank.' },
    ]);
  const entries = combined(lines);
  const overpaid = outsidePayroll ? [] : overpaidBy(entries, held);
  const journal: Journal = {
    id: `${date}/M/${String(occasion.commit).padStart(7, '0')}`,
    date,
    description,
    source: MANUAL,
    jvNbr,
    ...(outsidePayroll && { outsidePayroll }),
    ...(pays && { pays, leadsTo }),
    ...(overpaid.length > 0 && { overpaid }),
  };
  refuseBadAccounts([{ journal, entries: lines }], books.accounts);
  refuseUnbalanced(lines);
  if (entries.length === 0)
    throw invalidInput([{ place: 'Lines', message: 'They change no account. Debit one account and credit another.' }]);
  const posted = post ? interfaced([{ journal, entries }], books, { period }) : { events: [], notices: [] };
  const earlier = usedIn.find((own) => fiscalYearOf(own, books) === fiscalYearOf(date, books));
  const reuse =
    earlier &&
    warning(
      'JV_REUSED',
      `JV ${jvNbr ?? ''} was used in period ${periodName(earlier)} too. Check that this is not the same journal.`,
    );
  return {
    summary: `Manual journal of ${printedMoney(debitsOf(entries))}, ${post ? 'posted' : 'pending'}: ${description}`,
    events: [JournalPrepared.of({ journal, entries }), ...posted.events],
    notices: [
      ...posted.notices,
      ...(reuse ? [reuse] : []),
      ...(outsidePayroll ? [] : controlNotices(entries, overpaid)),
    ],
  };
}

export function describeManual(events: readonly LedgerEvent[]): Details {
  const prepared = JournalPrepared.in(events);
  return {
    ...(JournalInterfaced.in(events).length > 0 ? describeVouchers(events) : describeJournals(prepared)),
    lines: prepared.flatMap(({ entries }) =>
      entries.map(([account, cents]) => ({
        account: printedAccount(account),
        debit: plainMoney(Math.max(0, cents)),
        credit: plainMoney(Math.max(0, -cents)),
      })),
    ),
  };
}

const line: FieldType<Entry> = {
  hint: 'account=amount',
  show: ([account, cents]) => `${printedAccount(account)}=${plainMoney(cents)}`,
  parse(given) {
    const [account, amount, ...more] = given.split('=');
    if (!account || !amount || more.length > 0)
      throw new Unreadable(
        'is not a list of lines. Write each like 199-11-6399.00-001-611000=1250.00, with no comma in the amount.',
      );
    return [types.accountCode.parse(account), types.money.parse(amount)];
  },
};

class EnterJournal extends taking({
  ...journalHeading,
  debit: required('Debit', types.listOf(line)),
  credit: required('Credit', types.listOf(line)),
}) {}

const linesOf = ({ debit, credit }: EnterJournal): Entry[] => [...debit, ...opposite(credit)];

export const enterJournal = defineCommand({
  name: 'finance journal',
  description: 'Enter a manual journal',
  input: EnterJournal,
  needs: 'change finance',
  load: (command, { snapshot }) => loadManualState(snapshot, command, linesOf(command)),
  decide: (state, command, occasion) => decideManual(linesOf(command), state, command, occasion),
  describe: describeManual,
});
