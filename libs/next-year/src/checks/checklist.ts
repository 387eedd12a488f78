import { districtOptions } from '@pecan/district';
import { optional, types, type Values } from '@pecan/kernel';
import { groupFilter, loadGroup, type Member } from '@pecan/mass-updates';
import { plannedYear, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { nameOf } from '@pecan/staff';
import { ACCOUNT_CHECKS } from './account-checks';
import type { Check, Finding } from './check';
import { firstPaidOn, loadFirstPaid } from '../first-paid';
import { JOB_CHECKS } from './job-checks';
import { loadNewYear } from './new-year';
import { PERSONNEL_CHECKS } from './personnel-checks';
import { STAFF_CHECKS } from './staff-checks';
import { TABLE_CHECKS } from './table-checks';

const SECTIONS = {
  Tables: TABLE_CHECKS,
  Jobs: JOB_CHECKS,
  'Accounts and deductions': ACCOUNT_CHECKS,
  Staff: STAFF_CHECKS,
  'Personnel records': PERSONNEL_CHECKS,
};
const CHECKS = Object.entries(SECTIONS).flatMap(([group, checks]) => checks.map((check) => ({ group, check })));

const parameters = {
  schoolYear: optional('School Year', types.year, "blank is the plan's"),
  check: optional('Check', types.choice(CHECKS.map(({ check }) => check.name))),
  ...groupFilter,
  firstPaidOn,
};

export interface Checked {
  readonly group: string;
  readonly check: Check;
  readonly findings: readonly (Finding & { readonly name?: string })[];
}

async function runChecks(snapshot: Snapshot, asked: Partial<Values<typeof parameters>>): Promise<Checked[]> {
  if (!(await snapshot.get(districtOptions, OPTIONS))) return [];
  const year = asked.schoolYear ?? (await plannedYear(snapshot));
  const firstPaid = await loadFirstPaid(snapshot);
  const staff = (await loadGroup(withPlan(snapshot), asked, year)).filter(
    ({ person, jobs }) => !asked.firstPaidOn || firstPaid(person, jobs) === asked.firstPaidOn,
  );
  return checkStaff(snapshot, year, staff, asked.check);
}

/** `staff` have the jobs of that year, with the plan laid over. */
export async function checkStaff(
  snapshot: Snapshot,
  schoolYear: number,
  staff: readonly Member[],
  only?: string,
): Promise<Checked[]> {
  const year = await loadNewYear(snapshot, schoolYear, staff);
  const names = new Map(year.staff.map(({ person }) => [person.employee, nameOf(person)]));
  return CHECKS.filter(({ check }) => (only ?? check.name) === check.name).map(({ group, check }) => ({
    ...{ group, check },
    findings: check.findings(year).map((finding) => ({ ...finding, name: names.get(finding.employee ?? '') })),
  }));
}

export const checklistReport = defineReport({
  code: 'new-year-checklist',
  title: 'New Year Checklist',
  description:
    'Each thing to verify before the first payroll of a school year, tested against the records and the plan',
  needs: 'read pay',
  rowName: 'check',
  parameters,
  rows: runChecks,
  identity: ['Check'],
  columns: [
    { name: 'Check', type: 'code', value: ({ check }) => check.name },
    { name: 'What Should Be So', type: 'text', strong: true, value: ({ check }) => check.title },
    { name: 'Result', type: 'code', value: ({ findings }) => (findings.length > 0 ? 'Look' : 'Passed') },
    { name: 'Findings', type: 'count', value: ({ findings }) => findings.length },
    { name: 'Remedy', type: 'text', value: ({ check, findings }) => (findings.length > 0 ? check.remedy : undefined) },
  ],
});

export const findingsReport = defineReport({
  code: 'new-year-findings',
  title: 'New Year Checklist Findings',
  description: 'The employees and tables that fail a check of the new year checklist',
  needs: 'read pay',
  rowName: 'finding',
  parameters,
  rows: async (snapshot, asked) =>
    (await runChecks(snapshot, asked)).flatMap(({ check, findings }) =>
      findings.map((finding) => ({ ...finding, check: check.name, group: `${check.title}. ${check.remedy}` })),
    ),
  identity: ['Check', 'Emp Nbr', 'Finding'],
  columns: [
    { name: 'Check', type: 'code', value: (row) => row.check },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', strong: true, value: (row) => row.name },
    { name: 'Finding', type: 'text', value: (row) => row.message },
  ],
});
