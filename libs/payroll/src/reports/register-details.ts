import { deductionCodes, extraDutyCodes, jobCodes } from '@pecan/district';
import { by, type Cents, counted, indexBy, plainUnits, printedAccount, printedDate, sumOf } from '@pecan/kernel';
import { leaveTypes } from '@pecan/leave';
import { EARNINGS, type Kind, type Line } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import type { Detail, Recap } from '@pecan/reporting';
import type { Paycheck } from '../paycheck';
import { DUTY_KINDS } from './amount-columns';

/** A deduction on a paycheck. Dependent care past the limit is a second one. */
export interface DeductionItem {
  readonly text: string;
  readonly overLimit: boolean;
  readonly employee: Cents;
  readonly employer: Cents;
}

type Item = Detail['items'][number];
type Names = (code: string | undefined) => string;

const PAY: ReadonlySet<Kind> = new Set(EARNINGS);
const PAY_WORDS: Partial<Record<Kind, string>> = {
  overtime: ' overtime',
  dock: ' dock',
  absenceRefund: ' absence refund',
  leavePayout: ' leave payout',
};

/** Puts a paycheck's lines into words, with the descriptions that the codes had at the report's commit. */
export class Wording {
  private constructor(
    readonly job: Names,
    readonly duty: Names,
    readonly deduction: Names,
    private readonly leaveType: Names,
  ) {}

  static async load(snapshot: Snapshot): Promise<Wording> {
    const names = async <R extends { code: string; description: string }>(table: Table<R>): Promise<Names> => {
      const known = indexBy(await snapshot.find(table), (row) => row.code);
      return (code = '') => `${code} ${known.get(code)?.description ?? ''}`.trim();
    };
    return new Wording(
      await names(jobCodes),
      await names(extraDutyCodes),
      await names(deductionCodes),
      await names(leaveTypes),
    );
  }

  jobs({ lines, jobs, action }: Paycheck): Item[] {
    return lines
      .filter((line) => PAY.has(line.kind))
      .map(({ kind, job, code, account = '', amount }) => {
        const left =
          kind === 'standardGross' && action !== 'Void'
            ? jobs.find((paid) => paid.job === job)?.remainingPayments
            : undefined;
        const what = code && DUTY_KINDS.includes(kind) ? this.duty(code) : this.job(job) + (PAY_WORDS[kind] ?? '');
        const text = [what, left === undefined ? '' : `${counted(left, 'payment')} left`, printedAccount(account)];
        return { text: text.filter(Boolean).join(', '), cents: kind === 'dock' ? -amount : amount };
      });
  }

  leave({ lines }: Paycheck): Item[] {
    return lines
      .filter(({ kind }) => kind === 'leaveUsed' || kind === 'leaveDocked')
      .map(({ kind, code, amount, date = '' }) => ({
        text: `${this.leaveType(code)}, ${printedDate(date)}: ${plainUnits(amount)} ${kind === 'leaveUsed' ? 'used' : 'docked'}`,
      }));
  }

  deductions({ lines }: Paycheck): DeductionItem[] {
    const own = lines.filter(
      ({ kind, code }) => code && (kind === 'deduction' || kind === 'employerContribution' || kind === 'incomeTax'),
    );
    const textOf = ({ kind, code, overLimit }: Line): string =>
      this.deduction(code) + (overLimit ? ', taxable part' : kind === 'incomeTax' ? ', in income tax' : '');
    return [...Map.groupBy(own, textOf)].sort(by(([text]) => text)).map(([text, parts]) => ({
      text,
      overLimit: parts.some((line) => line.overLimit),
      employee: sumOf(parts, (line) => (line.kind === 'employerContribution' ? 0 : line.amount)),
      employer: sumOf(parts, (line) => (line.kind === 'employerContribution' ? line.amount : 0)),
    }));
  }
}

export function deductionDetails(items: readonly DeductionItem[]): Detail[] {
  const line = (label: string, who: 'employee' | 'employer', overLimit: boolean): Detail => ({
    label,
    items: items
      .filter((item) => item[who] !== 0 && item.overLimit === overLimit)
      .map((item) => ({ text: item.text, cents: item[who] })),
  });
  return [
    line('Deductions', 'employee', false),
    line('Deductions', 'employee', true),
    line('District pays', 'employer', false),
    line('District pays', 'employer', true),
  ];
}

export function deductionRecap(items: readonly DeductionItem[]): Recap {
  return {
    title: 'Deductions by code',
    columns: [
      { name: 'Deduction', type: 'text' },
      { name: 'Employee', type: 'money' },
      { name: 'District', type: 'money' },
    ],
    rows: [...Map.groupBy(items, (item) => item.text)]
      .sort(by(([text]) => text))
      .map(([text, own]) => [text, sumOf(own, (item) => item.employee), sumOf(own, (item) => item.employer)]),
  };
}
