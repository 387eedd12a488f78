import { FREQUENCIES } from '@pecan/district';
import { readFields } from '@pecan/kernel';
import type { Vacancy } from '@pecan/positions';
import type { Snapshot } from '@pecan/read-store';
import { EarlierValues, type Employee, employees, type ExtraDuty, type Job } from '@pecan/staff';
import { loadSchedule } from './schedule';
import { NO_SUMMER } from './summer';
import type { Prospect } from './terms';

/** A TRS member past the first 90 days, with Medicare only. A supplement's holder has passed the unemployment base. */
function standIn({ position, billet, title, frequency, campus, payType, duty }: Vacancy): Employee {
  const usual = readFields(employees.columns, {
    ...{ employee: 1, lastName: 'Vacant', firstName: title, frequency, payStatus: 'Active', fica: 'M' },
    ...{ payCampus: campus, primaryCampus: campus, trsStatus: payType === 4 ? 3 : 1, unemployment: !duty },
  }) as Employee;
  return { ...usual, employee: `${position}/${billet}` };
}

/** The budgeted amount is paid as a salary from September. A supplement stands beside a job that pays nothing. */
function termsOf(
  vacancy: Vacancy,
  { employee }: Employee,
  schoolYear: number,
): Pick<Prospect, 'terms' | 'distributions'> {
  const { job: code = '', duty, annualCents, accounts, workersComp } = vacancy;
  const payments = FREQUENCIES[vacancy.frequency].periods;
  const job = {
    payType: 2,
    ...{ schoolYear, employee, job: code, primary: true, beginDate: `${schoolYear - 1}-08-02`, workersComp },
    ...{ annualSalary: duty ? 0 : annualCents, daysEmployed: '187', annualPayments: payments },
    trsPosition: duty ? '03' : undefined,
  } as Job;
  const duties = duty ? [{ schoolYear, employee, code: duty, annualAmount: annualCents, payments } as ExtraDuty] : [];
  return {
    terms: { jobs: [job], duties, deductions: [] },
    distributions: accounts.length > 0 ? [{ schoolYear, employee, job: code, rows: accounts }] : [],
  };
}

const NOTHING_PAID = {
  calendarYears: [],
  trsYears: [],
  trsMonths: [],
  contracts: [],
  duties: [],
  deductionsToDate: [],
};

/** Each vacant billet, as if someone held it all year. */
export async function vacantProspects(
  snapshot: Snapshot,
  vacancies: readonly Vacancy[],
  schoolYear: number,
): Promise<Prospect[]> {
  const prospects: Prospect[] = [];
  for (const [frequency, own] of Map.groupBy(vacancies, (vacancy) => vacancy.frequency)) {
    const schedule = await loadSchedule(snapshot, frequency, schoolYear);
    const earlier = await EarlierValues.load(snapshot, []);
    for (const vacancy of own) {
      const person = standIn(vacancy);
      prospects.push({
        ...{ person, schoolYear, schedule, earlier, opening: NOTHING_PAID, summer: NO_SUMMER, isVacancy: true },
        ...{ lastYear: { jobs: [], duties: [], deductions: [] }, ...termsOf(vacancy, person, schoolYear) },
      });
    }
  }
  return prospects;
}
