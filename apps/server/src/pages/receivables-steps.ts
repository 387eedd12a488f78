import { link } from '../http/reply';
import { reportLink } from './links';
import type { Preview } from './previews';

/** Where a clerk goes on from a saved invoice or payment. */
export function receivablesSteps({ command, done }: Preview): { title: string; href: string }[] {
  if (!command.startsWith('receivables ')) return [];
  const { cashReceiptNbr: receipt, invoiceNbr: invoice } = done?.details ?? {};
  const next: Record<string, { title: string; href: string }[]> = {
    'receivables pay': [{ title: 'Next check on this receipt', href: link('/receivables', { receipt }) }],
    'receivables invoice': [
      { title: 'Print the invoice', href: reportLink('print-invoices', { invoice, format: 'pdf' }) },
      { title: 'Another invoice', href: '/receivables/invoice' },
    ],
  };
  return [...(next[command] ?? []), { title: 'Back to Receivables', href: '/receivables' }];
}
