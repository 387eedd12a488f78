import { addTo, type Cents, distinct } from '@pecan/kernel';
import type { Line, YearToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Recap } from '@pecan/reporting';
import { jobs } from '@pecan/staff';
import { type JobPaid, paychecks } from '../../paycheck';
import { payrolls } from '../../payroll';
import { amount, amountsNamed } from '../amount-columns';
import { sumOfColumn } from '../arrangement';

const PARTS = [
  'Contract Pay',
  'Non-Contract Pay',
  'Employer Insurance',
  'Employer Annuity',
  'Employer 457',
  'Employer Dependent Care',
  'Employer Misc',
] as const;
type Part = (typeof PARTS)[number];

const CONTRIBUTIONS: Readonly<Record<string, Part>> = {
  ...{ AC: 'Employer Insurance', HI: 'Employer Insurance', HS: 'Employer Insurance', LI: 'Employer Insurance' },
  ...{ TC: 'Employer Insurance', TI: 'Employer Insurance', DC: 'Employer Dependent Care' },
  ...{ AN: 'Employer Annuity', A3: 'Employer Annuity', R1: 'Employer Annuity' },
  ...{ D1: 'Employer 457', D2: 'Employer 457', R2: 'Employer 457' },
};

function partOf({ kind, job, type = '' }: Line, paid: readonly JobPaid[]): Part | undefined {
  if (kind === 'employerContribution') return CONTRIBUTIONS[type] ?? 'Employer Misc';
  if (kind !== 'standardGross' && kind !== 'unitPay') return undefined;
  return paid.find((one) => one.job === job)?.payType === 1 ? 'Contract Pay' : 'Non-Contract Pay';
}

interface Detailed extends YearToDate {
  readonly accrualCodes: string;
  /** Absent unless it was asked for. */
  readonly parts?: ReadonlyMap<Part, Cents>;
}

const keyOf = (year: number | undefined, employee: string): string => `${year ?? ''} ${employee}`;

async function loadParts(
  snapshot: Snapshot,
  year: readonly number[],
  employee?: readonly string[],
): Promise<Map<string, Map<Part, Cents>>> {
  const parts = new Map<string, Map<Part, Cents>>();
  const runs = await snapshot.find(payrolls, { 'periods.schoolYear': year });
  for (const payDate of distinct(runs.map((run) => run.payDate))) {
    for (const check of await snapshot.find(paychecks, { payDate, employee })) {
      const key = keyOf(check.periods.schoolYear, check.employee);
      const own = parts.getOrInsertComputed(key, () => new Map());
      for (const line of check.lines) {
        const part = partOf(line, check.jobs);
        if (part) addTo(own, part, line.amount);
      }
    }
  }
  return parts;
}

/** The running totals do not keep pay by pay type or contributions by plan, so a breakdown reads the year's paychecks. */
export async function withDetails<T extends YearToDate>(
  snapshot: Snapshot,
  rows: readonly T[],
  { employee, breakdown }: { readonly employee?: readonly string[]; readonly breakdown: boolean },
): Promise<(T & Detailed)[]> {
  const years = distinct(rows.map((row) => row.year));
  const jobsOf = Map.groupBy(await snapshot.find(jobs, { schoolYear: years, employee }), (job) =>
    keyOf(job.schoolYear, job.employee),
  );
  const parts = breakdown ? await loadParts(snapshot, years, employee) : undefined;
  return rows.map((row) => {
    const key = keyOf(row.year, row.employee);
    const accrualCodes = distinct((jobsOf.get(key) ?? []).flatMap((job) => job.accrualCode ?? [])).join(' ');
    return { ...row, accrualCodes, parts: parts && (parts.get(key) ?? new Map<Part, Cents>()) };
  });
}

const figures: readonly Column<Detailed>[] = [
  amount('Accrued FICA', 'FICA Accru', 'accruedFica'),
  amount('Accrued Employer Care', 'Accru Care', 'accruedEmployerCare'),
  amount('Accrued Grant Deposit', 'A Fed Dep', 'accruedGrantDeposit'),
  amount('Accrued Grant Care', 'A Fed Care', 'accruedGrantCare'),
  amount('New Member', 'New TRS', 'newMember'),
  amount('Pension Surcharge', 'Ret Pensn', 'pensionSurcharge'),
  amount('Care Surcharge', 'Care Surc', 'careSurcharge'),
  ...PARTS.map((name): Column<Detailed> => ({
    name,
    type: 'money',
    value: ({ parts }) => parts && (parts.get(name) ?? 0),
  })),
];

export const detailColumns: readonly Column<Detailed>[] = [
  { name: 'Accrual Code', type: 'code', value: (row) => row.accrualCodes },
  ...figures,
];

const UNPRINTED = [...figures, ...amountsNamed('Taxable Allowance', 'Non-Taxable Allowance')];

/** The figures that have no column on paper, where they are not zero. */
export function unprinted(rows: readonly Detailed[]): { text: string; cents: Cents }[] {
  return UNPRINTED.map((column) => ({ text: column.name, cents: sumOfColumn(rows, column) })).filter(
    ({ cents }) => cents !== 0,
  );
}

export function districtTotals(rows: readonly Detailed[]): Recap {
  return {
    title: 'Within those totals',
    columns: [
      { name: 'Figure', type: 'text' },
      { name: 'Amount', type: 'money', total: false },
    ],
    rows: unprinted(rows).map(({ text, cents }) => [text, cents]),
  };
}
