import { by, monthOf, printedDate, sumOf } from '@pecan/kernel';
import { total } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { defineReport, type Recap } from '@pecan/reporting';
import {
  campusColumns,
  STAFF_SORTS,
  staffColumns,
  type StaffParameters,
  staffParameters,
  type StaffRow,
} from '@pecan/staff';
import { grossColumn, netColumn } from '../amount-columns';
import { arranged, recapBy, sideBySide, sortParameter, underEachEmployee } from '../arrangement';
import {
  checkColumns,
  type CheckRow,
  checkRow,
  listChecks,
  ofPaychecks,
  payDateColumn,
  payDateRange,
  payHistoryParameters,
  type PaySelection,
} from '../pay-history';

const SORTS = { N: 'by check number', ...STAFF_SORTS };
const KINDS = { Check: 'Checks', Deposit: 'Direct deposits', None: 'No net pay' };

type Asked = PaySelection & Omit<StaffParameters, 'sort'> & { readonly sort: keyof typeof SORTS };

async function checkRows(snapshot: Snapshot, { sort, ...asked }: Asked): Promise<(CheckRow & StaffRow)[]> {
  const rows = await arranged(snapshot, asked, await listChecks(snapshot, asked, checkRow), sort === 'N' ? 'A' : sort);
  if (sort !== 'N') return rows;
  return rows
    .map((row) => ({ ...row, group: `${printedDate(row.payDate)} · ${KINDS[row.paidBy]}` }))
    .sort(
      by(
        (row) => row.payDate + row.paidBy,
        (row) => row.number ?? 0,
      ),
    );
}

function byKindOfPayment(rows: readonly CheckRow[]): Recap {
  return {
    title: 'By kind of payment',
    columns: [
      { name: 'Kind', type: 'text' },
      { name: 'Count', type: 'count', total: true },
      { name: 'Net', type: 'money' },
    ],
    rows: [...Map.groupBy(rows, (row) => KINDS[row.paidBy] + (row.action === 'Void' ? ', void' : ''))]
      .sort(by(([kind]) => kind))
      .map(([kind, own]) => [kind, own.length, sumOf(own, (row) => total(row.totals, 'net'))]),
  };
}

const register = {
  ...ofPaychecks,
  columns: [payDateColumn, ...staffColumns, ...checkColumns, ...campusColumns, grossColumn, netColumn],
  stacks: sideBySide(
    'Ck Nbr',
    'Paid By',
    'Pay Date',
    'Employee Name',
    'Emp Nbr',
    'Pay Campus',
    'Adj Nbr',
    'Type',
    'Net',
  ),
  headline: ['Net'],
};

export const checkRegister = defineReport({
  ...register,
  code: 'check-register',
  title: 'Check Register',
  description: 'Check and reference numbers with their net pay, voids included, to reconcile with the bank',
  needs: 'read pay',
  parameters: { ...payHistoryParameters, sort: sortParameter(SORTS, 'N') },
  rows: checkRows,
  recaps: (rows) => [byKindOfPayment(rows)],
});

export const ytdCheckRegister = defineReport({
  ...register,
  code: 'HRS3400',
  title: 'YTD Check Register',
  description: "Checks, deposits and voids across pay dates, with each employee's total",
  needs: 'read pay',
  parameters: { ...payDateRange, ...staffParameters, sort: sortParameter(SORTS, 'A') },
  async rows(snapshot, asked) {
    const rows = await checkRows(snapshot, asked);
    return asked.sort === 'N' ? rows : underEachEmployee(rows);
  },
  recaps: (rows) => [
    byKindOfPayment(rows),
    recapBy('Month', rows, (row) => monthOf(row.payDate), [grossColumn, netColumn]),
  ],
});
