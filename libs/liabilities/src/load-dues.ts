import { deductionCode, type DeductionCode, deductionCodes, type Vendor, vendorNumber, vendors } from '@pecan/district';
import { indexBy, type IsoDate, optional, present, Refusal, types } from '@pecan/kernel';
import { refuseImpossibleDates } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Due, dueSubject, postedDues } from './dues';
import { liabilityChecks } from './liability-check';

export const vendorsField = optional('Vendor', types.listOf(vendorNumber), 'only these');
export const codesField = optional('Deduction Code', types.listOf(deductionCode), 'only these');

export interface Choice {
  readonly payDate?: IsoDate;
  readonly fromPayDate?: IsoDate;
  readonly toPayDate?: IsoDate;
  readonly frequency?: number;
  readonly vendor?: readonly string[];
  readonly deductionCode?: readonly string[];
}

export interface Liability {
  readonly due: Due;
  readonly code: DeductionCode;
  /** Who was paid, or else who the code's vendor is now. */
  readonly vendor?: Vendor;
  readonly isPaid: boolean;
}

// A mistyped number would otherwise look like nothing owed.
function refuseUnknown(
  code: 'UNKNOWN_VENDOR' | 'UNKNOWN_DEDUCTION_CODE',
  noun: string,
  known: ReadonlyMap<string, unknown>,
  named: readonly string[] = [],
): void {
  const unknown = named.filter((key) => !known.has(key));
  if (unknown.length > 0) throw new Refusal(code, `There is no ${noun} ${unknown.join(', ')}. Check the number.`);
}

export async function loadVendors(snapshot: Snapshot, named?: readonly string[]): Promise<Map<string, Vendor>> {
  const known = indexBy(await snapshot.find(vendors), (row) => row.vendor);
  refuseUnknown('UNKNOWN_VENDOR', 'vendor', known, named);
  return known;
}

export async function loadLiabilities(snapshot: Snapshot, choice: Choice): Promise<Liability[]> {
  await refuseImpossibleDates(snapshot, choice);
  const known = await loadVendors(snapshot, choice.vendor);
  const codes = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
  refuseUnknown('UNKNOWN_DEDUCTION_CODE', 'deduction code', codes, choice.deductionCode);
  const standing = (await snapshot.find(liabilityChecks)).filter((check) => !check.voided);
  const paidTo = new Map(standing.flatMap(({ dues, vendor }) => dues.map((due) => [dueSubject(due), vendor])));
  return (await snapshot.find(postedDues))
    .flatMap(({ dues }) => dues.filter((due) => isChosen(due, choice)))
    .map((due): Liability => {
      const code = present(codes.get(due.code), `deduction code ${due.code}`);
      const paid = paidTo.get(dueSubject(due));
      return { due, code, vendor: known.get(paid ?? code.vendor ?? ''), isPaid: paid !== undefined };
    })
    .filter(({ vendor }) => choice.vendor?.includes(vendor?.vendor ?? '') ?? true);
}

function isChosen({ payDate, frequency, code }: Due, choice: Choice): boolean {
  const { fromPayDate = payDate, toPayDate = payDate } = choice;
  return (
    fromPayDate <= payDate &&
    payDate <= toPayDate &&
    (choice.payDate ?? payDate) === payDate &&
    (choice.frequency ?? frequency) === frequency &&
    (choice.deductionCode?.includes(code) ?? true)
  );
}
