import type { PayDate } from '@pecan/district';
import type { Notice } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { calculate } from '../calculation/calculate';
import type { StaffFile } from '../calculation/inputs';
import { paychecks } from '../paycheck';
import { loadSetting } from './load-setting';
import { loadStaffFiles } from './load-staff';

/** What a pay date's usual run would say about each employee whom it has yet to pay. */
export async function tryPayroll(
  snapshot: Snapshot,
  payDate: PayDate,
  employee?: readonly string[],
): Promise<{ file: StaffFile; notices: readonly Notice[] }[]> {
  const run = payDate.run === 'Regular' ? 'regular' : 'supplemental';
  const incomeTax = run === 'regular' ? 'regular' : 'none';
  const setting = await loadSetting(snapshot, payDate, { run, incomeTax, payoffDeductions: false });
  const earlier = await snapshot.find(paychecks, { payDate: payDate.payDate, employee });
  const taken = new Set(earlier.flatMap((check) => check.transmittals));
  const paid = new Set(earlier.filter((check) => check.run === run).map((check) => check.employee));
  const files = await loadStaffFiles(
    { records: snapshot, totals: snapshot },
    setting,
    employee,
    (id) => !taken.has(id),
  );
  return files
    .filter((file) => !paid.has(file.employee.employee))
    .map((file) => ({ file, notices: calculate(file, setting).notices }));
}
