import { type DeductionCode, deductionCodes, loadDistrict } from '@pecan/district';
import { balanceSheetAccount, type Clearing, clearingOf, type Entry, treatmentOf } from '@pecan/finance';
import {
  type Cents,
  clamp,
  distinct,
  type IsoMonth,
  type Notice,
  plainMoney,
  present,
  printedMoney,
  warning,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { loadRuns } from '../month/load-month';
import type { Due } from './dues';

export interface Accounts {
  /** That of each month's payrolls, which holds its liability whatever the clearing fund is today. */
  readonly clearings: ReadonlyMap<IsoMonth, Clearing>;
  readonly purchaseCodes: readonly DeductionCode[];
}

export async function loadAccounts(snapshot: Snapshot, dues: readonly Due[]): Promise<Accounts> {
  const today = clearingOf(await loadDistrict(snapshot));
  const clearings = new Map<IsoMonth, Clearing>();
  for (const month of distinct(dues.flatMap(({ parts }) => parts.map((part) => part.month))))
    clearings.set(month, (await loadRuns(snapshot, month)).at(-1)?.clearing ?? today);
  return { clearings, purchaseCodes: (await snapshot.find(deductionCodes)).filter(({ type }) => type === 'TR') };
}

/** A service purchase is a deduction. Its vendor's check may pay it, and the file does not say under which code it is. */
function purchaseLeftOut(cents: Cents, codes: readonly DeductionCode[]): Notice | undefined {
  const why = codes.some(({ vendor }) => vendor)
    ? 'their deduction code has a vendor. Pay them with liability pay'
    : codes.length !== 1 && 'they have no one deduction code. Enter them as a manual journal';
  return why
    ? warning('TRS_PURCHASES_LEFT_OUT', `Service purchases of ${printedMoney(cents)} are left out, since ${why}.`)
    : undefined;
}

/** One contribution, less the credit that is taken on it: its liability debited, and cash credited. */
export function paying(
  due: Due,
  credit: Cents,
  { clearings, purchaseCodes }: Accounts,
): { entries: Entry[]; notice?: Notice } {
  const { type, name, figure, object } = due;
  if (due.cents < 0) {
    const cause = `${name} comes to ${printedMoney(due.cents)}, so none is deposited.`;
    return {
      entries: [],
      notice: warning(
        'TRS_CREDIT_LEFT',
        `${cause} When TRS allows it, give Credit Taken ${type}=${plainMoney(-due.cents)} with a later deposit.`,
      ),
    };
  }
  const isPurchase = figure === 'servicePurchase';
  const notice = isPurchase && due.cents > 0 ? purchaseLeftOut(due.cents, purchaseCodes) : undefined;
  if (notice) return { entries: [], notice };
  let left = due.cents - credit;
  const entries = due.parts.flatMap(({ month, cents: part }): Entry[] => {
    const cents = clamp(part, 0, left);
    if (cents === 0) return [];
    left -= cents;
    const clearing = present(clearings.get(month), "a month's clearing fund");
    const { owed = object.replace('.', ''), to } =
      (isPurchase &&
        treatmentOf({ kind: 'deduction', type: 'TR', code: purchaseCodes[0]?.code, amount: cents }, clearing)) ||
      {};
    return [
      [balanceSheetAccount(clearing, owed, to), cents],
      [balanceSheetAccount(clearing, `${clearing.cashObject}00`), -cents],
    ];
  });
  return { entries };
}
