import { fixedWidth, type Layout } from '@pecan/files';
import { type Cents, type IsoDate, sumOf } from '@pecan/kernel';
import type { AchFile, Originator } from './ach-file';

/** One account's part in a batch, with its secrets in the clear. */
export interface Entry {
  /** For a message about it. */
  readonly place: string;
  readonly id: string;
  readonly name: string;
  readonly routing: string;
  readonly account: string;
  readonly type: 'Checking' | 'Savings';
  readonly cents: Cents;
}

type Action = 'credit' | 'prenote' | 'debit';

export interface Batch {
  readonly originator: Originator;
  /** A debit is always a reversal. */
  readonly action: Action;
  /** The date that employees see on their bank statements. */
  readonly date: IsoDate;
  readonly entries: readonly Entry[];
  /** The originator's offset account, in the clear. */
  readonly offsetAccount?: string;
}

type Coded = Entry & { readonly action: Action };

const BLOCK = 10;

const CODES = {
  Checking: { credit: '22', prenote: '23', debit: '27' },
  Savings: { credit: '32', prenote: '33', debit: '37' },
} as const;

// prettier-ignore
const LAYOUTS = {
  fileHeader: [
    '101 ', ['routing', 9], ['origin', 10], ['date', 6], ['time', 4], ['modifier', 1], '094101',
    ['bank', 23, 'name'], ['company', 23, 'name'], ['reference', 8],
  ],
  batchHeader: [
    '5', ['serviceClass', 3], ['company', 16, 'name'], 20, ['companyId', 10], 'PPD', ['description', 10], ['date', 6],
    ['effectiveDate', 6], 3, '1', ['originatingBank', 8], ['batch', 7],
  ],
  entry: [
    '6', ['code', 2], ['routing', 9], ['account', 17], ['cents', 10], ['id', 15], ['name', 22, 'name'], 2, '0',
    ['originatingBank', 8], ['sequence', 7],
  ],
  batchControl: [
    '8', ['serviceClass', 3], ['count', 6], ['hash', 10], ['debits', 12], ['credits', 12], ['companyId', 10], 25,
    ['originatingBank', 8], ['batch', 7],
  ],
  fileControl: ['9', ['batches', 6], ['blocks', 6], ['count', 8], ['hash', 10], ['debits', 12], ['credits', 12], 39],
} as const satisfies Record<string, Layout>;

const shortDate = (date: IsoDate): string => date.slice(2).replaceAll('-', '');
const isDebit = ({ action }: Coded): boolean => action === 'debit';

function withOffset({ originator: { name, bankRouting }, action, entries, offsetAccount }: Batch): Coded[] {
  const coded = entries.map((entry) => ({ ...entry, action }));
  if (!offsetAccount) return coded;
  const own = { place: 'The offset', id: 'OFFSET', name, routing: bankRouting, account: offsetAccount };
  const cents = sumOf(entries, (entry) => entry.cents);
  return [...coded, { ...own, type: 'Checking', cents, action: action === 'debit' ? 'credit' : 'debit' }];
}

function serviceClassOf(entries: readonly Coded[]): string {
  if (entries.every(isDebit)) return '225';
  return entries.some(isDebit) ? '200' : '220';
}

function controlsOf(entries: readonly Coded[]): Record<string, number> {
  return {
    count: entries.length,
    hash: sumOf(entries, ({ routing }) => Number(routing.slice(0, 8))) % 10 ** 10,
    debits: sumOf(entries, (entry) => (isDebit(entry) ? entry.cents : 0)),
    credits: sumOf(entries, (entry) => (isDebit(entry) ? 0 : entry.cents)),
  };
}

/** PPD batches, in records of 94 characters and blocks of ten. */
export function nachaFile(file: AchFile, batches: readonly Batch[]): Uint8Array {
  const { name: company, origin, bankName: bank, bankRouting: routing } = file.originator;
  const made = { date: shortDate(file.createdOn), time: file.createdAt, modifier: file.modifier };
  const header = { company, bank, routing, origin: origin.padStart(10), ...made, reference: String(file.commit) };
  const records = [fixedWidth(LAYOUTS.fileHeader, header, 'The file header')];
  const all: Coded[] = [];
  for (const [index, batch] of batches.entries()) {
    const entries = withOffset(batch);
    const originatingBank = routing.slice(0, 8);
    const shared = {
      ...{ company: batch.originator.name, companyId: batch.originator.companyId, originatingBank, batch: index + 1 },
      serviceClass: serviceClassOf(entries),
      description: batch.action === 'debit' ? 'REVERSAL' : 'PAYROLL',
      date: shortDate(batch.date),
      effectiveDate: shortDate(file.effectiveDate),
      ...controlsOf(entries),
    };
    records.push(fixedWidth(LAYOUTS.batchHeader, shared, 'The batch header'));
    for (const entry of entries) {
      const values = { ...entry, originatingBank, code: CODES[entry.type][entry.action], sequence: all.push(entry) };
      records.push(fixedWidth(LAYOUTS.entry, values, entry.place));
    }
    records.push(fixedWidth(LAYOUTS.batchControl, shared, 'The batch total'));
  }
  const blocks = Math.ceil((records.length + 1) / BLOCK);
  records.push(
    fixedWidth(LAYOUTS.fileControl, { batches: batches.length, blocks, ...controlsOf(all) }, 'The file total'),
  );
  while (records.length < blocks * BLOCK) records.push('9'.repeat(94));
  return Buffer.from(records.map((record) => `${record}\r\n`).join(''), 'ascii');
}
