import { workersCompCodes } from '@pecan/district';
import { loadEntries } from '@pecan/finance';
import { addTo, type Cents, fundOf, indexBy, objectOf, printedPercent } from '@pecan/kernel';
import { EARNINGS, type Kind, type Line } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Job, jobs } from '@pecan/staff';
import type { Paycheck } from '../../paycheck';
import { calculationsOf, headOf, type Item } from '../items';
import type { PaySelection } from '../pay-history';

type Figure = 'gross' | 'overtime' | 'workersCompWages' | 'workersComp' | `${'gross' | 'workersComp'} ${string}`;

/** A paycheck's pay in one class. The gross and the premium are also kept by fund, as `gross 199`. */
export interface Premium extends Item<Figure> {
  /** Empty for the pay of a job that has no class. */
  readonly code: string;
  readonly description?: string;
  /** As it was when the paycheck was worked. */
  readonly rate?: string;
}

const PAY: ReadonlySet<Kind> = new Set(EARNINGS);
const isPremium = ({ kind }: Line): boolean => kind === 'workersCompWages' || kind === 'workersComp';

/** Only a contract's own lines name its year. Other pay goes by the newest record of that job that has begun. */
function classOf(line: Line, check: Paycheck, own: readonly Job[], periodEnd: string): string {
  if (isPremium(line)) return line.code ?? '';
  const year = line.contractYear ?? check.lines.find((other) => other.job === line.job)?.contractYear;
  const held = own.filter(({ job, schoolYear }) => job === line.job && (year ?? schoolYear) === schoolYear);
  return (held.findLast(({ beginDate }) => beginDate <= periodEnd) ?? held[0])?.workersComp ?? '';
}

function totalsOf(lines: readonly Line[]): Premium['totals'] {
  const sums = new Map<Figure, Cents>();
  for (const { kind, amount, account } of lines) {
    const figure = kind === 'workersCompWages' || kind === 'workersComp' ? kind : 'gross';
    const cents = kind === 'dock' ? -amount : amount;
    addTo(sums, figure, cents);
    if (kind === 'overtime') addTo(sums, kind, cents);
    if (account && figure !== 'workersCompWages') addTo<Figure>(sums, `${figure} ${fundOf(account)}`, cents);
  }
  return Object.fromEntries(sums);
}

export async function* premiums(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Premium> {
  for await (const { payroll, checks, employee, records } of calculationsOf(snapshot, asked)) {
    const classes = indexBy(await records.find(workersCompCodes), (row) => row.code);
    const held = Map.groupBy(await records.find(jobs, { employee }), (job) => job.employee);
    for (const check of checks) {
      const own = held.get(check.employee) ?? [];
      const lines = check.lines.filter((line) => isPremium(line) || PAY.has(line.kind));
      const periodEnd = payroll?.endDate ?? check.payDate;
      for (const [code, inClass] of Map.groupBy(lines, (line) => classOf(line, check, own, periodEnd))) {
        const { description, rate } = classes.get(code) ?? {};
        yield { ...headOf(check), code, description, rate: rate && printedPercent(rate), totals: totalsOf(inClass) };
      }
    }
  }
}

/** Object 6143 by fund, in the journals of those pay dates, pending or interfaced. */
export async function journalPremiums(snapshot: Snapshot, asked: PaySelection): Promise<Map<string, Cents>> {
  // A range with no bound would also take the journals that have no pay date.
  const { fromPayDate: from = '0', toPayDate: through, frequency } = asked;
  const entries = await loadEntries(snapshot, { 'journal.payDate': { from, through }, 'journal.frequency': frequency });
  const funds = new Map<string, Cents>();
  for (const [account, cents] of entries) if (objectOf(account) === '6143') addTo(funds, fundOf(account), cents);
  return funds;
}
