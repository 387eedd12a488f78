import { combined, describeVouchers, JournalInterfaced, JournalPrepared } from '@pecan/finance';
import { accountParts, by, plainMoney, printedAccount, sumOf } from '@pecan/kernel';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { chargedTo, type Line, sumOfKind } from '@pecan/postings';

/** `199/5`, of the account that bears the expense. */
export function fundYearOf(account: string): string {
  const { fund, fiscalYear } = accountParts(account);
  return `${fund}/${fiscalYear}`;
}

/** Accrual lines by the fund and fiscal year that bear them. */
export function describeAccruals(lines: readonly Line[]): Details {
  return {
    byFund: [...Map.groupBy(lines, (line) => fundYearOf(chargedTo(line) ?? ''))]
      .sort(by(([fund]) => fund))
      .map(([fund, own]) => ({
        fund,
        accruedPay: plainMoney(sumOfKind(own, 'accruedPay')),
        accruedBenefits: plainMoney(sumOf(own, ({ kind, amount }) => (kind === 'accruedPay' ? 0 : amount))),
      })),
  };
}

/** The entries that are prepared or interfaced, by account. */
export function describeJournals(events: readonly LedgerEvent[]): Details {
  const vouchers = JournalInterfaced.in(events);
  const prepared = JournalPrepared.in(events);
  return {
    ...describeVouchers(events),
    entries: combined((prepared.length > 0 ? prepared : vouchers).flatMap(({ entries }) => entries)).map(
      ([account, cents]) => ({
        account: printedAccount(account),
        debit: plainMoney(Math.max(0, cents)),
        credit: plainMoney(Math.max(0, -cents)),
      }),
    ),
  };
}
