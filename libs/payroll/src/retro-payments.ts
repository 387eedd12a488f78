import {
  type AccountCode,
  type Cents,
  type IsoDate,
  type Notice,
  printedMoney,
  Refusal,
  sumOf,
  warning,
} from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import type { PaycheckKey } from './paycheck';

export const RETRO_KINDS = ['Salary', 'Hours', 'Overtime', 'Dock', 'Extra duty'] as const;

/** One kind of pay from one job or recurring extra duty, on one past pay date. */
export interface RetroItem {
  readonly paidOn: IsoDate;
  readonly schoolYear: number;
  /** The job code, or for extra duty its code. */
  readonly source: string;
  readonly kind: (typeof RETRO_KINDS)[number];
}

export interface RetroCharge {
  readonly account: AccountCode;
  readonly amount: Cents;
}

/** What one run of retro pay put on one extra duty transmittal, and what that is for. */
export interface RetroPayment {
  readonly payDate: IsoDate;
  readonly employee: string;
  readonly code: string;
  /** Counts the runs that have added to the transmittal. */
  readonly turn: number;
  readonly charges: readonly RetroCharge[];
  readonly items: readonly (RetroItem & { readonly amount: Cents })[];
  /** The part that counts as paid on contracts and recurring extra duty. */
  readonly counted: readonly Line[];
}

export const retroPayments = defineCollection<RetroPayment>('retro-payments', ['payDate', 'employee', 'code', 'turn']);

type Given = RetroPayment['items'];

export async function loadRetroGiven({ employee, payDate }: PaycheckKey, snapshot: Snapshot): Promise<Given> {
  const payments = await snapshot.find(retroPayments, { employee });
  return payments.flatMap(({ items }) => items.filter(({ paidOn }) => paidOn === payDate));
}

/** Hours, overtime and docks have no balance that would take back what is paid twice. */
function kindsWithoutBalance(given: Given): string[] {
  const byRate = given.filter(({ kind }) => kind !== 'Salary' && kind !== 'Extra duty');
  return [...Map.groupBy(byRate, ({ kind }) => kind)].flatMap(([kind, items]) =>
    sumOf(items, ({ amount }) => amount) === 0 ? [] : kind.toLowerCase(),
  );
}

const REMEDY = 'Reissue the same lines, or first remove the retro transmittal if it is unpaid.';

/** Today's rates hold the raise, so a check that is worked out anew would pay what retro pay has made up. */
function retroWarnings(given: Given, employee: string): Notice[] {
  const amount = sumOf(given, (item) => item.amount);
  if (amount <= 0 && kindsWithoutBalance(given).length === 0) return [];
  const cause = `Retro pay of ${printedMoney(amount)} was given for this pay date, and a recalculated check holds the raise too.`;
  return [warning('RETRO_GIVEN', `${cause} ${REMEDY} Otherwise see retro-errors.`, employee)];
}

export async function retroAtStake(check: PaycheckKey, snapshot: Snapshot): Promise<Notice[]> {
  return retroWarnings(await loadRetroGiven(check, snapshot), check.employee);
}

/** For a recalculated check. It only warns of what a contract or an extra duty takes back by itself. */
export function refuseRetroTwice(given: Given, employee: string): Notice[] {
  const kinds = kindsWithoutBalance(given);
  if (kinds.length === 0) return retroWarnings(given, employee);
  const cause = `Retro pay has made up this check's ${kinds.join(' and ')} for employee ${employee}, and recalculating would count the raise twice.`;
  throw new Refusal('RETRO_GIVEN', `${cause} ${REMEDY} Put any other correction on a transmittal.`);
}
