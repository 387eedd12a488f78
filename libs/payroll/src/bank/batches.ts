import { type Notice, warning } from '@pecan/kernel';
import type { Sources } from '@pecan/ledger';
import { employees } from '@pecan/staff';
import type { Paycheck } from '../paycheck';
import type { Originator } from './ach-file';
import type { Batch } from './nacha';

/** An employee, and the accounts that a batch reaches. */
export type Receiver = Pick<Paycheck, 'employee' | 'name' | 'deposits'>;

export type OpenBatch = Omit<Batch, 'action' | 'date'> & { readonly notices: readonly Notice[] };

const NO_SSN = 'The file names employees by SSN, and there is none on record. It gives the employee number instead.';

/** Opens the secrets of a batch. SSNs are those on record as of that commit, so that a copy or a reversal matches. */
export async function openBatch(
  sources: Sources,
  originator: Originator,
  receivers: readonly Receiver[],
  asOf = sources.snapshot.commit,
): Promise<OpenBatch> {
  const open = (sealed: string): string => sources.vault().open(sealed);
  const keys = originator.bySsn ? receivers.map(({ employee }) => [employee]) : [];
  const ssns = (await sources.snapshot.asOf(asOf).getEach(employees, keys)).map((person) => person?.ssn);
  return {
    originator,
    offsetAccount: originator.offsetAccount && open(originator.offsetAccount),
    entries: receivers.flatMap(({ employee, name, deposits = [] }, at) => {
      const ssn = ssns[at];
      const who = { place: `Employee ${employee}`, id: ssn ? open(ssn) : employee, name: name.replace(',', '') };
      return deposits.map(({ routing, number, type, cents }) => ({
        ...who,
        routing,
        account: open(number),
        type,
        cents,
      }));
    }),
    notices: ssns.flatMap((ssn, at) => (ssn ? [] : warning('SSN_MISSING', NO_SSN, receivers[at]?.employee))),
  };
}
