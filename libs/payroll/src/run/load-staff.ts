import { calendarYtd, deductionsToDate, trsMonths, trsYtd } from '@pecan/postings';
import { bankAccounts, deductions } from '@pecan/staff';
import { prenotes } from '../bank/prenotes';
import type { Setting, StaffFile } from '../calculation/inputs';
import { loadEntries } from './load-entries';
import { loadLeaveFiles } from './load-leave';
import { loadEmployees, loadJobFiles } from './load-records';
import { NONE, type Snapshots, StaffLoader } from './staff-loader';

/**
 * The files of a frequency's staff, or of those named. It reads running totals and never history, so the sixtieth
 * payroll costs what the first did. `isDue` picks the transmittals that are this run's to pay.
 */
export async function loadStaffFiles(
  snapshots: Snapshots,
  setting: Setting,
  named: readonly string[] | undefined,
  isDue: (transmittal: string) => boolean,
): Promise<StaffFile[]> {
  const loader = new StaffLoader(snapshots, named, (id) => setting.run !== 'issued' && isDue(id));
  const load = loader.load.bind(loader);

  const { calendarYear, trsYear, trsMonth } = setting.periods;

  const staff = await loadEmployees(loader, setting);
  const numbers = staff.map(({ employee }) => employee);
  const jobsOf = await loadJobFiles(loader, numbers, setting);
  const deductionsOf = await load(deductions);
  const deductionsToDateOf = await load(deductionsToDate);
  const bankOf = await load(bankAccounts);
  const prenotesOf = await load(prenotes);
  const entriesOf = await loadEntries(loader, setting);
  const calendarYtdOf = await loader.totalsOf(calendarYtd, numbers, (employee) => [calendarYear, employee]);
  const trsYtdOf = await loader.totalsOf(trsYtd, numbers, (employee) => [trsYear, employee]);
  const trsMonthOf = await load(trsMonths, { month: trsMonth });

  const leaveOf = await loadLeaveFiles(loader, numbers, setting);
  const { rothCatchUpAbove } = setting.rates.tax;
  const fiftyYearsAgo = `${calendarYear - 50}-12-31`;
  const couldCatchUp = staff
    .filter(({ birthDate, employee }) => birthDate && birthDate <= fiftyYearsAgo && deductionsOf(employee).length > 0)
    .map(({ employee }) => employee);
  const wellPaid = { year: calendarYear - 1, 'totals.socialSecurityWages': { from: (rothCatchUpAbove ?? 0) + 1 } };
  const wellPaidLastYear = await load(calendarYtd, wellPaid, rothCatchUpAbove ? couldCatchUp : NONE);

  return staff.map((person) => {
    const { employee } = person;
    return {
      employee: person,
      jobs: jobsOf(employee),
      deductions: deductionsOf(employee),
      deductionsToDate: deductionsToDateOf(employee),
      bank: bankOf(employee)[0],
      prenotes: prenotesOf(employee),

      ...entriesOf(employee),
      ...leaveOf(employee),
      transmittals: loader.transmittalsOf(employee),
      calendarYtd: calendarYtdOf(employee)?.totals ?? {},
      catchUpMustBeRoth: wellPaidLastYear(employee).length > 0,
      trsYearGross: trsYtdOf(employee)?.totals.trsGross ?? 0,
      trsMonth: trsMonthOf(employee),
    };
  });
}
