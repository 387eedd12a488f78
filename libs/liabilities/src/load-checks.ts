import { deductionCodes } from '@pecan/district';
import {
  by,
  type Cents,
  indexBy,
  invalidInput,
  type IsoDate,
  optional,
  printedDate,
  printedMoney,
  sumOf,
  types,
  type Values,
} from '@pecan/kernel';
import { checkNumber, type PayeeCheck } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { centsOf, dueSubject } from './dues';
import { type LiabilityCheck, liabilityChecks } from './liability-check';
import { loadVendors, vendorsField } from './load-dues';

export const liabilityCheckParameters = {
  fromDate: optional('From Date', types.date, 'of the check'),
  toDate: optional('To Date', types.date),
  vendor: vendorsField,
  checkNbr: optional('Check Nbr', types.listOf(checkNumber)),
  commit: optional('Commit', types.commitNumber, 'the checks that it wrote'),
};

export interface VendorCheck extends LiabilityCheck, PayeeCheck {
  readonly byCode: readonly { readonly text: string; readonly cents: Cents }[];
}

/** By date and number, void ones too. */
export async function loadLiabilityChecks(
  snapshot: Snapshot,
  { fromDate: from, toDate: through, vendor, checkNbr, commit }: Partial<Values<typeof liabilityCheckParameters>>,
): Promise<VendorCheck[]> {
  if (from && through && through < from)
    throw invalidInput([{ place: 'To Date', message: 'It is before the From Date. Swap them.' }]);
  await loadVendors(snapshot, vendor);
  const codes = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
  const found = await snapshot.find(liabilityChecks, { number: checkNbr, vendor, commit, date: { from, through } });
  return found.sort(by((check) => check.date)).map((check) => {
    const byCode = [...Map.groupBy(check.dues, (due) => due.code)]
      .sort(by(([code]) => code))
      .map(([code, own]) => ({ text: `${code} ${codes.get(code)?.description ?? ''}`, cents: sumOf(own, centsOf) }));
    const dates = check.dues.map((due) => due.payDate).sort();
    const [first = '', last = ''] = [dates[0], dates.at(-1)];
    const period =
      first === last ? `Pay date ${printedDate(first)}` : `Pay dates ${printedDate(first)} to ${printedDate(last)}`;
    // The face has room for two codes, and a list that is cut would not add up to the check.
    const codeLines = byCode.map(({ text, cents }) => `${text}: ${printedMoney(cents)}`);
    const memo = [period, ...(codeLines.length > 2 ? [`${codeLines.length} deductions, as on the stub`] : codeLines)];
    return { ...check, byCode, memo, isVoid: check.voided !== undefined };
  });
}

/** Gives the date of the check that paid a due, unless it is void. */
export async function loadPaidOn(
  snapshot: Snapshot,
): Promise<(due: Parameters<typeof dueSubject>[0]) => IsoDate | undefined> {
  const standing = (await snapshot.find(liabilityChecks)).filter(({ voided }) => !voided);
  const dates = new Map(standing.flatMap(({ dues, date }) => dues.map((due) => [dueSubject(due), date])));
  return (due) => dates.get(dueSubject(due));
}
