import { accountMask, accounts, FREQUENCIES, type Frequency, frequency, funds } from '@pecan/district';
import { deletedEntries, type Entry, pendingEntries, trsJournal } from '@pecan/finance';
import {
  type AccountCode,
  accountParts,
  addTo,
  type Cents,
  defaulted,
  distinct,
  indexBy,
  invalidInput,
  type Notice,
  objectOf,
  optional,
  printedAccount,
  printedMoney,
  printedMonth,
  sumOf,
  types,
  type Values,
  warning,
} from '@pecan/kernel';
import { memberMonths, payDateRange } from '@pecan/payroll';
import { spread, sumOfKind } from '@pecan/postings';
import { holds, type Snapshot } from '@pecan/read-store';
import { EXPENSE, expenseFor, type Placing, revenueFor } from './accounts';
import { type Basis, DISTRICT_PAID, onBehalfOf, type RunShare, stateRateOf } from './amounts';
import { type OnBehalfJournal, onBehalfJournals } from './journals';

export const onBehalfParameters = {
  ...payDateRange,
  frequencies: optional('Frequencies', types.listOf(frequency), 'blank is all'),
  singleRevenue: defaulted(
    'Single Revenue Account',
    types.yesNo,
    true,
    'one 5831 for each fund; with N, one for each organization and program',
  ),
  masks: optional(
    'Expenditure Account Code',
    types.listOf(accountMask),
    "its digits replace the pay's; of several, each is for its own fund. Blank is 6144 by fund, function, organization, year and program",
  ),
  errorAccount: optional(
    'Distribution Error Account',
    types.accountCode,
    'takes what an inactive account or an unknown fund cannot',
  ),
  additional: optional(
    'Additional Matching Amount',
    types.money,
    "more of the state's share that the district paid itself, such as child nutrition; it lowers the journal",
  ),
};

export type OnBehalfAsked = Values<typeof onBehalfParameters>;

/** One salary account's on-behalf, and where it goes. */
export interface OnBehalfLine {
  readonly salary: AccountCode;
  readonly due: Cents;
  readonly interfaced: Cents;
  readonly additional: Cents;
  readonly expense: ReturnType<typeof expenseFor>;
  readonly revenue: AccountCode;
}

export interface OnBehalf {
  readonly lines: readonly OnBehalfLine[];
  /** What is not yet interfaced, by payroll. */
  readonly shares: readonly RunShare[];
  readonly bases: readonly Basis[];
  /** The journals that have covered some of these payrolls. */
  readonly earlier: readonly OnBehalfJournal[];
  readonly notices: readonly Notice[];
}

export const leftOf = ({ due, interfaced, additional }: OnBehalfLine): Cents => due - interfaced - additional;

export const entriesOf = (lines: readonly OnBehalfLine[]): Entry[] =>
  lines.flatMap((line): Entry[] => [
    [line.expense.account, leftOf(line)],
    [line.revenue, -leftOf(line)],
  ]);

type ByRun = Map<string, Map<AccountCode, Cents>>;

function addShares(
  byRun: ByRun,
  { payDate, frequency: own }: Omit<RunShare, 'byAccount'>,
  shares: Iterable<[AccountCode, Cents]>,
  sign = 1,
): void {
  const key = `${payDate} ${own}`;
  const sums = byRun.getOrInsertComputed(key, () => new Map());
  for (const [account, cents] of shares) addTo(sums, account, sign * cents);
}

/** Rounded for each member, paycheck and account, so that ranges of dates add up. */
async function loadDue(
  snapshot: Snapshot,
  { fromPayDate, toPayDate, frequencies }: OnBehalfAsked,
): Promise<{ byRun: ByRun; bases: Basis[] }> {
  const byRun: ByRun = new Map();
  const bases = new Map<string, { -readonly [Name in keyof Basis]: Basis[Name] }>();
  for await (const { month, checks, trueUp } of memberMonths(snapshot, { fromPayDate, toPayDate })) {
    for (const posting of [...checks, ...(trueUp ? [trueUp] : [])]) {
      const { rates } = checks.find((check) => check === posting) ?? checks.at(-1) ?? {};
      if (!posting.isSelected || !holds(frequencies, posting.frequency) || !rates || posting.lines.length === 0)
        continue;
      const rate = stateRateOf(rates);
      addShares(byRun, posting, onBehalfOf(posting.lines, rate));
      const key = [posting.frequency, month, rate].join();
      const basis = bases.getOrInsertComputed(key, () => ({
        frequency: posting.frequency,
        month,
        rate,
        trsGross: 0,
        trs373: 0,
        grantDeposit: 0,
        grantCare: 0,
        newMember: 0,
      }));
      for (const kind of ['trsGross', ...DISTRICT_PAID] as const) basis[kind] += sumOfKind(posting.lines, kind);
    }
  }
  return { byRun, bases: [...bases.values()] };
}

async function uninterfaced373(snapshot: Snapshot, bases: readonly Basis[]): Promise<Notice[]> {
  const journalId = distinct(bases.map(({ month }) => trsJournal(month).id));
  const waiting = [
    ...(await snapshot.find(pendingEntries, { journalId })),
    ...(await snapshot.find(deletedEntries, { journalId })),
  ]
    .filter(({ account }) => objectOf(account) === '2155' && accountParts(account).subObject === '02')
    .map((entry) => entry.journalId);
  const open = bases.filter(({ month, trs373 }) => trs373 !== 0 && waiting.includes(trsJournal(month).id));
  return [...Map.groupBy(open, (basis) => basis.frequency)].sort().map(([own, months]) => {
    const name = FREQUENCIES[own as Frequency].name.toLowerCase();
    const when = distinct(months.map(({ month }) => month))
      .sort()
      .map(printedMonth)
      .join(', ');
    return warning(
      'TRS_373_NOT_INTERFACED',
      `The TRS 373 of frequency ${own} (${name}) is not interfaced for ${when}. Run trs interface first, or go on if that is meant.`,
    );
  });
}

function refuseUnfit({ masks = [], errorAccount, additional }: OnBehalfAsked, { chart }: Placing): void {
  const problems = [
    masks.some((mask) => !new RegExp(`^${objectOf(mask).replaceAll('X', '.')}$`).test(EXPENSE)) && {
      place: 'Expenditure Account Code',
      message: 'On-behalf is an expense of object 6144. Give that object, or XXXX.',
    },
    errorAccount !== undefined &&
      (!chart.get(errorAccount)?.active || objectOf(errorAccount) !== EXPENSE) && {
        place: 'Distribution Error Account',
        message: `${printedAccount(errorAccount)} is no active account of object 6144. Add it to the chart, or give another.`,
      },
    additional === 0 && { place: 'Additional Matching Amount', message: 'Give more than 0.00, or leave it blank.' },
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw invalidInput(problems);
}

export async function loadOnBehalf(snapshot: Snapshot, asked: OnBehalfAsked): Promise<OnBehalf> {
  const placing = {
    ...asked,
    chart: indexBy(await snapshot.find(accounts), ({ account }) => account),
    funds: new Set((await snapshot.find(funds)).map(({ fund }) => fund)),
  };
  refuseUnfit(asked, placing);
  const { byRun, bases } = await loadDue(snapshot, asked);
  const [due, interfaced] = [new Map<AccountCode, Cents>(), new Map<AccountCode, Cents>()];
  for (const shares of byRun.values()) for (const [account, cents] of shares) addTo(due, account, cents);

  const isAsked = (share: RunShare): boolean =>
    holds({ from: asked.fromPayDate, through: asked.toPayDate }, share.payDate) &&
    holds(asked.frequencies, share.frequency);
  const earlier = (await snapshot.find(onBehalfJournals)).filter(({ shares }) => shares.some(isAsked));
  for (const share of earlier.flatMap(({ shares }) => shares.filter(isAsked))) {
    addShares(byRun, share, Object.entries(share.byAccount), -1);
    for (const [account, cents] of Object.entries(share.byAccount)) addTo(interfaced, account, cents);
  }
  const salaries = distinct([...due.keys(), ...interfaced.keys()]).sort();
  const left = new Map(salaries.map((account) => [account, (due.get(account) ?? 0) - (interfaced.get(account) ?? 0)]));
  const most = sumOf(left.values(), (cents) => cents);
  if ((asked.additional ?? 0) > Math.max(0, most)) {
    const message = `It is more than the ${printedMoney(most)} that is left to interface for these dates. Check it.`;
    throw invalidInput([{ place: 'Additional Matching Amount', message }]);
  }
  const additional = new Map(spread(asked.additional ?? 0, left));
  const lines = salaries.map((salary) => {
    const expense = expenseFor(salary, placing);
    const amounts = {
      due: due.get(salary) ?? 0,
      interfaced: interfaced.get(salary) ?? 0,
      additional: additional.get(salary) ?? 0,
    };
    return { salary, ...amounts, expense, revenue: revenueFor(expense.account, placing) };
  });
  const shares = [...byRun]
    .sort(([one], [other]) => one.localeCompare(other))
    .flatMap(([key, sums]) => {
      const moved = [...sums].filter(([, cents]) => cents !== 0).sort();
      return moved.length > 0
        ? { payDate: key.slice(0, 10), frequency: Number(key.slice(11)), byAccount: Object.fromEntries(moved) }
        : [];
    });
  return { lines, shares, bases, earlier, notices: await uninterfaced373(snapshot, bases) };
}
