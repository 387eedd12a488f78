import type { EoyAccrual } from '@pecan/accruals';
import { indexBy, type Notice, warning } from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { accrue } from './accrue';
import type { Loaded } from './batches';
import { loadCandidates } from './candidates';
import { loadBasis } from './load-basis';

const figuresOf = (lines: readonly Line[]): string =>
  lines.map(({ kind, amount, account, expenseYear }) => [kind, amount, account, expenseYear]).join(' ');

/** A warning for each job that would not accrue the same if it were calculated now. */
export async function loadOutdated(
  snapshot: Snapshot,
  { batch: { frequency, date }, accruals }: Pick<Loaded, 'batch' | 'accruals'>,
): Promise<Notice[]> {
  const { setting, shares } = await loadBasis(snapshot, frequency, date);
  const candidates = indexBy(await loadCandidates(snapshot, frequency, date), ({ job }) => job.employee + job.job);
  const stands = ({ schoolYear, employee, job, lines }: EoyAccrual): boolean => {
    const candidate = candidates.get(employee + job);
    if (candidate?.person.payStatus !== 'Active') return false;
    const now = accrue(candidate, shares.get(schoolYear, employee, job), setting);
    return 'lines' in now && figuresOf(now.lines) === figuresOf(lines);
  };
  return accruals
    .filter((accrual) => !stands(accrual))
    .map(({ employee, job }) =>
      warning(
        'EOY_OUTDATED',
        `Job ${job} has changed or ended since it was calculated. Calculate it again before the interface, or undo that first.`,
        employee,
      ),
    );
}
