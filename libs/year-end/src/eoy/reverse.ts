import { EoyBatchChanged } from '@pecan/accruals';
import { interfaceInputs, JournalInterfaced, VOUCHER_NUMBERING } from '@pecan/finance';
import { monthOf, Refusal } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { Lookup } from '@pecan/records';
import { jobs } from '@pecan/staff';
import { loadBalances } from '../corrections/balances';
import { correct, describeCorrection, loadBooks } from '../corrections/correct';
import { batchInputs, batchName, loadBatchAt, newYearOf } from './batches';

export const reverseNonAccrual = defineCommand({
  name: 'eoy reverse',
  description: 'Reversal for non-accrual: in the new year, take back the EOY accrual of jobs with no accrual code',
  input: taking({ ...batchInputs, ...interfaceInputs }),
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: VOUCHER_NUMBERING,
  async load(command, sources) {
    const { batch, accruals } = await loadBatchAt(sources.snapshot, command, 'Posted');
    const { schoolYear } = batch;
    const held = await Lookup.load(sources.snapshot, jobs, { schoolYear });
    const own = new Set(
      accruals
        .filter(({ employee, job }) => !held.get(schoolYear, employee, job)?.accrualCode)
        .map(({ employee, job }) => employee + job),
    );
    // By what stands, since a payoff may have released some already.
    const balances = await loadBalances(sources.snapshot, schoolYear);
    return {
      batch,
      corrections: balances.filter(({ employee, job }) => own.has(employee + job)),
      books: await loadBooks(sources, true),
    };
  },
  decide({ batch, corrections, books }, command, { commit }) {
    if (corrections.length === 0)
      throw new Refusal(
        'NOTHING_TO_CORRECT',
        `Each job of the ${batchName(batch)} accrues monthly, or has no balance. Nothing needs reversing.`,
      );
    const opens = newYearOf(batch);
    const { schoolYear } = batch;
    const posting = { cause: 'EOY reversal', schoolYear, commit, date: command.transactionDate ?? opens } as const;
    const decision = correct(
      corrections,
      posting,
      `Reversal for non-accrual of the ${batchName(batch)}`,
      books,
      command,
    );
    const early = JournalInterfaced.in(decision.events).find(({ period }) => period < monthOf(opens));
    if (early)
      throw new Refusal(
        'EOY_OUT_OF_ORDER',
        `Period ${early.period} is in the old fiscal year, where this would cancel the accrual. Post it to ${monthOf(opens)} or later.`,
      );
    return {
      ...decision,
      events: [EoyBatchChanged.of({ before: batch, after: { ...batch, reversedIn: commit } }), ...decision.events],
    };
  },
  describe: describeCorrection,
});
