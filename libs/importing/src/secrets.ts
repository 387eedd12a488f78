import { distinct, Refusal } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { rowsOf, type Table } from '@pecan/records';
import { isMask, type Row } from './cells';
import { type Findings, placeText } from './findings';

type Stored = Record<string, unknown>;

const LOST_ZEROS =
  'This is the stored number without its leading zeros, which a spreadsheet drops. Format the column as text and put them back, or change the number on its page.';

/** The stored secrets that a mask may stand for. Two that end alike are told apart by the rest of their rows. */
function maskedAs(field: string, row: Row, stored: readonly Stored[]): unknown[] {
  const alike = stored.filter((own) => typeof own[field] === 'string' && masked(own[field]) === row.values[field]);
  const isSame = (own: Stored): boolean =>
    Object.keys(own).every((other) => isMask(row.values[other]) || own[other] === row.values[other]);
  const same = alike.filter(isSame);
  return distinct((same.length > 0 ? same : alike).map((own) => own[field]));
}

/** With no record stored, no mask can stand for anything. That is said once, and not for each row. */
export function refuseExport(table: Table, rows: readonly Row[], stored: readonly object[]): void {
  if (stored.length > 0) return;
  for (const [field] of Object.entries(table.columns).filter(([, { type }]) => type.secret)) {
    const row = rows.find(({ values }) => isMask(values[field]));
    if (!row) continue;
    const message =
      'An export masks SSNs and bank accounts, so it cannot start a ledger. To copy a ledger, use pecan backup and pecan restore. Otherwise give the whole numbers.';
    throw new Refusal('IMPORT_REFUSED', 'Nothing was imported.', [{ place: placeText(row.placeOf(field)), message }]);
  }
}

/** The row with each mask replaced by the stored secret. A stored number that has only lost its zeros is refused. */
export function withSecrets(table: Table, row: Row, before: object | undefined, findings: Findings): Row {
  const secrets = Object.keys(row.values).filter((field) => table.columns[field]?.type.secret);
  if (secrets.length === 0) return row;
  const stored = before ? rowsOf(before) : [];
  const values = { ...row.values };
  const unread = [...row.unread];
  const refuse = (field: string, message: string): void => {
    findings.refuse(row.placeOf(field), message);
    unread.push(field);
  };
  for (const field of secrets) {
    const isStored = (secret: unknown): boolean => stored.some((own) => own[field] === secret);
    if (isMask(values[field])) {
      const alike = maskedAs(field, row, stored);
      const cause = `It is masked, and ${alike.length === 0 ? 'no' : 'more than one'} stored number ends that way.`;
      if (alike.length === 1) values[field] = alike[0];
      else refuse(field, `${cause} Give the whole number.`);
    } else if (before && !isStored(values[field]) && row.withZeros?.[field]?.().some(isStored))
      refuse(field, LOST_ZEROS);
  }
  return { ...row, values, unread };
}
