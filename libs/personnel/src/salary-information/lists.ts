import { printedDate, printedMoney, printedPercent } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import type { Cell, ColumnType, Heading, Recap } from '@pecan/reporting';
import { type Deduction, type DeductionAmount, distribute, OPEN_ENDED } from '@pecan/staff';
import { yesOrNo } from './fields';
import { includes, type Section } from './parameters';
import type { SalaryFile } from './salary-file';

export type ListSection = Exclude<Section, 'Job' | 'Salary'>;

interface List {
  readonly columns: readonly Heading[];
  rows(file: SalaryFile): Cell[][];
}

const headings = (types: Readonly<Record<string, ColumnType>>): Heading[] =>
  Object.entries(types).map(([name, type]) => ({ name, type, total: false }));

const inCents = (amount: DeductionAmount): Cell => (typeof amount === 'number' ? amount : undefined);

/** What the two columns of dollars cannot say. */
function conditionsOf({ amount, employerAmount, beginDate, endDate, totalOwed }: Deduction): string[] {
  return [
    typeof amount === 'object' && `${printedPercent(amount.share)} of pay`,
    typeof employerAmount === 'object' && `district ${printedPercent(employerAmount.share)}`,
    beginDate && `from ${printedDate(beginDate)}`,
    endDate && `to ${printedDate(endDate)}`,
    totalOwed !== undefined && `${printedMoney(totalOwed)} in all`,
  ].flatMap((condition) => condition || []);
}

function duties(isTrsPay: boolean): List {
  return {
    columns: headings({ Duty: 'text', Amount: 'money', Balance: 'money', 'Pymts Left': 'count' }),
    rows: (file) =>
      file.duties
        .filter((duty) => duty.isTrsPay === isTrsPay)
        .map((duty) => [`${duty.code} ${duty.description}`, duty.annualAmount, duty.balance, duty.remaining]),
  };
}

const LISTS: Readonly<Record<ListSection, List>> = {
  'Emergency Contact': {
    columns: headings({ Name: 'text', Relationship: 'text', Phone: 'code', Ext: 'code', Notes: 'text' }),
    rows: ({ emergencyContact: own }) =>
      own ? [[own.name, own.relationship, own.phone, own.extension, own.notes]] : [],
  },
  Budget: {
    columns: headings({ Job: 'code', Account: 'account', Percent: 'code', Amount: 'money' }),
    rows: ({ terms }) =>
      terms.flatMap(({ job, contract, distribution }) => {
        if (!distribution) return [];
        const parts = new Map(distribute(contract?.amount ?? 0, distribution));
        return distribution.rows.map(({ account, share }) => [
          job.job,
          account,
          printedPercent(share),
          parts.get(account),
        ]);
      }),
  },
  'Miscellaneous Pay': duties(false),
  'XTRA Duty': duties(true),
  Deduction: {
    columns: headings({ Deduction: 'text', Amount: 'money', District: 'money', Left: 'count', Cafe: 'code' }),
    rows: ({ deductions }) =>
      deductions.map((own) => [
        [`${own.code} ${own.description}`, ...conditionsOf(own)].join(', '),
        ...[inCents(own.amount), inCents(own.employerAmount)],
        own.payments === OPEN_ENDED ? undefined : own.remaining,
        yesOrNo(own.cafeteria),
      ]),
  },
  Leave: {
    columns: headings({ Type: 'text', Beginning: 'units', Earned: 'units', Used: 'units', Ending: 'units' }),
    rows: ({ leave }) =>
      leave.map((own) => [
        `${own.code} ${own.description}${own.unit === 'Hours' ? ' (hours)' : ''}`,
        ...[own.beginning, own.earned + own.adjusted, own.used, own.ending],
      ]),
  },
  'Specialty Area': {
    columns: headings({ Area: 'text', Years: 'count' }),
    rows: ({ specialties }) =>
      specialties.map(({ code, description = '', years }) => [`${code} ${description}`, years]),
  },
  Bank: {
    columns: headings({ Bank: 'text', Account: 'code', Type: 'code', Amount: 'code' }),
    rows: ({ bankAccounts }) =>
      bankAccounts.map(({ routing, bank, number, type, amount }) => [
        ...[bank ? `${routing} ${bank}` : routing, masked(number), type],
        amount === undefined ? 'The rest' : printedMoney(amount),
      ]),
  },
};

export const LIST_SECTIONS = Object.keys(LISTS) as ListSection[];

/** A section that was not asked for has no rows. */
export function listOf(file: SalaryFile, section: ListSection): Recap {
  const list = LISTS[section];
  return { title: section, columns: list.columns, rows: includes(file.asked, section) ? list.rows(file) : [] };
}
