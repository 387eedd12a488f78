import { Controller, Get } from '@nestjs/common';
import { figuresOf, type Reconciliation, reconciliationQuery, verdictOf, whoseOf } from '@pecan/reconciliation';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { reportLink } from './links';

const MOST_ROWS = 25;
const TONES = { Agrees: 'added', 'Open items': 'warning', Differs: 'failure' };

const firstOf = <T>(rows: readonly T[]): { rows: T[]; more: number } => ({
  rows: rows.slice(0, MOST_ROWS),
  more: Math.max(0, rows.length - MOST_ROWS),
});

function viewOf(found: Reconciliation): object {
  const all = found.proofs.flatMap((proof) => proof.findings.map((finding) => ({ ...finding, title: proof.title })));
  const differences = all.flatMap(({ title, subject, differences }) =>
    differences.map((one) => ({ ...one, ...figuresOf(one), title, subject, whose: whoseOf(one) })),
  );
  const openItems = all.flatMap(({ title, subject, openItems }) =>
    openItems.map((item) => ({ ...item, title, subject, whose: whoseOf(item) })),
  );
  return {
    verdict: verdictOf(found),
    differs: found.status === 'Differs',
    partings: found.partedBy.map((commit) => ({
      ...commit,
      ...firstOf(differences.filter((one) => one.commit === commit.number)),
    })),
    openItems: openItems.length > 0 && firstOf(openItems),
    proofs: found.proofs.map((proof) => ({
      ...proof,
      tone: TONES[proof.status],
      isOpen: proof.status === 'Differs',
      findings: proof.findings.map(({ subject, status, first, open, second }) => ({
        ...{ subject, status, first, open, second },
        difference: first + open - second,
        tone: TONES[status],
      })),
    })),
  };
}

@Controller()
@Admits('read finance')
export class ReconciliationPages {
  @Get('reconciliation')
  async reconciliation(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const found = await visitor.ask(reconciliationQuery);
    const asOf = found.commit || undefined;
    return page('reconciliation', {
      ...viewOf(found),
      title: 'Reconciliation',
      mayReadLog: visitor.may('read log'),
      printed: reportLink('reconciliation', { asOf, format: 'pdf' }),
      items: reportLink('reconciliation-items', { asOf }),
    });
  }
}
