import {
  deductionCodes,
  extraDutyCodes,
  fullDayOf,
  jobCodes,
  loadDistrict,
  type WorkersCompCode,
  workersCompCodes,
} from '@pecan/district';
import { type Cents, type DecimalText, type Exact, exact, invalidInput, type IsoDate, present } from '@pecan/kernel';
import { type LeaveStanding, leaveStandings } from '@pecan/leave';
import { banks } from '@pecan/payroll';
import { contractsToDate, deductionsToDate, dutiesToDate, total, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import * as staff from '@pecan/staff';
import { percentDayOf } from '../days-employed/table';
import { loadOutlook } from '../outlook';
import { loadByEmployee, loadPersonnelFiles, type PersonnelFile } from '../personnel-file';
import type { SheetParameters } from './parameters';

/** A job, and where its pay stands. */
export interface Terms {
  readonly job: PersonnelFile['jobs'][number];
  /** Of a salaried job. */
  readonly contract?: staff.Contract & { readonly amount: Cents };
  readonly payoffDate?: IsoDate;
  readonly distribution?: staff.Distribution;
  readonly weeklyHours?: DecimalText;
  readonly hoursPerDay: Exact;
  readonly percentAssigned: number;
  readonly workersComp?: WorkersCompCode;
}

type Counted<R> = R & { readonly description: string; readonly remaining: number };
export type Duty = Counted<staff.ExtraDuty> & { readonly isTrsPay: boolean; readonly balance: Cents };

/** All that one employee's sheet is made from. */
export interface SalaryFile extends PersonnelFile {
  readonly asked: SheetParameters;
  readonly schoolYear: number;
  readonly terms: readonly Terms[];
  readonly duties: readonly Duty[];
  readonly deductions: readonly Counted<staff.Deduction>[];
  readonly leave: readonly LeaveStanding[];
  readonly bankAccounts: readonly (staff.BankAccounts['rows'][number] & { readonly bank?: string })[];
}

/** Reads running totals once, and answers by employee and by job or code. */
function totalsBy<R extends { readonly employee: string; readonly totals: Totals }>(
  rows: readonly R[],
  codeOf: (row: R) => string,
): (employee: string, code: string) => Totals | undefined {
  const own = Map.groupBy(rows, (row) => row.employee);
  return (employee, code) => own.get(employee)?.find((row) => codeOf(row) === code)?.totals;
}

export async function loadSalaryFiles(snapshot: Snapshot, asked: SheetParameters): Promise<SalaryFile[]> {
  if (asked.signature === 'New' && !asked.newStatement)
    throw invalidInput([
      { place: 'New Signature Statement', message: 'Type the statement, or choose Original or None.' },
    ]);
  const files = await loadPersonnelFiles(snapshot, asked);
  if (files.length === 0) return [];
  const district = await loadDistrict(snapshot);
  const { schoolYear = district.schoolYear } = asked;
  const own = { employee: asked.employee };
  const ofYear = { year: schoolYear, ...own };
  const positions = await Lookup.load(snapshot, jobCodes);
  const dutyCodes = await Lookup.load(snapshot, extraDutyCodes);
  const plans = await Lookup.load(snapshot, deductionCodes);
  const classes = await Lookup.load(snapshot, workersCompCodes);
  const knownBanks = await Lookup.load(snapshot, banks);
  const shares = await Lookup.load(snapshot, staff.distributions, { schoolYear, ...own });
  const dutiesOf = await loadByEmployee(snapshot, staff.extraDuties, { schoolYear, ...own });
  const deductionsOf = await loadByEmployee(snapshot, staff.deductions, own);
  const banksOf = await loadByEmployee(snapshot, staff.bankAccounts, own);
  const leave = Map.groupBy(await leaveStandings(snapshot, asked.employee), (row) => row.employee);
  const outlook = await loadOutlook(snapshot, files, asked.employee);
  const paidOnJob = totalsBy(await snapshot.find(contractsToDate, ofYear), (row) => row.job);
  const paidOnDuty = totalsBy(await snapshot.find(dutiesToDate, ofYear), (row) => row.code);
  const taken = totalsBy(await snapshot.find(deductionsToDate, own), (row) => row.code);

  function termsOf(job: Terms['job'], person: staff.Employee): Terms {
    const listed = positions.get(job.job)?.weeklyHours;
    const weeklyHours = Number(listed) > 0 ? listed : undefined;
    return {
      ...{ job, weeklyHours, distribution: shares.get(...staff.jobs.keyOf(job)) },
      payoffDate: outlook.payoffOf(job, person),
      percentAssigned: job.percentAssigned ?? percentDayOf(person),
      workersComp: job.workersComp ? classes.get(job.workersComp) : undefined,
      hoursPerDay: job.hoursPerDay ? exact(job.hoursPerDay) : fullDayOf(positions.get(job.job), district),
      contract: staff.isSalaried(job)
        ? { amount: staff.contractAmountOf(job), ...staff.contractOf(job, paidOnJob(job.employee, job.job)) }
        : undefined,
    };
  }

  function dutyOf(duty: staff.ExtraDuty): Duty {
    const { description, type } = present(dutyCodes.get(duty.code), `extra duty code ${duty.code}`);
    const paid = paidOnDuty(duty.employee, duty.code);
    const balance = duty.annualAmount - total(paid, 'extraDuty', 'taxableAllowance', 'nonTaxableAllowance');
    // A payroll pays any balance, also once the payments have run out.
    const remaining = balance > 0 ? Math.max(1, duty.payments - total(paid, 'dutyPayments')) : 0;
    return { ...duty, description, isTrsPay: type === 'G' || type === 'S', balance, remaining };
  }

  function deductionOf(deduction: staff.Deduction): Counted<staff.Deduction> {
    const { employee, code, payments } = deduction;
    const made = total(taken(employee, code), 'deductionPayments');
    const { description } = present(plans.get(code), `deduction code ${code}`);
    return { ...deduction, description, remaining: Math.max(0, payments - made) };
  }

  return files.map((file) => ({
    ...{ ...file, asked, schoolYear },
    terms: file.jobs.map((job) => termsOf(job, file.person)),
    duties: dutiesOf(file.employee).map(dutyOf),
    deductions: deductionsOf(file.employee)
      .filter((deduction) => !outlook.hasEnded(deduction, file.person))
      .map(deductionOf),
    leave: leave.get(file.employee) ?? [],
    bankAccounts: (banksOf(file.employee)[0]?.rows ?? []).map((row) => ({
      ...row,
      bank: knownBanks.get(row.routing)?.name,
    })),
  }));
}
