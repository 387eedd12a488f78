import { present } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { bankAccounts, type BankAccounts } from '@pecan/staff';
import { calculate, type Calculation } from '../calculation/calculate';
import type { Setting, StaffFile } from '../calculation/inputs';
import type { Paycheck } from '../paycheck';
import { type Payroll, payrolls } from '../payroll';
import { loadPayDate, loadSetting } from '../run/load-setting';
import { loadStaffFiles } from '../run/load-staff';

/** A paycheck worked out again from just what its calculation read. */
export interface Recalculation extends Calculation {
  readonly payroll: Payroll;
  readonly setting: Setting;
  readonly file?: StaffFile;
  /** As of the posting, since a reissue of the old lines goes to the accounts of its own day. */
  readonly bank?: BankAccounts;
}

export async function recalculate(snapshot: Snapshot, check: Paycheck): Promise<Recalculation> {
  const { payDate, frequency, employee, calculatedIn, postedIn, transmittals } = check;
  // As it was first posted, since a move to another TRS year gives the record that year's rates.
  const posted = await snapshot.asOf(calculatedIn).get(payrolls, payDate, frequency, calculatedIn);
  const payroll = present(posted, "the paycheck's payroll");
  const then = snapshot.asOf(calculatedIn - 1);
  const setting = await loadSetting(then, await loadPayDate(then, check), payroll, payroll.rates);
  const isOwn = (transmittal: string): boolean => transmittals.includes(transmittal);
  const [file] = await loadStaffFiles({ records: then, totals: then }, setting, [employee], isOwn);
  const bank = await snapshot.asOf(postedIn - 1).get(bankAccounts, employee);
  return { payroll, setting, file, bank, ...(file ? calculate(file, setting) : { notices: [] }) };
}

/** This release finds no way from the records to an amount that an earlier one posted. */
export class Unworkable extends Error {}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Unworkable();
  return value;
}
