import { printedTime } from '@pecan/kernel';
import { type Cell, defineReport, type Heading, type Recap } from '@pecan/reporting';
import type { Difference, Finding, ProofFindings, Reconciliation } from './findings';
import { reconcile } from './reconcile';
import { figuresOf, whoseOf } from './wording';

interface Row extends Finding {
  readonly group: string;
  readonly proof: ProofFindings;
  readonly partedBy: Reconciliation['partedBy'];
}

const rowsOf = ({ proofs, partedBy }: Reconciliation): Row[] =>
  proofs.flatMap((proof) => {
    const group = `${proof.title}: ${proof.first} against ${proof.second}`;
    return proof.findings.map((finding) => ({ ...finding, group, proof, partedBy }));
  });

/** The rest are in the report of items. */
const MOST_PRINTED = 12;

const text = (name: string): Heading => ({ name, type: 'text' });
const COMMIT: Heading = { name: 'Commit', type: 'code' };

function differenceText(difference: Difference): string {
  const { first, second, by } = figuresOf(difference);
  const place = [whoseOf(difference), difference.figure].filter(Boolean).join(', ');
  return `${place}: ${first} against ${second}, parted by ${by} in commit ${difference.commit}`;
}

function recapsOf(rows: readonly Row[]): Recap[] {
  const openItems = rows.flatMap(({ proof, subject, openItems }) =>
    openItems.map((item): Cell[] => [
      ...[item.commit?.toString(), `${proof.title}: ${subject}`],
      ...[[item.what, whoseOf(item)].filter(Boolean).join(': '), item.cents],
    ]),
  );
  return [
    {
      title: 'Where the Records Part',
      columns: [COMMIT, text('Time'), text('Who'), text('What')],
      rows: (rows[0]?.partedBy ?? []).map((one) => [String(one.number), printedTime(one.time), one.actor, one.summary]),
    },
    {
      title: 'Open Items',
      columns: [COMMIT, text('Comparison'), text('Item'), { name: 'Amount', type: 'money', total: false }],
      rows: openItems,
    },
  ];
}

export const reconciliationReport = defineReport({
  code: 'reconciliation',
  title: 'Reconciliation',
  description: 'Paychecks against YTD, school YTD, TRS, the bank files and the ledger, and the commits where they part',
  needs: 'read finance',
  rowName: 'comparison',
  parameters: {},
  rows: async (snapshot) => rowsOf(await reconcile(snapshot)),
  identity: ['Proof', 'Subject'],
  columns: [
    { name: 'Proof', type: 'text', value: (row) => row.proof.title },
    { name: 'Subject', type: 'text', value: (row) => row.subject },
    { name: 'First Record', type: 'text', value: (row) => row.proof.first },
    { name: 'Amount', type: 'money', total: false, value: (row) => row.first },
    { name: 'Open Amount', short: 'Open Items', type: 'money', total: false, value: (row) => row.open },
    { name: 'Second Record', type: 'text', value: (row) => row.proof.second },
    { name: 'Other Amount', short: 'Against', type: 'money', total: false, value: (row) => row.second },
    { name: 'Difference', type: 'money', total: false, value: (row) => row.first + row.open - row.second },
    { name: 'Status', type: 'code', strong: true, value: (row) => row.status },
    { name: 'Open Items', short: 'Open', type: 'count', total: true, value: (row) => row.openItems.length },
    // Errors can cancel in an amount, and this count cannot.
    { name: 'Differences', type: 'count', total: true, strong: true, value: (row) => row.differences.length },
  ],
  stacks: ['Subject', 'Amount', 'Open Amount', 'Other Amount', 'Difference', 'Status', 'Open Items', 'Differences'].map(
    (name) => [name],
  ),
  details({ differences }) {
    const more = differences.length - MOST_PRINTED;
    return [
      ...differences.slice(0, MOST_PRINTED).map(differenceText),
      ...(more > 0 ? [`${more} more are in the report Reconciliation Items`] : []),
    ].map((line) => ({ label: 'Differs', items: [{ text: line }] }));
  },
  headline: ['Differences', 'Open Items'],
  recaps: recapsOf,
});

interface Item extends Partial<Difference> {
  readonly group: string;
  readonly status: Finding['status'];
  readonly of: Row;
}

const money = ({ isCount }: Item, amount?: number): Cell => (isCount ? undefined : amount);

export const reconciliationItems = defineReport({
  code: 'reconciliation-items',
  title: 'Reconciliation Items',
  description: 'Every difference and open item of the reconciliation, with its commit and its employee or account',
  needs: 'read finance',
  rowName: 'item',
  parameters: {},
  async rows(snapshot): Promise<Item[]> {
    return rowsOf(await reconcile(snapshot)).flatMap((of): Item[] => {
      const place = { of, group: `${of.proof.title}: ${of.subject}` };
      return [
        ...of.differences.map((one) => ({ ...one, ...place, status: 'Differs' as const })),
        ...of.openItems.map(({ what, cents, ...item }) => ({
          ...item,
          ...place,
          status: 'Open items' as const,
          figure: what,
          by: cents,
        })),
      ];
    });
  },
  identity: ['Proof', 'Subject', 'Commit', 'Emp Nbr', 'Account Code', 'Item'],
  columns: [
    { name: 'Proof', type: 'text', value: (row) => row.of.proof.title },
    { name: 'Subject', type: 'text', value: (row) => row.of.subject },
    { name: 'Status', type: 'code', strong: true, value: (row) => row.status },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', value: (row) => row.name },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    {
      name: 'Item',
      type: 'text',
      value: ({ figure = '', isCount, first = 0, second = 0 }) =>
        isCount ? `${figure}, ${first} against ${second}` : figure,
    },
    { name: 'First Record', short: 'Amount', type: 'money', total: false, value: (row) => money(row, row.first) },
    { name: 'Second Record', short: 'Against', type: 'money', total: false, value: (row) => money(row, row.second) },
    {
      name: 'Amount',
      short: 'By This Commit',
      type: 'money',
      total: false,
      strong: true,
      value: (row) => money(row, row.by),
    },
  ],
  stacks: [
    ['Status'],
    ['Commit'],
    ['Employee Name', 'Emp Nbr'],
    ['Item', 'Account Code'],
    ['First Record'],
    ['Second Record'],
    ['Amount'],
  ],
});
