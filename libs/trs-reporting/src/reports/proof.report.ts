import { generalLedger, pendingEntries, sourceOf } from '@pecan/finance';
import { accountParts, addTo, type Cents, distinct, type IsoMonth, monthOf, printedMonth, sumOf } from '@pecan/kernel';
import { payrolls } from '@pecan/payroll';
import { trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { accounts } from '@pecan/district';
import { trsExtracts } from '../extracts';
import { KINDS_OF } from '../month/pay-figures';
import { DEPOSIT_LINES, loadReported } from './deposit.report';
import { monthParameter } from './records.report';

const OWED = DEPOSIT_LINES.filter(({ object }) => object.startsWith('2155'));

/** Cents by TRS month and object: `2025-09 2155.02`. */
type Sums = Map<string, Cents>;

async function loadPaid(snapshot: Snapshot, month?: IsoMonth): Promise<Sums> {
  const fields = OWED.flatMap(({ figure, object }) =>
    KINDS_OF[figure as keyof typeof KINDS_OF].map((kind) => ({ object, path: `totals.${kind}` })),
  );
  const paid: Sums = new Map();
  for (const { by, sums } of await snapshot.sum(trsMonths, {
    where: { month },
    by: ['month'],
    sum: fields.map(({ path }) => path),
  }))
    fields.forEach(({ object }, at) => addTo(paid, `${String(by[0])} ${object}`, sums[at] ?? 0));
  return paid;
}

/** What payroll's and TRS's own journals credit. A deposit to TRS is a manual journal, and a deduction has its own organization. */
async function loadCredits(snapshot: Snapshot): Promise<{ interfaced: Sums; pending: Sums }> {
  const account = (await snapshot.find(accounts))
    .map((row) => row.account)
    .filter((own) => {
      const { object, organization } = accountParts(own);
      return object === '2155' && organization === '000';
    });
  const months = new Map(
    (await snapshot.find(payrolls)).map((run) => [`${run.payDate} ${run.frequency}`, run.periods.trsMonth]),
  );
  const credits = { interfaced: new Map<string, Cents>(), pending: new Map<string, Cents>() };
  for (const [sums, entries] of [
    [credits.interfaced, await snapshot.find(generalLedger, { account })],
    [credits.pending, await snapshot.find(pendingEntries, { account })],
  ] as const) {
    for (const { journal, account: own, cents } of entries) {
      if (!['Payroll', 'TRS'].includes(sourceOf(journal))) continue;
      const month = months.get(`${journal.payDate ?? ''} ${journal.frequency ?? ''}`) ?? monthOf(journal.date);
      addTo(sums, `${month} 2155.${accountParts(own).subObject}`, -cents);
    }
  }
  return credits;
}

async function loadSubmitted(snapshot: Snapshot, from?: IsoMonth): Promise<Sums> {
  const sums: Sums = new Map();
  for (const extract of await snapshot.find(trsExtracts, { file: ['RP', 'ER'], month: { from } })) {
    for (const { month, figures } of extract.submitted ? await loadReported(snapshot, extract) : [])
      for (const { figure, object } of OWED) addTo(sums, `${month} ${object}`, figures[figure] ?? 0);
  }
  return sums;
}

export const trsProof = defineReport({
  code: 'trs-proof',
  title: 'TRS Reports against Object 2155',
  description:
    "Each month's contributions as submitted, with later adjustments, as paid, and as the journals credit them",
  needs: 'read finance',
  rowName: 'line',
  parameters: monthParameter,
  async rows(snapshot, { trsMonth }) {
    const sums = {
      paid: await loadPaid(snapshot, trsMonth),
      submitted: await loadSubmitted(snapshot, trsMonth),
      ...(await loadCredits(snapshot)),
    };
    const months = distinct(
      Object.values(sums).flatMap((own) => [...own].flatMap(([key, cents]) => (cents === 0 ? [] : monthOf(key)))),
    );
    const objects = [...Map.groupBy(OWED, ({ object }) => object)].sort(([one], [other]) => one.localeCompare(other));
    return months
      .filter((month) => month === (trsMonth ?? month))
      .sort()
      .flatMap((month) =>
        objects.map(([object, lines]) => {
          const of = (name: keyof typeof sums): Cents => sums[name].get(`${month} ${object}`) ?? 0;
          const name = lines.map((line) => line.name).join(' and ');
          return { month, object, name, of, group: printedMonth(month) };
        }),
      );
  },
  identity: ['TRS Month', 'Object'],
  source: ({ month }) => ({ kind: 'report', code: 'trs-months', given: { trsMonth: month } }),
  columns: [
    { name: 'TRS Month', type: 'code', value: ({ month }) => month },
    { name: 'Object', type: 'code', value: ({ object }) => object },
    { name: 'Contribution', type: 'text', value: ({ name }) => name },
    { name: 'Submitted', type: 'money', value: ({ of }) => of('submitted') },
    { name: 'Not Yet Submitted', type: 'money', value: ({ of }) => of('paid') - of('submitted') },
    { name: 'Paid', type: 'money', strong: true, value: ({ of }) => of('paid') },
    { name: 'Interfaced', type: 'money', value: ({ of }) => of('interfaced') },
    { name: 'Pending', type: 'money', value: ({ of }) => of('pending') },
    {
      name: 'Difference',
      type: 'money',
      strong: true,
      value: ({ of }) => of('paid') - sumOf(['interfaced', 'pending'] as const, of),
    },
  ],
  stacks: [
    ['Object'],
    ['Contribution'],
    ['Submitted'],
    ['Not Yet Submitted'],
    ['Paid'],
    ['Interfaced'],
    ['Pending'],
    ['Difference'],
  ],
  headline: ['Submitted', 'Not Yet Submitted', 'Paid', 'Difference'],
});
