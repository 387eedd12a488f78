import { noticesRaised } from '@pecan/ledger';
import { type Payroll, payrolls } from '@pecan/payroll';
import type { Collection, Moment, Reader } from '@pecan/read-store';

/** A run counts everyone's failures and warnings. For someone who may see only themselves, it counts their own. */
export async function ownPartOf<D extends object>(
  employee: string,
  collection: Collection<D>,
  reader: Reader,
  at: Moment,
): Promise<(document: D) => D> {
  if (collection.name !== payrolls.name) return (document) => document;
  const notices = await reader.find(at, noticesRaised, { where: { employee } });
  return (run) => {
    const own = notices.filter(({ commit }) => commit === (run as Payroll).commit);
    const failures = own.filter(({ level }) => level === 'failure').length;
    return { ...run, failures, warnings: own.length - failures };
  };
}
