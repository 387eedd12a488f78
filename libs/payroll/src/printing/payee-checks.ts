import { type District, loadDistrict } from '@pecan/district';
import { by, printedDate, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Form, FormPart, Placed } from '@pecan/reporting';
import type { PayeeCheck } from '../bank/payee-check';
import { printedNumber } from '../payments';
import { checkFace } from './check-face';
import { type checkRange, isInRange } from './check-range';

export type PrintedCheck<Check> = Check & Placed & { readonly district: District };

/** In number order. A void check keeps its sheet, so that those after it land on the stock of their own numbers. */
export async function checksToPrint<Check extends PayeeCheck>(
  snapshot: Snapshot,
  checks: readonly Check[],
  range: Values<typeof checkRange>,
): Promise<PrintedCheck<Check>[]> {
  const isWanted = isInRange(range);
  const wanted = checks.filter(({ number }) => isWanted(number)).sort(by(({ number }) => number));
  if (wanted.length === 0) return [];
  const district = await loadDistrict(snapshot);
  return wanted.map((check) => ({ ...check, district }));
}

const voidBecause = ({ isVoid, heldBecause }: PayeeCheck): string | undefined =>
  isVoid ? 'This check was voided' : heldBecause;

export const payeeCheckColumns: readonly Column<PayeeCheck>[] = [
  { name: 'Ck Nbr', type: 'code', value: (row) => printedNumber(row.number) },
  { name: 'Check Date', type: 'date', value: (row) => row.date },
  { name: 'Payee', type: 'text', strong: true, value: (row) => row.payee },
  { name: 'Void Because', type: 'text', value: voidBecause },
  { name: 'Check Amount', type: 'money', strong: true, value: (row) => (voidBecause(row) ? 0 : row.cents) },
];

/** A check to a bank or a vendor, above its stub. */
export function payeeCheckForm(check: PrintedCheck<PayeeCheck>, stub: readonly FormPart[]): Form {
  const { number, date, payee, address, cents, memo, district } = check;
  const face = checkFace(district, { number, date, payee, address, cents, memo, voidBecause: voidBecause(check) });
  return {
    key: face.number,
    about: `Check ${face.number} · ${payee} · ${printedDate(date)}`,
    check: face,
    parts: stub,
  };
}
