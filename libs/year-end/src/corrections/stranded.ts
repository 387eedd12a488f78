import { printedMoney } from '@pecan/kernel';
import { total, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { jobs } from '@pecan/staff';
import { loadBalances } from './balances';
import type { Correction } from './correct';

/** The balances of jobs that no payroll accrues: one that was removed, or has no accrual code. */
export async function loadStranded(
  snapshot: Snapshot,
  schoolYear: number,
  asked: Parameters<typeof loadBalances>[2],
): Promise<(Correction & { readonly failure: string; readonly history: Totals })[]> {
  const held = await Lookup.load(snapshot, jobs, { schoolYear, employee: asked?.employee });
  return (await loadBalances(snapshot, schoolYear, asked)).flatMap(({ employee, frequency, job, contract }) => {
    const own = held.get(schoolYear, employee, job);
    if (own?.accrualCode) return [];
    const holds = `Job ${job} holds ${printedMoney(total(contract.totals, 'accruedPay'))} of accrued pay`;
    const failure = own
      ? `${holds}, and has no accrual code. Use eoy reverse, or else accruals zero.`
      : `${holds}, and has been removed. Use accruals zero.`;
    return { employee, frequency, job, failure, history: contract.totals, lines: [] };
  });
}
