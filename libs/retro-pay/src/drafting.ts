import { type Drafted, Rows } from '@pecan/importing';
import { counted, indexBy, type IsoDate, type Notice, printedDate, printedMoney, sumOf, warning } from '@pecan/kernel';
import { extraDutyTransmittals, type RetroPayment } from '@pecan/payroll';
import { billets, occupants } from '@pecan/positions';
import { keyText, type Snapshot } from '@pecan/read-store';
import { extraDuties, type Job, jobs, placeOfEmployee } from '@pecan/staff';
import { dueOf } from './differences/difference';
import { giving } from './events';
import { newPayRates } from './pay-rates';
import type { Settlement } from './settlement';

export const amountOf = ({ charges }: RetroPayment): number => sumOf(charges, ({ amount }) => amount);

function paymentsOf({ employee, proposals, earlierPayments }: Settlement, payDate: IsoDate): RetroPayment[] {
  return proposals.map(({ code = '', differences, charges, counted }) => ({
    ...{ payDate, employee, code, charges, counted },
    turn: 1 + earlierPayments.filter((other) => other.payDate === payDate && other.code === code).length,
    items: differences.map((item) => {
      const { paidOn, schoolYear, source, kind } = item;
      return { paidOn, schoolYear, source, kind, amount: dueOf(item) };
    }),
  }));
}

/** Writes an employee's raises and pay rates, and says what of them a clerk should look at. */
function revise(one: Settlement, rows: Rows): Notice[] {
  const place = placeOfEmployee(one.person);
  const notices: Notice[] = [];
  const warn = (code: string, { job }: Job, message: string): void =>
    void notices.push(warning(code, `Job ${job} ${message}`, one.employee));
  const revised = new Map<Job, Job>();
  for (const { offer, job, duty } of one.raises) {
    rows.put(occupants, offer.occupant, place);
    rows.put(billets, offer.billet, place);
    if (duty) rows.put(extraDuties, duty.raised, place);
    if (job) revised.set(job.raised, job.raised);
    if (job?.old.dockRate !== undefined)
      warn(
        'DOCK_RATE_KEPT',
        job.old,
        `keeps its own Dock Rate of ${job.old.dockRate}. Change it if it follows the pay.`,
      );
  }
  for (const { job, payRate } of newPayRates(one)) {
    if (payRate !== undefined) revised.set(job, { ...job, payRate, catchUp: undefined });
    else
      warn(
        'PAY_RATE_KEPT',
        job,
        'has a change waiting, so it keeps its pay rate. Its last payments are lower by the retro pay.',
      );
  }
  for (const job of revised.values()) rows.put(jobs, job, place);
  return notices;
}

/** The transmittals, with the records that change beside them. */
export async function drafted(
  snapshot: Snapshot,
  settlements: readonly Settlement[],
  payDate: IsoDate,
): Promise<Drafted> {
  const waiting = indexBy(await snapshot.find(extraDutyTransmittals, { payDate }), (one) =>
    keyText([one.employee, one.code]),
  );
  const rows = new Rows();
  const payments = settlements.flatMap((one) => {
    const own = paymentsOf(one, payDate);
    for (const { employee, code, charges } of own) {
      const held = waiting.get(keyText([employee, code]))?.rows ?? [];
      const transmittal = { payDate, employee, code, rows: [...held, ...charges] };
      rows.put(extraDutyTransmittals, transmittal, placeOfEmployee(one.person));
    }
    return own;
  });
  const notices = settlements.flatMap((one) => [
    ...one.findings.map(({ code, message }) => warning(code, message, one.employee)),
    ...revise(one, rows),
  ]);
  const staff = counted(new Set(payments.map(({ employee }) => employee)).size, 'employee');
  const paying = `Retro pay of ${printedMoney(sumOf(payments, amountOf))} for ${staff}, to be paid on ${printedDate(payDate)}`;
  const raises = sumOf(settlements, (one) => one.raises.length);
  return {
    files: [rows],
    events: () => payments.flatMap(giving),
    notices,
    summary: `${payments.length > 0 ? paying : 'No retro pay'}${raises > 0 ? `, and ${counted(raises, 'new rate')}` : ''}`,
    unchanged: 'There is no retro pay to give',
  };
}
