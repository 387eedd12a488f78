import { FREQUENCIES, type Frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import { pendingEntries } from '@pecan/finance';
import { by, counted, distinct, groupBy, type IsoDate, plusDays, printedDate, Refusal, sumOf } from '@pecan/kernel';
import { defineQuery, type Given, type View } from '@pecan/ledger';
import {
  lastOfTheirLine,
  paychecks,
  type Payroll,
  payrollName,
  payrolls,
  TRANSMITTALS,
  unsentChecks,
} from '@pecan/payroll';
import { draftWarnings, loadRates } from '@pecan/rates';
import type { Group, Snapshot } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import { requestsIn } from './approvals';

/** Something to see to, and the command that does. */
export interface Attention {
  readonly code: string;
  readonly message: string;
  readonly isUrgent?: boolean;
  readonly command?: string;
  readonly given?: Given;
}

const DATES_AHEAD = 3;
/** A district that moves in mid-year has earlier pay dates that it will never run. */
const OVERDUE_DAYS = 45;

/** The pay dates after each frequency's last regular payroll that have no payroll. */
export async function datesToRun(snapshot: Snapshot, today: IsoDate): Promise<PayDate[]> {
  const posted = await snapshot.find(payrolls);
  return [...groupBy(await snapshot.find(payDates), (row) => row.frequency)].flatMap(([frequency, dates]) => {
    const own = posted.filter((payroll) => payroll.frequency === frequency);
    const last = own.findLast(({ run }) => run === 'regular')?.payDate;
    const open = dates.filter(({ payDate }) => payDate > (last ?? '') && !own.some((run) => run.payDate === payDate));
    const recent = open.filter(({ payDate }) => payDate >= plusDays(today, -OVERDUE_DAYS));
    return last || recent.length === 0 ? open : recent;
  });
}

async function afterPosting(pay: Snapshot, payroll: Payroll): Promise<Attention[]> {
  const { payDate, frequency, failures } = payroll;
  const given = { frequency, payDate };
  const name = payrollName(payroll, payroll.run);
  const found: Attention[] = [];
  if (failures > 0) {
    const message = `The ${name} left ${counted(failures, 'employee')} unpaid.`;
    found.push({ code: 'UNPAID', message, isUrgent: true, command: 'payroll run', given: { ...given, unpaid: true } });
  }
  const unsent = (await unsentChecks(pay, given)).length;
  if (unsent > 0) {
    const message = `The ${name} has ${counted(unsent, 'deposit')} in no bank file.`;
    found.push({ code: 'NO_BANK_FILE', message, isUrgent: true, command: 'payroll ach', given });
  }
  for (const employee of distinct(
    (await pay.find(paychecks, { ...given, action: 'Void' })).map((one) => one.employee),
  )) {
    for (const { name: whose, adjNbr } of lastOfTheirLine(await pay.find(paychecks, { ...given, employee }), 'void')) {
      const message = `The paycheck of ${whose} for ${printedDate(payDate)} is void, and not reissued.`;
      found.push({ code: 'NOT_REISSUED', message, command: 'payroll reissue', given: { ...given, employee, adjNbr } });
    }
  }
  return found;
}

async function newestPayrolls(pay: Snapshot): Promise<Payroll[]> {
  return [...groupBy(await pay.find(payrolls), (payroll) => payroll.frequency).values()].flatMap((own) =>
    own.slice(-1),
  );
}

/** It reads every paycheck of those payrolls, so ask for it through `Snapshot.remember`. */
async function afterNewestPayrolls(pay: Snapshot): Promise<{ newest: Payroll; found: readonly Attention[] }[]> {
  const all = [];
  for (const newest of await newestPayrolls(pay)) all.push({ newest, found: await afterPosting(pay, newest) });
  return all;
}

async function beforeRunning(snapshot: Snapshot, next: PayDate, today: IsoDate): Promise<Attention[]> {
  const { frequency, payDate } = next;
  const late = {
    code: 'OVERDUE',
    message: `The ${payrollName(next)} is past its date, and not posted.`,
    isUrgent: true,
  };
  const found: Attention[] =
    payDate < today ? [{ ...late, command: 'payroll run', given: { frequency, payDate } }] : [];
  const { calendarYear, trsYear } = periodsOf(next);
  try {
    const drafts = draftWarnings(await loadRates(snapshot, calendarYear, trsYear));
    return [...found, ...drafts.map(({ code, message }) => ({ code, message }))];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `There are no rates yet for the ${payrollName(next)}. Import that year's tax and TRS tables.`;
    return [...found, { code: error.code, message, isUrgent: true, command: 'import' }];
  }
}

export const overview = defineQuery({
  name: 'overview',
  description: 'The next pay dates, and what needs attention',
  needs: 'read tables',
  parameters: {},
  async answer(view) {
    const { snapshot, today } = view;
    const open = groupBy(await datesToRun(snapshot, today), (row) => row.frequency);
    const attention: Attention[] = (await requestsIn(view)).map(({ request, askedBy, summary }) => ({
      ...{ code: 'APPROVAL', isUrgent: true, command: 'approval approve', given: { request } },
      message: `${askedBy} asks for approval. ${summary}.`,
    }));
    const pay = view.within('read pay');
    for (const { newest, found } of (await pay?.remember(afterNewestPayrolls)) ?? []) {
      attention.push(...found);
      const message = `No ${FREQUENCIES[newest.frequency].name.toLowerCase()} pay date is left to run. Add next year's.`;
      if (!open.has(newest.frequency)) attention.push({ code: 'NO_PAY_DATES', message, command: 'import' });
    }
    for (const [next] of open.values())
      if (next && pay) attention.push(...(await beforeRunning(snapshot, next, today)));
    const journals = (await view.within('read finance')?.sum(pendingEntries, { by: ['journalId'], sum: [] })) ?? [];
    if (journals.length > 0) {
      const message = `${counted(journals.length, 'journal is', 'journals are')} not yet interfaced to Finance.`;
      attention.push({ code: 'JOURNALS_PENDING', message, command: 'finance interface', given: { all: true } });
    }

    const next = [];
    for (const date of [...open.values()].flatMap((dates) => dates.slice(0, DATES_AHEAD)))
      next.push({ ...date, transmittals: await transmittalsOn(view, date.payDate, date.frequency) });
    return {
      today,
      payDates: next.sort(by((date) => date.payDate)),
      attention: [...groupBy(attention, (item) => item.message).values()]
        .flatMap((alike) => alike.slice(0, 1))
        .sort(by((item) => (item.isUrgent ? 0 : 1))),
    };
  },
});

async function transmittalsOn(view: View, payDate: IsoDate, frequency: Frequency): Promise<number | undefined> {
  const snapshot = view.within('read transmittals');
  if (!snapshot) return undefined;
  const groups: Group[] = [];
  for (const table of TRANSMITTALS)
    groups.push(...(await snapshot.sum(table, { where: { payDate }, by: ['employee'], sum: [] })));
  const people = await snapshot.getEach(
    employees,
    groups.map((group) => group.by),
  );
  return sumOf(groups.keys(), (at) => (people[at]?.frequency === frequency ? (groups[at]?.count ?? 0) : 0));
}
