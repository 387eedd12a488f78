import { type Cents, type Notice, printedMoney, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { paychecksSubject } from '../paycheck';
import { type PayrollKey, payrollName } from '../payroll';
import { type BankCheck, bankChecks, listedShares, type Share } from './bank-checks';
import { standingChecks } from './deposits';

/** The paper that tells a bank whom to credit. It holds every deposit there that stood and was on no earlier list. */
export interface BankList extends PayrollKey {
  readonly commit: number;
  readonly routing: string;
  readonly deposits: number;
  readonly cents: Cents;
  /** Its commit was undone. It is remembered, because the bank may have it. */
  readonly withdrawn?: boolean;
}

export const bankLists = defineCollection<BankList>('bank-lists', ['payDate', 'frequency', 'commit', 'routing']);

const storyOf = (list: BankList): Story => ({
  subject: `List of ${printedMoney(list.cents)} to bank ${list.routing} for the ${payrollName(list)}`,
  permission: 'read finance',
  action: list.withdrawn ? 'removed' : 'added',
  changes: [],
});

export function listNotRecalled({ commit, routing }: BankList): Notice {
  const what = `Commit ${commit} made a list for bank ${routing}, and an undo does not recall it.`;
  return warning('BANK_LIST_OUTSIDE', `${what} If it was sent, tell the bank not to pay it.`);
}

const subject = ({ frequency, payDate, routing }: BankList): string => `bank-lists/${frequency}/${payDate}/${routing}`;

/** The making of a bank's list was undone. */
export const BankListWithdrawn = defineEvent<BankList>('BankListWithdrawn', { story: storyOf });

/** The paper list of deposits for a bank was made. */
export const BankListMade = defineEvent<BankList>('BankListMade', {
  story: storyOf,
  undoing: {
    provides: (list) => [subject(list)],
    restsOn: (list) => [subject(list), paychecksSubject(list)],
    inverse: (list) => [BankListWithdrawn.of({ ...list, withdrawn: true })],
    caution: listNotRecalled,
  },
});

/** The list that took what a commit posted for a bank. */
export function listHolding(postedIn: number, routing: string, lists: readonly BankList[]): BankList | undefined {
  return lists.find((list) => !list.withdrawn && list.routing === routing && list.commit > postedIn);
}

/** What a payroll by Direct Deposit has yet to send to the banks. */
export interface Unlisted {
  readonly shares: readonly Share[];
  readonly checks: readonly BankCheck[];
}

export async function loadUnlisted(snapshot: Snapshot, { payDate, frequency }: PayrollKey): Promise<Unlisted> {
  const lists = await snapshot.find(bankLists, { payDate, frequency });
  const shares = listedShares(await standingChecks(snapshot, { payDate, frequency }));
  const checks = await snapshot.find(bankChecks, { payDate, frequency });
  return {
    shares: shares.filter(({ check, routing }) => !listHolding(check.postedIn, routing, lists)),
    checks: checks.filter(({ isVoid, postedIn, routing }) => !isVoid && !listHolding(postedIn, routing, lists)),
  };
}
