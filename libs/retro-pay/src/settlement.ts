import { type Cents, present, printedAccount, printedDate, printedMoney, sumOf } from '@pecan/kernel';
import { DUTY_KINDS, type RetroCharge } from '@pecan/payroll';
import { type Line, total } from '@pecan/postings';
import { contractOf, isSalaried } from '@pecan/staff';
import { chargesOf } from './charges';
import { type Difference, dueOf, isOfDuty, sourceKey } from './differences/difference';
import { DUTY_PAY } from './differences/history';
import type { Finding } from './finding';
import type { Case } from './load-cases';
import { CODE_FIELDS, type DutyType } from './parameters';

/** Retro pay that one extra duty code is to pay. A report may be run before the code is chosen. */
export interface Proposal {
  readonly code?: string;
  readonly type: DutyType;
  readonly differences: readonly Difference[];
  readonly charges: readonly RetroCharge[];
  readonly counted: readonly Line[];
}

export interface Settlement extends Case {
  readonly proposals: readonly Proposal[];
  readonly findings: readonly Finding[];
}

const movesBalance = ({ kind }: Difference): boolean => kind === 'Salary' || kind === 'Extra duty';
const nameOfSource = (item: Difference): string => `${isOfDuty(item) ? 'Extra duty' : 'Job'} ${item.source}`;

function typeOf({ setting }: Case, item: Difference): DutyType {
  return isOfDuty(item) ? present(setting.dutyCodes.get(item.source), 'an extra duty code').type : 'G';
}

/** What a contract or a recurring extra duty has left to pay. */
function balanceOf(one: Case, item: Difference): Cents {
  const key = [item.schoolYear, one.employee, item.source] as const;
  if (isOfDuty(item)) return (one.now.duty(...key)?.annualAmount ?? 0) - total(one.paidOf(item), ...DUTY_PAY);
  const job = one.now.job(...key);
  return job && isSalaried(job) ? contractOf(job, one.paidOf(item)).balance : 0;
}

/** Who is to be paid what, and why anything is left out. Differences under one code offset one another. */
export function settle(one: Case): Settlement {
  const findings: Finding[] = [...one.passedOver];
  const owed = withinBalances(
    one,
    one.differences.filter((item) => dueOf(item) !== 0),
    findings,
  );
  const codeOf = (item: Difference): string | undefined => one.setting.parameters[CODE_FIELDS[typeOf(one, item)]];
  const proposals: Proposal[] = [];
  for (const differences of Map.groupBy(owed, (item) => codeOf(item) ?? `type ${typeOf(one, item)}`).values()) {
    const [first, amount] = [present(differences[0], 'a difference'), sumOf(differences, dueOf)];
    if (amount < 0) {
      const cause = `The paychecks and retro pay come to ${printedMoney(-amount)} more than today's rates give.`;
      findings.push({
        code: 'RETRO_OVERPAID',
        amount,
        message: `${cause} Nothing is taken back: it is set against any later retro pay.`,
      });
    }
    if (amount <= 0) continue;
    const charges = chargesOf(one, differences);
    const obstacle = obstacleTo(one, charges);
    if (obstacle) findings.push({ ...obstacle, amount });
    else
      proposals.push({
        code: codeOf(first),
        type: typeOf(one, first),
        differences,
        charges: charges ?? [],
        counted: countedOf(one, differences),
      });
  }
  return { ...one, proposals, findings };
}

/** A contract and a duty settle their own balances, so retro pay neither takes from one nor pays more than it holds. */
function withinBalances(one: Case, owed: readonly Difference[], findings: Finding[]): Difference[] {
  const kept = owed.filter((item) => !movesBalance(item));
  for (const own of Map.groupBy(owed.filter(movesBalance), sourceKey).values()) {
    const [first, amount] = [present(own[0], 'a difference'), sumOf(own, dueOf)];
    const balance = balanceOf(one, first);
    if (amount < 0) {
      const cause = `${nameOfSource(first)} has been paid ${printedMoney(-amount)} ahead of today's terms.`;
      findings.push({ code: 'RETRO_PAID_AHEAD', amount, message: `${cause} Any payments that are left take it back.` });
    } else if (amount > 0 && amount > balance) {
      const cause = `${nameOfSource(first)} has only ${printedMoney(Math.max(0, balance))} left to pay.`;
      findings.push({ code: 'RETRO_ABOVE_BALANCE', amount, message: `${cause} Its payoff settles the raise.` });
    } else if (amount > 0) kept.push(...own);
  }
  return kept;
}

function obstacleTo(one: Case, charges: readonly RetroCharge[] | undefined): Finding | undefined {
  const {
    person,
    now,
    setting,
    dates: { chosen },
    failures: [failure],
  } = one;
  if (failure) {
    const cause = `The paycheck of ${printedDate(failure.paidOn)} cannot be worked out at today's rates.`;
    return { code: 'RETRO_UNWORKABLE', message: `${cause} ${failure.message}` };
  }
  if (!chosen) {
    const message = setting.parameters.payDate
      ? `The Pay Date is posted, or is not of frequency ${person.frequency}. Give another, or leave it blank.`
      : 'No pay date is left to pay it on. Add one to pay-dates.csv.';
    return { code: 'NO_PAY_DATE', message };
  }
  if (now.earlier.employeeOn(person, chosen.endDate).payStatus !== 'Active') {
    const cause = `No payroll of ${printedDate(chosen.payDate)} would pay it, since the Pay Status is Inactive.`;
    return { code: 'EMPLOYEE_INACTIVE', message: `${cause} Make it Active, and run retro pay again.` };
  }
  if (!charges)
    return { code: 'NO_DISTRIBUTION', message: 'A job has no distribution. Import one in distributions.csv.' };
  const closed = charges.find(({ account }) => !setting.accounts.get(account)?.active);
  if (!closed || !setting.parameters.validateAccounts) return undefined;
  const cause = `Account ${printedAccount(closed.account)} is inactive.`;
  return { code: 'ACCOUNT_INACTIVE', message: `${cause} Make it active or charge another, and run retro pay again.` };
}

function countedOf(one: Case, differences: readonly Difference[]): Line[] {
  return [...Map.groupBy(differences.filter(movesBalance), sourceKey).values()].map((own): Line => {
    const [item, amount] = [present(own[0], 'a difference'), sumOf(own, dueOf)];
    return isOfDuty(item)
      ? { kind: DUTY_KINDS[typeOf(one, item)], amount, code: item.source, dutyYear: item.schoolYear }
      : { kind: 'standardGross', amount, job: item.source, contractYear: item.schoolYear };
  });
}
