import { pick } from '../../support/books';
import { sum } from '../../support/district';
import { Billing, RENT } from './billing';

describe('what was owed on a past day', () => {
  it('cannot be paid twice by a check that is reversed later and entered again', async () => {
    const billing = await Billing.open();
    await billing.invoice(`${RENT}=200`);
    await billing.pay(200, { invoice: 1 });
    const { commit } = await billing.reverse(1, { reversalDate: '2025-10-10' });
    expect(await billing.refusal(() => billing.pay(200, { invoice: 1 }))).toMatch(
      /^PAID_ON_THAT_DATE .* not owed again until 10-10-2025/,
    );
    expect(await billing.pay(200, { invoice: 1, paymentDate: '2025-10-10', dryRun: true })).toHaveProperty('review');
    await billing.ledger.undo(commit!);
    await billing.reverse(1, { reversalDate: '2025-09-20' });
    await billing.pay(200, { invoice: 1 });
    expect(await billing.ledger.report('receivables-aging', { agingDate: '2025-09-30' })).toEqual([]);
  });

  it('still ties to a closed period after an invoice of that period is undone', async () => {
    const billing = await Billing.open();
    const { ledger } = billing;
    await ledger.do('finance set-period', { current: '2025-09' });
    await billing.invoice(`${RENT}=60`);
    const { commit } = await billing.invoice(`${RENT}=500`);
    await ledger.do('finance close', {});
    await ledger.undo(commit!);
    for (const [period, agingDate, owed] of [
      ['2025-09', '2025-09-30', '560.00'],
      ['2025-10', '2025-10-31', '60.00'],
    ]) {
      const books = await ledger.report('trial-balance', { period, mask: 'XXX-XX-1290' });
      expect(pick(books, 'Ending Balance')).toEqual([[owed]]);
      expect(sum(await ledger.report('receivables-aging', { agingDate }), 'Balance')).toBe(Number(owed) * 100);
    }
  });
});
