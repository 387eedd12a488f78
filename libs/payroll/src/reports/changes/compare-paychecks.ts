import { FREQUENCIES } from '@pecan/district';
import { by, type IsoDate, printedDate, printedMoney } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { grossOf, total } from '@pecan/postings';
import type { Employee } from '@pecan/staff';
import type { Deposit, Paycheck } from '../../paycheck';
import { earningChanges } from './earning-changes';
import { because, type CodeNames, moved, type Reason, type Side, TAGS } from './reasons';
import { movedKind, withholdingChanges } from './withholding-changes';

/** An employee's standing regular paychecks in two payrolls, and what can explain the lack of one. */
export interface Pair {
  readonly last?: Side;
  readonly now?: Side;
  /** Absent when there is no earlier payroll. */
  readonly lastPayDate?: IsoDate;
  /** The paycheck that is lacking was paid, and then voided. */
  readonly isVoid: boolean;
  readonly hasHours: boolean;
  readonly person: Pick<Employee, 'frequency' | 'payStatus'>;
}

const accountOf = ({ type, number }: Deposit): string => `${type.toLowerCase()} ${masked(number)}`;
const isSameAccount = (a: Deposit, b: Deposit): boolean =>
  a.number === b.number && a.routing === b.routing && a.type === b.type;

function paidTo({ deposits = [] }: Paycheck): string {
  const share = (deposit: Deposit): string => (deposits.length > 1 ? ` (${printedMoney(deposit.cents)})` : '');
  return deposits.map((deposit) => accountOf(deposit) + share(deposit)).join(' and ') || 'a paper check';
}

function bankChanges(last: Paycheck, now: Paycheck): Reason[] {
  if (last.paidBy === 'None' || now.paidBy === 'None') return [];
  const [before, after] = [last.deposits ?? [], now.deposits ?? []];
  const twins = after.map((deposit) => before.find((other) => isSameAccount(deposit, other)));
  const hasSameAccounts = before.length === after.length && twins.every(Boolean);
  // A new net moves only the account that takes the rest.
  if (hasSameAccounts && after.filter(({ cents }, at) => cents !== twins[at]?.cents).length <= 1) return [];
  const [was, is] = [paidTo(last), paidTo(now)];
  const unseen = was === is ? ' The bank or the hidden digits differ.' : '';
  return [because('Bank account', `Pay went to ${was}, and now goes to ${is}.${unseen}`)];
}

function whyNew({ check, totals }: Side, { lastPayDate, isVoid }: Pair, names: CodeNames): string {
  const then = lastPayDate && printedDate(lastPayDate);
  const lack = isVoid ? 'The paycheck is void for' : 'There was no regular paycheck on';
  const cause = then ? `${lack} ${then}.` : 'There is no earlier payroll.';
  const job = check.jobs[0] ? ` in job ${names.job(check.jobs[0].job)}` : '';
  const payment = check.paidBy === 'None' ? '' : `, and pay goes to ${paidTo(check)}`;
  return `${cause} The gross is ${printedMoney(grossOf(totals))}${job}${payment}.`;
}

function whyGone({ check, totals }: Side, { person, isVoid, hasHours }: Pair): string {
  const contracts = check.jobs.filter(({ payRate }) => payRate !== undefined);
  const causes = [
    person.frequency !== check.frequency &&
      `The employee has moved to frequency ${person.frequency} (${FREQUENCIES[person.frequency].name}).`,
    person.payStatus !== 'Active' && 'The employee is inactive.',
    contracts.length > 0 && contracts.every((job) => job.remainingPayments === 0) && 'The contract is paid out.',
  ].filter((cause) => cause !== false);
  const otherwise =
    contracts.length === 0 && !hasHours
      ? 'There are no hours for this pay date.'
      : 'Pay was due, so the paycheck failed or was left out of the run.';
  const cause = isVoid ? "This pay date's paycheck is void." : causes.join(' ') || otherwise;
  return `${cause} The gross was ${printedMoney(grossOf(totals))} on ${printedDate(check.payDate)}.`;
}

/** When no cause is known, the figures themselves. */
function unexplained(last: Side, now: Side): Reason[] {
  const [before, after] = [grossOf(last.totals), grossOf(now.totals)];
  if (before === after && total(last.totals, 'net') === total(now.totals, 'net')) return [];
  const figures = [
    before !== after && moved('The gross', before, after),

    movedKind('Income tax', 'incomeTax', last, now),
    movedKind('Social Security', 'socialSecurity', last, now),
    movedKind('Medicare', 'medicare', last, now),
    movedKind('The TRS deposit', 'trsDeposit', last, now),
    movedKind('TRS-Care', 'trsCare', last, now),
  ];
  return [because('Other', figures.filter(Boolean).join(' '))];
}

/** Why an employee's pay differs from last time. With no reason, the gross, the net and the accounts are the same. */
export function comparePaychecks(pair: Pair, names: CodeNames): Reason[] {
  const { last, now } = pair;
  if (!last) return now ? [because('New', whyNew(now, pair, names))] : [];
  if (!now) return [because('Gone', whyGone(last, pair))];
  const causes = [...earningChanges(last, now, names), ...withholdingChanges(last, now, names)];
  return [...(causes.length > 0 ? causes : unexplained(last, now)), ...bankChanges(last.check, now.check)].sort(
    by(({ tag }) => TAGS.indexOf(tag)),
  );
}
