import type { Frequency } from '@pecan/district';
import { type Journal, sourceOf } from '@pecan/finance';
import { by, capitalised, distinct, indexBy, monthOf, reportProgress } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import {
  bankChecks,
  bankFiles,
  bankLists,
  type Paycheck,
  paychecks,
  type PayrollKey,
  payrollName,
  payrolls,
} from '@pecan/payroll';
import { trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { compared, comparedEach, type Comparison, type Measure } from './comparison';
import { findingsOf, type Reconciliation } from './findings';
import { measureAccrualJournals } from './ledger/accrual-journals';
import { type ByHand, loadByHand } from './ledger/by-hand';
import { measureAccruedBalances, measureControlAccounts } from './ledger/control-accounts';
import { measureFunds, measureReceivables } from './ledger/funds';
import { loadJournals } from './ledger/journals';
import { measureLiabilityJournals, measurePayrollJournals, measureTrsJournal } from './ledger/payroll-journals';
import { measureBankChecks, measureBankFiles, measureBankLists } from './payments/bank';
import { measureNetPay } from './payments/net-pay';
import type { Proof } from './proofs';
import { RunningTotals } from './totals/running-totals';

type OfPayroll = (at: Snapshot, key: PayrollKey, checks: readonly Paycheck[]) => Promise<Measure>;

const OF_EACH_PAYROLL: readonly (readonly [Proof, OfPayroll])[] = [
  ['payments', (_at, _key, checks) => Promise.resolve(measureNetPay(checks))],
  ['bankFiles', measureBankFiles],
  ['bankLists', measureBankLists],
  ['bankChecks', measureBankChecks],
  ['payrollJournals', measurePayrollJournals],
];

/** Every payroll that any record names, so that one which is missing from another is still compared. */
async function loadPayrollKeys(snapshot: Snapshot, journals: readonly Journal[]): Promise<PayrollKey[]> {
  const named: { payDate?: string; frequency?: number }[] = journals.filter((one) => sourceOf(one) === 'Payroll');
  for (const collection of [payrolls, bankFiles, bankLists, bankChecks])
    for (const { by } of await snapshot.sum(collection, { by: ['payDate', 'frequency'], sum: [] }))
      named.push({ payDate: String(by[0]), frequency: Number(by[1]) });
  return [...indexBy(named, ({ payDate, frequency }) => [payDate, frequency].join())]
    .sort(by(([text]) => text))
    .flatMap(([, { payDate, frequency }]) => (payDate ? { payDate, frequency: frequency as Frequency } : []));
}

/** The paychecks are read once, a payroll at a time. */
async function comparePaychecks(snapshot: Snapshot, journals: readonly Journal[]): Promise<Comparison[]> {
  const keys = await loadPayrollKeys(snapshot, journals);
  const lastOfMonth = indexBy(await snapshot.find(payrolls), ({ periods }) => periods.trsMonth);
  const totals = await RunningTotals.open(snapshot);
  const comparisons: Comparison[] = [];
  for (const [done, key] of keys.entries()) {
    reportProgress('Reconciling payrolls', done, keys.length);
    const checks = await snapshot.find(paychecks, { ...key });
    for (const [proof, measure] of OF_EACH_PAYROLL)
      comparisons.push(ofPayroll(proof, key, measure, await measure(snapshot, key, checks)));
    totals.add(checks);
    for (const [month, { payDate, frequency }] of lastOfMonth)
      if (payDate === key.payDate && frequency === key.frequency) await totals.closeMonth(month);
  }
  return [...comparisons, ...(await totals.comparisons())];
}

// Apart from the loop, so that the comparison holds on to no paychecks.
function ofPayroll(proof: Proof, key: PayrollKey, measure: OfPayroll, now: Measure): Comparison {
  return {
    ...{ ...now, proof, subject: capitalised(payrollName(key)) },
    gapsAt: async (then) => (await measure(then, key, await then.find(paychecks, { ...key }))).gaps,
  };
}

async function compareTrsJournals(snapshot: Snapshot, journals: readonly Journal[]): Promise<Comparison[]> {
  const months = [
    ...(await snapshot.sum(trsMonths, { by: ['month'], sum: [] })).map((group) => String(group.by[0])),
    ...journals.filter((one) => sourceOf(one) === 'TRS').map(({ date }) => monthOf(date)),
  ];
  const comparisons = [];
  for (const month of distinct(months).sort())
    comparisons.push(
      await compared('trsJournals', `Charges of ${month}`, (at) => measureTrsJournal(at, month), snapshot),
    );
  return comparisons;
}

async function compareBalances(snapshot: Snapshot): Promise<Comparison[]> {
  const now = await loadByHand(snapshot);
  const given =
    <T>(measure: (at: Snapshot, byHand: ByHand) => T | Promise<T>) =>
    async (at: Snapshot): Promise<T> =>
      measure(at, at === snapshot ? now : await loadByHand(at));
  return [
    await compared(
      'manualJournals',
      "Entries on payroll's control accounts",
      given((_, { measure }) => measure),
      snapshot,
    ),
    ...(await comparedEach('controlAccounts', given(measureControlAccounts), snapshot)),
    ...(await comparedEach('accruedBalances', given(measureAccruedBalances), snapshot)),
    await compared('receivables', 'Owed by customers', given(measureReceivables), snapshot),
    ...(await comparedEach('funds', measureFunds, snapshot)),
  ];
}

export async function reconcile(snapshot: Snapshot): Promise<Reconciliation> {
  const journals = await loadJournals(snapshot);
  const comparisons = [
    ...(await comparePaychecks(snapshot, journals)),
    ...(await compareTrsJournals(snapshot, journals)),
    ...(await comparedEach('liabilityJournals', measureLiabilityJournals, snapshot)),
    ...(await comparedEach('accrualJournals', measureAccrualJournals, snapshot)),
    ...(await compareBalances(snapshot)),
  ];
  return findingsOf(comparisons, snapshot);
}

export const reconciliationQuery = defineQuery({
  name: 'reconciliation',
  description: 'Prove that paychecks, YTD, TRS, bank files and the ledger agree, or name the commit where they part',
  needs: 'read finance',
  parameters: {},
  answer: ({ snapshot }) => reconcile(snapshot),
});
