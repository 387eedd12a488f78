import { extraDutyCode, extraDutyCodes } from '@pecan/district';
import { type AccountCode, by, type Cents, defaulted, indexBy, optional, sumOf, types } from '@pecan/kernel';
import type { Kind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { campusColumns, STAFF_SORTS, staffColumns } from '@pecan/staff';
import { DUTY_KINDS } from '../amount-columns';
import { arranged, recapBy, refuseUnknown, sideBySide, sortParameter } from '../arrangement';
import { calculationsOf, headOf, listed } from '../items';
import {
  checkColumns,
  type CheckHead,
  ofPaychecks,
  payDateColumn,
  payHistoryParameters,
  type PaySelection,
} from '../pay-history';

interface DutyPaid extends CheckHead {
  readonly code: string;
  readonly description?: string;
  readonly type: string;
  readonly expense373: boolean;
  readonly account?: AccountCode;
  readonly cents: Cents;
}

const ALLOWANCES: Partial<Record<Kind, string>> = { taxableAllowance: 'B', nonTaxableAllowance: 'T' };

async function* dutiesPaid(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<DutyPaid> {
  for await (const { checks, records } of calculationsOf(snapshot, asked)) {
    const duties = indexBy(await records.find(extraDutyCodes), (row) => row.code);
    for (const check of checks) {
      const own = check.lines.filter(({ kind }) => DUTY_KINDS.includes(kind));
      const parts = Map.groupBy(own, ({ code, account, kind }) => [code, account, kind].join());
      for (const [, lines] of [...parts].sort(by(([key]) => key))) {
        const { code = '', account, kind = 'extraDuty' } = lines[0] ?? {};
        const { description, type = 'G', expense373 = false } = duties.get(code) ?? {};
        const cents = sumOf(lines, (line) => line.amount);
        yield { ...headOf(check), code, description, type: ALLOWANCES[kind] ?? type, expense373, account, cents };
      }
    }
  }
}

const titleOf = ({ code, description = '' }: DutyPaid): string => `${code} ${description}`;
const paid: Column<DutyPaid> = {
  name: 'Extra Duty',
  short: 'Amount',
  type: 'money',
  strong: true,
  value: (row) => row.cents,
};

export const extraDutyReport = defineReport({
  code: 'extra-duty',
  title: 'Pay Info Extra Duty S-Type',
  description: 'Stipends and allowances that were paid, by code and account: type S unless another is asked for',
  needs: 'read pay',
  rowName: 'payment',
  parameters: {
    ...payHistoryParameters,
    sort: sortParameter({ ...STAFF_SORTS, E: 'by extra duty code' }, 'A'),
    type: defaulted('Type', types.choice(['S', 'G', 'B', 'T', 'All']), 'S', 'of the extra duty code'),
    extraDutyCode: optional('Extra Duty Code', types.listOf(extraDutyCode)),
  },
  async rows(snapshot, { sort, type, extraDutyCode: codes, ...asked }) {
    await refuseUnknown(snapshot, extraDutyCodes, codes);
    const wanted = (await listed(dutiesPaid(snapshot, asked))).filter(
      (duty) => (type === 'All' || duty.type === type) && (codes?.includes(duty.code) ?? true),
    );
    return arranged(snapshot, asked, wanted, sort === 'E' ? titleOf : sort);
  },
  identity: [...ofPaychecks.identity, 'Extra Duty Code', 'Account Code'],
  source: ofPaychecks.source,
  columns: [
    payDateColumn,
    ...staffColumns,
    ...checkColumns,
    ...campusColumns,
    { name: 'Extra Duty Code', short: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Duty Type', type: 'code', value: (row) => row.type },
    { name: 'Expense 373', short: '373', type: 'code', value: (row) => (row.expense373 ? 'Y' : 'N') },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    paid,
  ],
  stacks: sideBySide(
    'Employee Name',
    'Emp Nbr',
    'Pay Date',
    'Type',
    'Extra Duty Code',
    'Description',
    'Duty Type',
    'Expense 373',
    'Account Code',
    'Extra Duty',
  ),
  headline: ['Extra Duty'],
  recaps: (rows) => [recapBy('Extra Duty Code', rows, titleOf, [paid])],
});
