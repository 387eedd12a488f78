import { FREQUENCIES, type Frequency, type PayDate, payDates } from '@pecan/district';
import { pendingEntries } from '@pecan/finance';
import { by, counted, distinct, type IsoDate, plusDays, sumOf } from '@pecan/kernel';
import { defineQuery, type View } from '@pecan/ledger';
import { openPayrolls, payrollName, payrolls, TRANSMITTALS } from '@pecan/payroll';
import type { Group, Snapshot } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import { requestsIn } from './approvals';
import { afterPayrolls, type Attention, beforeRunning } from './attention';

const DATES_AHEAD = 3;
/** A district that moves in mid-year has earlier pay dates that it will never run. */
const OVERDUE_DAYS = 45;

/** The pay dates with no payroll: each after a frequency's last, and any regular one skipped since its first. */
export async function datesToRun(snapshot: Snapshot, today: IsoDate): Promise<PayDate[]> {
  const posted = await snapshot.find(payrolls);
  return [...Map.groupBy(await snapshot.find(payDates), (row) => row.frequency)].flatMap(([frequency, dates]) => {
    const own = posted.filter((payroll) => payroll.frequency === frequency);
    const regular = own.filter(({ run }) => run === 'regular');
    const [first = '', last = ''] = [regular[0]?.payDate, regular.at(-1)?.payDate];
    const open = dates.filter(
      ({ payDate, run }) =>
        payDate > (run === 'Regular' ? first : last) &&
        !(run === 'Regular' ? regular : own).some((one) => one.payDate === payDate),
    );
    const recent = open.filter(({ payDate }) => payDate >= plusDays(today, -OVERDUE_DAYS));
    return last || recent.length === 0 ? open : recent;
  });
}

export const overview = defineQuery({
  name: 'overview',
  description: 'The next pay dates, and what needs attention',
  needs: 'read tables',
  parameters: {},
  async answer(view) {
    const { snapshot, today } = view;
    const open = Map.groupBy(await datesToRun(snapshot, today), (row) => row.frequency);
    const attention: Attention[] = (await requestsIn(view)).map(({ request, askedBy, summary }) => ({
      ...{ code: 'APPROVAL', isUrgent: true, command: 'approval approve', given: { request } },
      message: `${askedBy} asks for approval. ${summary}.`,
    }));
    const pay = view.within('read pay');
    // What a whole payroll leaves to do is for those who see all of it.
    for (const item of (await pay?.remember(afterPayrolls)) ?? [])
      if (item.given?.employee !== undefined || view.pass.covers('read pay', item.given ?? {})) attention.push(item);
    for (const { frequency, payDate, openedBy } of (await pay?.find(openPayrolls)) ?? []) {
      const message = `The ${payrollName({ frequency, payDate })} is open: ${openedBy} began it, and it is not posted.`;
      attention.push({ code: 'PAYROLL_OPEN', message, command: 'payroll run', given: { frequency, payDate } });
    }
    for (const frequency of distinct((await pay?.find(payrolls))?.map((payroll) => payroll.frequency) ?? [])) {
      const message = `No ${FREQUENCIES[frequency].name.toLowerCase()} pay date is left to run. Add next year's.`;
      if (!open.has(frequency)) attention.push({ code: 'NO_PAY_DATES', message, command: 'import' });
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
      attention: [...Map.groupBy(attention, (item) => item.message).values()]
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
