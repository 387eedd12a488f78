import { frequency } from '@pecan/district';
import {
  type AccountCode,
  type Cents,
  by,
  type IsoDate,
  type IsoMonth,
  optional,
  types,
  type Values,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { journalId } from '../choose-journals';
import { type Journal, jvNumberOf, jvNumberType, sourceOf } from '../journal';
import { deletedEntries, generalLedger, pendingEntries } from '../ledger-entries';
import { loadFiscalCalendar } from '../periods';
import { periodParameters, spanOf, voucherType } from './selection';

export const journalParameters = {
  fromDate: optional('From Date', types.date, "of the journal; TRS's is the last day of its month"),
  toDate: optional('To Date', types.date),
  ...periodParameters,
  status: optional('Status', types.choice(['Pending', 'Interfaced', 'Deleted']), 'blank is all but the deleted'),
  source: optional('Source', types.text(30), 'like Payroll, TRS, Liabilities or Manual'),
  jvNbr: optional('JV Nbr', jvNumberType),
  voucher: optional('Voucher', voucherType, 'its serial number'),
  journal: optional('Journal ID', journalId),
};

export const payrollParameters = {
  frequency: optional('Frequency', frequency),
  payDate: optional('Pay Date', types.date),
};

/** An entry, wherever it stands. Only one in the general ledger has a period and a number. */
export interface JournalLine {
  readonly journal: Journal;
  readonly account: AccountCode;
  readonly cents: Cents;
  readonly state: 'Pending' | 'Deleted' | 'Interfaced' | 'Reversal';
  readonly jv?: string;
  readonly voucher?: number;
  readonly commit?: number;
  readonly period?: IsoMonth;
  readonly date?: IsoDate;
}

type Asked = Values<typeof journalParameters> & Partial<Values<typeof payrollParameters>>;

export async function loadJournalLines(snapshot: Snapshot, asked: Asked): Promise<JournalLine[]> {
  const { status, source, jvNbr, voucher } = asked;
  const period = spanOf(asked, await loadFiscalCalendar(snapshot));
  const where = {
    'journal.id': asked.journal,
    'journal.frequency': asked.frequency,
    'journal.payDate': asked.payDate,
    'journal.date': { from: asked.fromDate, through: asked.toDate },
  };
  const interfaced =
    (status ?? 'Interfaced') === 'Interfaced' ? await snapshot.find(generalLedger, { ...where, voucher, period }) : [];
  const state = status === 'Deleted' ? status : 'Pending';
  const isPostedOnly = status === 'Interfaced' || [voucher, period.from, period.through].some(Boolean);
  const waiting = isPostedOnly ? [] : await snapshot.find(state === 'Deleted' ? deletedEntries : pendingEntries, where);
  return [
    ...interfaced.map((entry): JournalLine => ({
      ...entry,
      jv: jvNumberOf(entry),
      state: entry.reversal ? 'Reversal' : 'Interfaced',
    })),
    ...waiting.map((entry): JournalLine => ({ ...entry, jv: entry.journal.jvNbr, state })),
  ]
    .filter(({ jv }) => !jvNbr || jv === jvNbr)
    .filter(({ journal }) => !source || sourceOf(journal).toLowerCase() === source.toLowerCase())
    .sort(by(({ journal }) => journal.id));
}

export const debitOf = ({ cents }: JournalLine): Cents => Math.max(0, cents);
export const creditOf = ({ cents }: JournalLine): Cents => Math.max(0, -cents);
