import { fixedWidth, type Layout } from '@pecan/files';
import { type Cents, type IsoDate, sumOf } from '@pecan/kernel';
import type { BankFile } from './bank-file';

export interface Credit {
  readonly employee: string;
  readonly name: string;
  readonly routing: string;
  /** In the clear. */
  readonly account: string;
  readonly type: 'Checking' | 'Savings';
  readonly cents: Cents;
}

const BLOCK = 10;
const CREDITS_ONLY = '220';

// prettier-ignore
const LAYOUTS = {
  fileHeader: [
    '101 ', ['routing', 9], ['origin', 10], ['date', 6], ['time', 4], ['modifier', 1], '094101',
    ['bank', 23, 'name'], ['company', 23, 'name'], ['reference', 8],
  ],
  batchHeader: [
    `5${CREDITS_ONLY}`, ['company', 16, 'name'], 20, ['companyId', 10], 'PPDPAYROLL   ', ['payDate', 6], ['payDate', 6], 3,
    '1', ['originatingBank', 8], '0000001',
  ],
  entry: [
    '6', ['code', 2], ['routing', 9], ['account', 17], ['cents', 10], ['employee', 15], ['name', 22, 'name'], 2, '0',
    ['originatingBank', 8], ['sequence', 7],
  ],
  batchControl: [
    `8${CREDITS_ONLY}`, ['count', 6], ['hash', 10], ['debits', 12], ['credits', 12], ['companyId', 10], 25,
    ['originatingBank', 8], '0000001',
  ],
  fileControl: ['9000001', ['blocks', 6], ['count', 8], ['hash', 10], ['debits', 12], ['credits', 12], 39],
} as const satisfies Record<string, Layout>;

const shortDate = (date: IsoDate): string => date.slice(2).replaceAll('-', '');

/** One PPD batch of credits, in records of 94 characters and blocks of ten. */
export function nachaFile(file: BankFile, credits: readonly Credit[]): Uint8Array {
  const { name: company, companyId, origin, bankName: bank, bankRouting } = file.originator;
  const blocks = Math.ceil((credits.length + 4) / BLOCK);
  const shared = {
    ...{ company, companyId, bank, blocks },
    routing: bankRouting,
    origin: origin.padStart(10),
    originatingBank: bankRouting.slice(0, 8),
    date: shortDate(file.createdOn),
    time: file.createdAt,
    modifier: file.modifier,
    reference: String(file.commit),
    payDate: shortDate(file.payDate),
    count: credits.length,
    hash: sumOf(credits, ({ routing }) => Number(routing.slice(0, 8))) % 10 ** 10,
    debits: 0,
    credits: sumOf(credits, ({ cents }) => cents),
  };
  const records = [
    fixedWidth(LAYOUTS.fileHeader, shared, 'The file header'),
    fixedWidth(LAYOUTS.batchHeader, shared, 'The batch header'),
    ...credits.map((credit, index) => {
      const values = { ...shared, ...credit, code: credit.type === 'Checking' ? '22' : '32', sequence: index + 1 };
      return fixedWidth(LAYOUTS.entry, values, `Employee ${credit.employee}`);
    }),
    fixedWidth(LAYOUTS.batchControl, shared, 'The batch total'),
    fixedWidth(LAYOUTS.fileControl, shared, 'The file total'),
  ];
  while (records.length < blocks * BLOCK) records.push('9'.repeat(94));
  return Buffer.from(records.map((record) => `${record}\r\n`).join(''), 'ascii');
}
