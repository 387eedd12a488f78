import type { Cents } from '@pecan/kernel';
import type { Paycheck, PayrollKey } from '@pecan/payroll';
import type { Line } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';

/** What one commit's paychecks owe under one deduction code. It never changes, and a check pays it whole or not at all. */
export interface Due extends PayrollKey {
  readonly postedIn: number;
  /** The commit of the payroll whose clearing fund holds the liability. */
  readonly calculatedIn: number;
  readonly code: string;
  readonly type: string;
  /** From employees, and from the district. A void or a refund is negative. */
  readonly withheld: Cents;
  readonly contributed: Cents;
}

/** The dues of each commit that stands, so that finding what is owed reads no paychecks. */
export const postedDues = defineCollection<{ readonly commit: number; readonly dues: readonly Due[] }>('posted-dues', [
  'commit',
]);

export const isOwedToVendor = ({ kind }: Line): boolean => kind === 'deduction' || kind === 'employerContribution';

export const sharesOf = ({ kind, amount }: Line): Pick<Due, 'withheld' | 'contributed'> =>
  kind === 'deduction' ? { withheld: amount, contributed: 0 } : { withheld: 0, contributed: amount };

export const centsOf = ({ withheld, contributed }: Pick<Due, 'withheld' | 'contributed'>): Cents =>
  withheld + contributed;

export const dueSubject = ({
  postedIn,
  frequency,
  payDate,
  code,
}: Pick<Due, 'postedIn' | 'code' | keyof PayrollKey>): string => `due/${postedIn}/${frequency}/${payDate}/${code}`;

/** A commit's dues with more of its paychecks added in. */
export function withDuesOf(checks: readonly Paycheck[], before: readonly Due[]): Due[] {
  const dues = before.map((due) => ({ ...due }));
  for (const { payDate, frequency, postedIn, calculatedIn, lines } of checks) {
    for (const line of lines) {
      if (!isOwedToVendor(line)) continue;
      const { code = '', type = '' } = line;
      let due = dues.find(
        (own) => own.code === code && own.type === type && own.calculatedIn === calculatedIn && own.payDate === payDate,
      );
      if (!due)
        dues.push((due = { payDate, frequency, postedIn, calculatedIn, code, type, withheld: 0, contributed: 0 }));
      const { withheld, contributed } = sharesOf(line);
      due.withheld += withheld;
      due.contributed += contributed;
    }
  }
  return dues;
}
