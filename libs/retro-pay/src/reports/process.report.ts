import { distinct, fundOf, type IsoDate, printedDate, sumOf } from '@pecan/kernel';
import {
  extraDutyTransmittals,
  lastOfTheirLine,
  paychecks,
  payrolls,
  recapBy,
  type RetroCharge,
  type RetroPayment,
} from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { type Column, defineReport } from '@pecan/reporting';
import { staffColumns, type StaffRow } from '@pecan/staff';
import type { Finding } from '../finding';
import type { Settlement } from '../settlement';
import { loadSettlements, RETRO_REPORT } from './shared';

type Status = 'Paid' | 'Waiting' | 'Not paid';

/** Not paid is a transmittal whose payroll has gone by without it, or whose check is void. */
async function loadStatuses(snapshot: Snapshot, staff: readonly Settlement[]): Promise<(one: RetroPayment) => Status> {
  const paid = new Set<string>();
  const passed = new Set<string>();
  const frequencies = new Map(staff.map(({ employee, person }) => [employee, person.frequency]));
  for (const [payDate, own] of Map.groupBy(
    staff.flatMap((one) => one.earlierPayments),
    (payment) => payment.payDate,
  )) {
    const checks = await snapshot.find(paychecks, { payDate, employee: distinct(own.map(({ employee }) => employee)) });
    for (const history of Map.groupBy(checks, (check) => check.employee).values())
      for (const id of lastOfTheirLine(history, 'standing').flatMap((check) => check.transmittals)) paid.add(id);
    for (const { frequency } of await snapshot.find(payrolls, { payDate, run: ['regular', 'supplemental'] }))
      passed.add(`${payDate} ${frequency}`);
  }
  return ({ payDate, employee, code }) => {
    if (paid.has(subjectOf(extraDutyTransmittals, [payDate, employee, code]))) return 'Paid';
    return passed.has(`${payDate} ${frequencies.get(employee)}`) ? 'Not paid' : 'Waiting';
  };
}

function unpaid({ payDate, charges }: RetroPayment): Finding {
  const cause = `No standing check pays the retro transmittal of ${printedDate(payDate)}.`;
  return {
    code: 'RETRO_NOT_PAID',
    amount: sumOf(charges, ({ amount }) => amount),
    message: `${cause} Reissue or run that check, or remove the transmittal and run retro pay again.`,
  };
}

export const errorListing = defineReport({
  ...RETRO_REPORT,
  code: 'retro-errors',
  title: 'Retro Pay Process Error Listing',
  description: 'Who is left out of retro pay or has been paid too much, and retro pay that no check has paid',
  rowName: 'error',
  async rows(snapshot, parameters): Promise<(StaffRow & Finding)[]> {
    const staff = await loadSettlements(snapshot, parameters);
    const statusOf = await loadStatuses(snapshot, staff);
    return staff.flatMap(({ person, findings, earlierPayments }) =>
      [...findings, ...earlierPayments.filter((one) => statusOf(one) === 'Not paid').map(unpaid)].map((finding) => ({
        person,
        ...finding,
      })),
    );
  },
  columns: [
    ...staffColumns,
    { name: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Amount', type: 'money', total: false, value: (row) => row.amount },
    { name: 'Message', type: 'text', value: (row) => row.message },
  ],
});

interface TransmittalRow extends StaffRow, RetroCharge {
  readonly payDate?: IsoDate;
  readonly code?: string;
  readonly type?: string;
  readonly status: string;
}

const amountColumn: Column<TransmittalRow> = {
  name: 'Amount',
  type: 'money',
  strong: true,
  value: (row) => row.amount,
};

export const transmittalsReport = defineReport({
  ...RETRO_REPORT,
  code: 'retro-transmittals',
  title: 'Retro Pay Processing Payroll Transmittals',
  description: 'The extra duty transmittals that retro pay has made, and those that it would make now',
  rowName: 'line',
  async rows(snapshot, parameters): Promise<TransmittalRow[]> {
    const staff = await loadSettlements(snapshot, parameters);
    const statusOf = await loadStatuses(snapshot, staff);
    return staff.flatMap(({ person, setting, dates, earlierPayments, proposals }) => {
      const made = earlierPayments
        .filter(({ payDate }) => payDate === (parameters.payDate ?? payDate))
        .map((payment) => ({ ...payment, status: statusOf(payment) }));
      const toMake = proposals.map((proposal) => ({ ...proposal, payDate: dates.chosen?.payDate, status: 'Proposed' }));
      return [...made, ...toMake].flatMap(({ payDate, code, status, charges }) => {
        const type = code === undefined ? undefined : setting.dutyCodes.get(code)?.type;
        return charges.map((charge) => ({ person, payDate, code, type, status, ...charge }));
      });
    });
  },
  identity: ['Emp Nbr', 'Pay Date', 'Extra Duty Code', 'Account Code'],
  headline: ['Amount'],
  columns: [
    ...staffColumns,
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Extra Duty Code', short: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Type', type: 'code', value: (row) => row.type },
    { name: 'TRS Pay', type: 'code', value: ({ type }) => type && (type === 'G' || type === 'S' ? 'Y' : 'N') },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Status', type: 'text', value: (row) => row.status },
    amountColumn,
  ],
  recaps: (rows) => [
    recapBy('Code and Status', rows, ({ code = 'No code', status }) => `${code}, ${status}`, [amountColumn]),
    recapBy('Fund', rows, ({ account }) => fundOf(account), [amountColumn]),
  ],
});
