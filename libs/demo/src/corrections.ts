import { type IsoDate, plainMoney, present } from '@pecan/kernel';
import { type Payday, SEMIMONTHLY, workdayBefore } from './calendar';
import { commandOn, importOn, type Task } from './office';
import { hasDental, isPaidByCheck, MONTHLY_DUES, paysDues } from './pay-records';
import { DEDUCTIONS } from './payees';
import { fullName } from './people';
import { accountOf, POSITIONS } from './positions';
import { beforeTimesheets, DAYS_AHEAD, type DemoYear, partWay } from './routine';
import { keyOf } from './staff-records';

const afterPosting = ({ payDate }: Payday): IsoDate => workdayBefore(payDate, DAYS_AHEAD.corrections);

function spoiledCheck({ roster }: DemoYear, payday: Payday): Task[] {
  const { frequency, payDate } = payday;
  const byCheck = roster.everyone.find((person) => person.position.frequency === frequency && isPaidByCheck(person));
  const check = { frequency, payDate, employee: present(byCheck, 'someone paid by check').employee };
  const day = afterPosting(payday);
  return [
    commandOn(day, 'clerk', 'payroll void', { ...check, reason: 'The check was lost in campus mail; payment stopped' }),
    commandOn(day, 'clerk', 'payroll reissue', { ...check, reason: 'Replaces the check that was lost' }),
  ];
}

export function mistakenImport({ roster }: DemoYear, day: IsoDate): Task {
  const deductions = roster.everyone
    .filter(hasDental)
    .map((person) => ({ ...keyOf(person), 'Deduction Code': DEDUCTIONS.dental, Amount: '324.00' }));
  return {
    day,
    async work(office) {
      const { commit } = await office.import('clerk', [{ deductions }], 'Dental premiums from the carrier');
      const reason = 'The dental file had 324.00 for 32.40: a slipped decimal point';
      await office.do('admin', 'undo', { commit, reason });
    },
  };
}

/** Against the semimonthly payroll before the monthly one. */
function missedHours({ calendar, roster }: DemoYear, monthly: Payday): Task {
  const before = calendar.paydaysOf(SEMIMONTHLY).findLast(({ payDate }) => payDate < monthly.payDate);
  const payday = present(before, 'a semimonthly payroll');
  const { employee, position } = roster.holder(POSITIONS.custodian, 5);
  return commandOn(afterPosting(payday), 'clerk', 'payroll issue', {
    ...{ frequency: payday.frequency, payDate: payday.payDate, employee, job: position.job, units: 16 },
    reason: 'Two days were left off the timesheet',
  });
}

function wrongFund({ calendar, roster }: DemoYear, payday: Payday): Task {
  const { employee, campus } = roster.holder(POSITIONS.teacher, 4);
  return commandOn(afterPosting(payday), 'clerk', 'payroll adjust', {
    ...{ employee, fromPayDate: payday.payDate, percent: 25 },
    fromAccount: accountOf('199-11-6119-11', campus, calendar.year),
    toAccount: accountOf('211-11-6119-30', campus, calendar.year),
    reason: 'The time and effort log shows a quarter of the month in Title I reading',
  });
}

/** Dues were taken once more after the member had cancelled. */
function duesRefund({ roster }: DemoYear, taken: Payday, refunded: Payday): Task {
  const person = present(roster.everyone.find(paysDues), 'a member');
  const dues = { ...keyOf(person), 'Deduction Code': DEDUCTIONS.dues };
  const files = {
    deductions: [{ ...dues, 'End Date': taken.payDate }],
    'deduction-refunds': [{ ...dues, 'Pay Date': refunded.payDate, Amount: plainMoney(MONTHLY_DUES) }],
  };
  return importOn(
    beforeTimesheets(refunded),
    'clerk',
    [files],
    `${fullName(person)} had cancelled the association dues`,
  );
}

/** What went wrong and was put right, spread over the monthly payrolls that are paid. */
export function pastCorrections(year: DemoYear, paid: readonly Payday[]): Task[] {
  const [first, second] = paid;
  return [
    ...(first && second ? [duesRefund(year, first, second)] : []),
    missedHours(year, partWay(paid, 0.2)),
    wrongFund(year, partWay(paid, 0.4)),
    ...spoiledCheck(year, partWay(paid, 0.6)),
    mistakenImport(year, beforeTimesheets(partWay(paid, 0.75))),
  ];
}
