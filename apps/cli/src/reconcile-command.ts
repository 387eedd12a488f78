import { printedMoney, printedTime, Refusal } from '@pecan/kernel';
import { Ask, withAsOf } from '@pecan/ledger';
import { figuresOf, type Reconciliation, reconciliationQuery, verdictOf, whoseOf } from '@pecan/reconciliation';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { JSON_FLAG, print } from './printing';
import { type Terminal, withPecan } from './terminal';

const MOST_ROWS = 50;
const flags = withAsOf(reconciliationQuery);

export const reconcileCommand: CliCommand = {
  name: 'reconcile',
  description: reconciliationQuery.description,
  define: defineReconcile,
};

function defineReconcile(command: Command, terminal: Terminal): void {
  addFlags(command, flags).option(...JSON_FLAG);
  command.action(async () => {
    const query = new Ask(reconciliationQuery, givenFor(command, flags));
    const found = await withPecan(command, terminal, 'Reconciling', (pecan) => pecan.ask(query));
    print(command, terminal, found, reconciliationText(found));
    if (found.status !== 'Differs') return;
    const problems = found.partedBy.map(({ number, time, actor, summary }) => ({
      place: `Commit ${number}`,
      message: `${summary} (${actor}, ${printedTime(time)})`,
    }));
    throw new Refusal('RECORDS_DIFFER', `${verdictOf(found)} Undo or correct what parted them.`, problems);
  });
}

function list(title: string, heads: string[], rows: string[][], figures: number): string {
  if (rows.length === 0) return '';
  const right = heads.map((_, at) => at >= heads.length - figures);
  const more =
    rows.length > MOST_ROWS ? `\n${rows.length - MOST_ROWS} more: see pecan report reconciliation-items` : '';
  return `${title}\n${textTable(heads, rows.slice(0, MOST_ROWS), right)}${more}`;
}

function reconciliationText(found: Reconciliation): string {
  const all = found.proofs.flatMap((proof) => proof.findings.map((finding) => ({ ...finding, proof })));
  const proofs = found.proofs.map(({ title, first, second, status, findings }) => [
    ...[title, `${first} against ${second}`, status],
    String(findings.length),
  ]);
  const openItems = all.flatMap(({ proof, subject, openItems }) =>
    openItems.map((item) => [
      String(item.commit ?? ''),
      proof.title,
      subject,
      item.what,
      whoseOf(item),
      printedMoney(item.cents),
    ]),
  );
  const differences = all.flatMap(({ proof, subject, differences }) =>
    differences.map((one) => {
      const { first, second, by } = figuresOf(one);
      return [String(one.commit), proof.title, subject, whoseOf(one), one.figure, first, second, by];
    }),
  );
  return [
    list('Proofs', ['Proof', 'Holds', 'Status', 'Comparisons'], proofs, 1),
    list('Open items', ['Commit', 'Proof', 'Subject', 'Item', 'Employee', 'Amount'], openItems, 1),
    list(
      'Differences',
      ['Commit', 'Proof', 'Subject', 'Whose', 'Figure', 'Amount', 'Against', 'Parted By'],
      differences,
      3,
    ),
    verdictOf(found),
  ]
    .filter(Boolean)
    .join('\n\n');
}
