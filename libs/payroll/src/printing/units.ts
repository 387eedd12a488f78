import { dollars, exact, roundDollars, sumOf, type Thousandths, withThousands } from '@pecan/kernel';
import type { Kind } from '@pecan/postings';
import type { Paycheck } from '../paycheck';
import type { StatementLine } from './statement-lines';

/** The units behind a kind of pay, and how many times the job's rate they usually earn. */
const WORKED: Partial<Record<Kind, { readonly units: readonly Kind[]; readonly factor: string }>> = {
  unitPay: { units: ['regularHours', 'regularDays'], factor: '1' },
  overtime: { units: ['overtimeHours'], factor: '1.5' },
};

export interface Worked {
  readonly units?: Thousandths;
  readonly rate?: string;
}

/** The job's own rate where it gives the amount. Otherwise, as for a salaried job's overtime, what a unit came to. */
export function workedFor({ kind, code, current }: StatementLine, { lines, jobs }: Paycheck): Worked {
  const worked = WORKED[kind];
  const units = sumOf(lines, (line) => (line.job === code && worked?.units.includes(line.kind) ? line.amount : 0));
  if (!worked || units === 0) return {};
  const count = exact(units).dividedBy(1000);
  const usual = exact(jobs.find(({ job }) => job === code)?.rate ?? 0).times(worked.factor);
  const rate =
    roundDollars(usual.times(count)) === current ? usual : dollars(current).dividedBy(count).toDecimalPlaces(3);
  return { units, rate: withThousands(rate.toFixed(Math.max(2, rate.decimalPlaces()))) };
}
