import { groupBy } from '@pecan/kernel';
import { leaveBalances, leaveTransmittals } from '@pecan/leave';
import { calendarYtd, contractsToDate, deductionsToDate, leaveToDate, trsMonths, trsYtd } from '@pecan/postings';
import type { Collection, Snapshot, Where } from '@pecan/read-store';
import { isTable, subjectOf } from '@pecan/records';
import { bankAccounts, deductions, distributions, employees, jobs } from '@pecan/staff';
import type { Setting, StaffFile } from '../calculation/inputs';
import { extraDutyTransmittals, hoursTransmittals } from '../transmittals';

type OfEmployee<D> = (employee: string) => readonly D[];
const NONE: readonly never[] = [];

/**
 * The files of a frequency's staff, or of those named. It reads running totals and never history, so the sixtieth
 * payroll costs what the first did. `isDue` picks the transmittals that are this run's to pay.
 */
export async function loadStaffFiles(
  { records, totals }: Readonly<Record<'records' | 'totals', Snapshot>>,
  setting: Setting,
  named: readonly string[] | undefined,
  isDue: (transmittal: string) => boolean,
): Promise<StaffFile[]> {
  const load = async <D extends { readonly employee: string }>(
    collection: Collection<D>,
    where: Where = {},
    only = named,
  ): Promise<OfEmployee<D>> => {
    const snapshot = isTable(collection) ? records : totals;
    const found = only?.length === 0 ? [] : await snapshot.find(collection, { ...where, employee: only });
    const due =
      isTable(collection) && collection.byPayDate
        ? found.filter((row) => isDue(subjectOf(collection, collection.keyOf(row))))
        : found;
    const groups = groupBy(due, (row) => row.employee);
    return (employee) => groups.get(employee) ?? NONE;
  };
  const { payDate, frequency } = setting.payDate;
  const { calendarYear, schoolYear, trsYear, trsMonth } = setting.periods;
  const regular = setting.run === 'regular' ? named : NONE;

  // A contract may be paid from the July before its school year to the summer after.
  const years = [schoolYear - 1, schoolYear, schoolYear + 1];
  const jobsOf = await load(jobs, { schoolYear: years });
  const distributionsOf = await load(distributions, { schoolYear: years });
  const contractsOf = await load(contractsToDate, { year: years });
  const deductionsOf = await load(deductions, {}, regular);
  const deductionsToDateOf = await load(deductionsToDate, {}, regular);
  const bankOf = await load(bankAccounts);
  const hoursOf = await load(hoursTransmittals, { payDate }, regular);
  const extraDutyOf = await load(extraDutyTransmittals, { payDate });
  const leaveOf = await load(leaveTransmittals, { payDate }, regular);
  const calendarYtdOf = await load(calendarYtd, { year: calendarYear });
  const trsYtdOf = await load(trsYtd, { year: trsYear });
  const trsMonthOf = await load(trsMonths, { month: trsMonth });

  const staff = await records.find(employees, { frequency, employee: named });
  const absent = staff.map(({ employee }) => employee).filter((employee) => leaveOf(employee).length > 0);
  const leaveBalancesOf = await load(leaveBalances, {}, absent);
  const leaveToDateOf = await load(leaveToDate, {}, absent);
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
      jobs: jobsOf(employee).map((job) => ({
        job,
        distribution: distributionsOf(employee).find((row) => row.job === job.job && row.schoolYear === job.schoolYear),
        toDate: contractsOf(employee).find((row) => row.job === job.job && row.year === job.schoolYear),
      })),
      deductions: deductionsOf(employee),
      deductionsToDate: deductionsToDateOf(employee),
      bank: bankOf(employee)[0],
      leaveBalances: leaveBalancesOf(employee),
      leaveToDate: leaveToDateOf(employee),
      hours: hoursOf(employee),
      extraDuty: extraDutyOf(employee),
      leave: leaveOf(employee),
      calendarYtd: calendarYtdOf(employee)[0]?.totals ?? {},
      catchUpMustBeRoth: wellPaidLastYear(employee).length > 0,
      trsYearGross: trsYtdOf(employee)[0]?.totals.trsGross ?? 0,
      trsMonth: trsMonthOf(employee),
    };
  });
}
