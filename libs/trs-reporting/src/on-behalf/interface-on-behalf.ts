import {
  type Bookkeeping,
  combined,
  describeVouchers,
  interfaced,
  JournalInterfaced,
  loadBookkeeping,
  ON_BEHALF,
  pendingJournals,
} from '@pecan/finance';
import {
  type FieldType,
  invalidInput,
  monthNumberOf,
  optional,
  printedAccount,
  printedDate,
  printedMoney,
  Refusal,
  required,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { journalLinesOf } from '../commands/interface';
import { OnBehalfInterfaced } from './journals';
import { entriesOf, leftOf, loadOnBehalf, type OnBehalf, onBehalfParameters } from './load-on-behalf';

const PERIODS = ['current', 'next', ...Array.from({ length: 12 }, (_, at) => String(at + 1).padStart(2, '0'))];
const periodType: FieldType<string> = { ...types.choice(PERIODS), hint: 'current|next|01-12' };

class InterfaceOnBehalf extends taking({
  ...onBehalfParameters,
  fromPayDate: required('From Pay Date', types.date),
  toPayDate: required('To Pay Date', types.date),
  transactionDate: optional('Transaction Date', types.date, 'the date that Finance shows; blank is the To Pay Date'),
  period: optional(
    'Acct Period',
    periodType,
    'blank goes by the date, and a closed month gives way to the current period',
  ),
}) {}

/** A month's number must be that of an open period, or with no periods, of the date. */
function periodOf(
  { period, transactionDate, toPayDate }: InterfaceOnBehalf,
  { periods }: Bookkeeping,
): 'current' | 'next' | undefined {
  if (period === undefined || period === 'current' || period === 'next') return period;
  const open = periods ? [periods.current, periods.next] : [transactionDate ?? toPayDate];
  const at = open.findIndex((month) => monthNumberOf(month) === Number(period));
  if (at >= 0) return periods && (at === 0 ? 'current' : 'next');
  const numbers = open.map((month) => month.slice(5, 7)).join(' or ');
  const cause = periods
    ? `Period ${period} is not open.`
    : 'The district keeps no accounting periods, so the Transaction Date decides.';
  throw invalidInput([{ place: 'Acct Period', message: `${cause} Give ${numbers}.` }]);
}

function refuseRepeat({ shares, earlier }: OnBehalf, { additional }: InterfaceOnBehalf, dates: string): void {
  const commits = earlier.map(({ commit }) => commit).join(', ');
  if (shares.length === 0 && earlier.length > 0)
    throw new Refusal(
      'ALREADY_INTERFACED',
      `The on-behalf for ${dates} was interfaced in commit ${commits}, and nothing has changed since. To place it otherwise, undo that.`,
    );
  if (shares.length === 0)
    throw new Refusal(
      'NOTHING_TO_INTERFACE',
      `No pay from ${dates} has an on-behalf amount. Check the dates and frequencies.`,
    );
  const had = earlier.find((journal) => journal.additional);
  if (additional && had) {
    const cause = `The journal of commit ${had.commit}, through ${printedDate(had.toPayDate)}, had one for some of these dates.`;
    throw invalidInput([
      { place: 'Additional Matching Amount', message: `${cause} Begin after it, or leave this blank.` },
    ]);
  }
}

export const onBehalfCommand = defineCommand({
  name: 'trs on-behalf',
  description: "Interface the TRS on-behalf journal, HRS4150: the state's share, as expense and revenue",
  input: InterfaceOnBehalf,
  needs: 'change finance',
  load: async (command, { snapshot }) => ({
    onBehalf: await loadOnBehalf(snapshot, command),
    books: await loadBookkeeping(snapshot),
  }),
  decide({ onBehalf, books }, command, { commit }) {
    const { fromPayDate, toPayDate, additional, transactionDate } = command;
    const dates = `${printedDate(fromPayDate)} to ${printedDate(toPayDate)}`;
    refuseRepeat(onBehalf, command, dates);
    const lines = onBehalf.lines.filter((line) => leftOf(line) !== 0);
    const faulty = [
      ...Map.groupBy(
        lines.filter(({ expense }) => expense.problem),
        ({ expense }) => expense.account,
      ),
    ];
    const unusable = faulty.flatMap(([account, [line]]) =>
      line?.expense.isUsable ? [] : { place: printedAccount(account), message: line?.expense.problem ?? '' },
    );
    if (unusable.length > 0)
      throw new Refusal(
        'ACCOUNT_INACTIVE',
        'The journal needs accounts that cannot be used. Correct them or the mask, or give a Distribution Error Account.',
        unusable,
      );

    const journal = {
      id: `${toPayDate}/on-behalf/${String(commit).padStart(7, '0')}`,
      date: transactionDate ?? toPayDate,
      description: `TRS on-behalf for ${dates}`,
      source: ON_BEHALF,
      leadsTo: { code: 'HRS4150', given: { fromPayDate, toPayDate, frequencies: command.frequencies?.join() } },
    };
    const entries = [{ journal, entries: combined(entriesOf(lines)) }];
    const prepared = pendingJournals(entries, books.accounts);
    const posted = interfaced(entries, books, { period: periodOf(command, books) });
    const commits = onBehalf.earlier.map((one) => one.commit).join(', ');
    return {
      summary: `${journal.description}: ${printedMoney(sumOf(lines, leftOf))}`,
      events: [
        OnBehalfInterfaced.of({ commit, fromPayDate, toPayDate, additional, shares: onBehalf.shares }),
        ...prepared.events,
        ...posted.events,
      ],
      notices: [
        ...onBehalf.notices,
        ...(commits
          ? [
              warning(
                'ON_BEHALF_ADDS',
                `Commit ${commits} interfaced some of these dates. This journal holds only what is new or has changed.`,
              ),
            ]
          : []),
        ...faulty.map(([account, own]) =>
          warning(
            'ERROR_ACCOUNT_USED',
            `${printedMoney(sumOf(own, leftOf))} goes to the error account, ${printedAccount(account)}. Report HRS4150 shows from where.`,
          ),
        ),
        ...prepared.notices,
        ...posted.notices,
      ],
    };
  },
  describe: (events) => ({ ...describeVouchers(events), generalJournal: journalLinesOf(JournalInterfaced.in(events)) }),
});
