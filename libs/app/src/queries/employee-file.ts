import { FREQUENCIES } from '@pecan/district';
import { filedW2s } from '@pecan/federal-filings';
import { by, distinct, optional, Refusal, types, yearOf } from '@pecan/kernel';
import { defineQuery, type View, withSecretsMasked } from '@pecan/ledger';
import { leaveStandings } from '@pecan/leave';
import { ckNbrOf, lastOfTheirLine, netOf, type Paycheck, paychecks, typeOf } from '@pecan/payroll';
import { calendarYtd, contractsToDate, deductionsToDate, EARNINGS, grossOf, total, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import * as staff from '@pecan/staff';
import { type DistrictIndex, districtIndex } from './district-index';

const employee = staff.employeeColumn;
const IN_GROSS = new Set<string>(EARNINGS);
const EVERY_FREQUENCY = Object.keys(FREQUENCIES).map(Number);

/** Someone out of reach is answered like someone who is not there. */
export async function personOf({ snapshot }: View, number: string): Promise<staff.Employee> {
  const person = await snapshot.get(staff.employees, number);
  if (person) return person;
  const cause = `There is no employee ${number} as of commit ${snapshot.commit}, among those whom you may see.`;
  throw new Refusal('UNKNOWN_EMPLOYEE', `${cause} Check the number.`);
}

export interface CheckLine extends Pick<Paycheck, 'payDate' | 'frequency' | 'employee' | 'adjNbr' | 'paidBy'> {
  readonly type: string;
  readonly ckNbr?: string;
  readonly gross: number;
  readonly net: number;
  /** A paycheck that has been voided, or a void that has been reissued. */
  readonly isFollowed: boolean;
}

export function checkLine(check: Paycheck, sameDate: readonly Paycheck[]): CheckLine {
  const { payDate, frequency, employee, adjNbr, paidBy } = check;
  const earnings = check.lines.filter(({ kind }) => IN_GROSS.has(kind));
  const last = lastOfTheirLine(sameDate, check.action === 'Void' ? 'void' : 'standing');
  return {
    payDate,
    frequency,
    employee,
    adjNbr,
    paidBy,
    type: typeOf(check),
    ckNbr: ckNbrOf(check),
    gross: grossOf(totalsOf(earnings)),
    net: netOf(check),
    isFollowed: !last.includes(check),
  };
}

async function checksOf(pay: Snapshot, number: string, year: number, index: DistrictIndex): Promise<CheckLine[]> {
  const payDate = index.payDates.filter((date) => yearOf(date) === year);
  const checks = await pay.find(paychecks, { payDate, frequency: EVERY_FREQUENCY, employee: number });
  return checks.toReversed().map((check) =>
    checkLine(
      check,
      checks.filter((other) => other.payDate === check.payDate),
    ),
  );
}

type Owing = staff.Deduction & { readonly arrears: number; readonly towardTotal: number };

async function deductionsOf(pay: Snapshot, number: string): Promise<Owing[]> {
  const held = await pay.find(staff.deductions, { employee: number });
  const toDate = held.length > 0 ? await pay.find(deductionsToDate, { employee: number }) : [];
  return held.map((row) => {
    const totals = toDate.find(({ code }) => code === row.code)?.totals;
    return { ...row, arrears: total(totals, 'arrears'), towardTotal: total(totals, 'towardTotal') };
  });
}

export const employeeFile = defineQuery({
  name: 'employee',
  description: "One employee's records, contracts and leave, and a calendar year's paychecks",
  needs: 'read staff',
  isQuick: () => true,
  parameters: { employee, year: optional('Year', types.year, 'of the paychecks; blank is the last with pay') },
  async answer(view, { employee: number, year: asked }) {
    const { snapshot, pass } = view;
    const person = await personOf(view, number);
    const index = await view.unlimited.remember(districtIndex);
    const own = { employee: number };
    // Naming the first field of each key lets the store go straight to one employee.
    const schoolYear = index.schoolYears.length > 0 ? index.schoolYears : undefined;
    const jobs = await snapshot.find(staff.jobs, { schoolYear, ...own });
    const file = {
      person,
      jobs: jobs.toSorted(
        by(
          (job) => -job.schoolYear,
          (job) => (job.primary ? 0 : 1),
        ),
      ),
      distributions: await snapshot.find(staff.distributions, { schoolYear, ...own }),
      leave: await leaveStandings(snapshot, [number]),
    };
    const pay = view.within('read pay');
    if (!pay || (pass.limitOf('read pay') && !(await pay.get(staff.employees, number))))
      return { ...withSecretsMasked(file), pay: undefined };

    const years = await pay.find(calendarYtd, { year: distinct(index.payDates.map(yearOf)), ...own });
    const year = asked ?? years.at(-1)?.year ?? yearOf(view.today);
    const paid = await pay.find(contractsToDate, { year: schoolYear, ...own });
    const contracts = jobs.filter(staff.isSalaried).map((job) => ({
      ...{ schoolYear: job.schoolYear, job: job.job },
      ...staff.contractOf(job, paid.find((row) => row.year === job.schoolYear && row.job === job.job)?.totals),
    }));
    return {
      ...withSecretsMasked(file),
      pay: {
        ...{ year, contracts, years: years.map((row) => row.year) },
        yearToDate: years.find((row) => row.year === year)?.totals ?? {},
        deductions: await deductionsOf(pay, number),
        bankAccounts: withSecretsMasked(await pay.find(staff.bankAccounts, own)),
        w2sFiled: (await pay.find(filedW2s, { year: distinct([year, ...years.map((row) => row.year)]), ...own })).map(
          (w2) => w2.year,
        ),
        paychecks: await checksOf(pay, number, year, index),
      },
    };
  },
});
