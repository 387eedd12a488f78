import type { Snapshot } from '@pecan/read-store';
import { loadActivity } from '../activity';
import { customerAsked } from '../customers';
import { inRange, type InvoiceSelection } from '../open-invoices';
import { type Standing, standings } from './standing';

/** The chosen invoices as they stand, void ones too. */
export async function loadInvoices(snapshot: Snapshot, asked: InvoiceSelection): Promise<Standing[]> {
  const isInRange = inRange(asked);
  const activity = await loadActivity(snapshot, (await customerAsked(snapshot, asked))?.customer);
  return standings(activity).filter(
    ({ invoice, date }) => isInRange(date) && (asked.invoice?.includes(invoice) ?? true),
  );
}
