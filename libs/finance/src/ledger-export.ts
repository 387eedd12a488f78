import { groupBy, plainMoney, present, printedAccount } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { jvNumberOf } from './journal';
import { generalLedger } from './ledger-entries';

/** The general ledger as a plain-text journal, for ledger and hledger. It holds no text that a user typed. */
export async function ledgerExport(snapshot: Snapshot): Promise<string> {
  const vouchers = groupBy(await snapshot.find(generalLedger), (entry) => `${entry.voucher} ${entry.commit}`);
  const transactions = [...vouchers.values()].map((entries) => {
    const { voucher, commit, period, reversal, journal } = present(entries[0], 'an entry');
    return [
      `${journal.date} (${jvNumberOf({ voucher, journal })}) ${reversal ? 'Reversal: ' : ''}${journal.description}`,
      `    ; period: ${period}, commit: ${commit}`,
      ...entries.map(({ account, cents }) => `    ${printedAccount(account)}  ${`$${plainMoney(cents)}`.padStart(16)}`),
      '',
    ].join('\n');
  });
  return [`; Pecan general ledger as of commit ${snapshot.commit}\n`, ...transactions].join('\n');
}
