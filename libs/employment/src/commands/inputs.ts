import {
  type AccountCode,
  type DecimalText,
  type Field,
  type Fields,
  type FieldType,
  optional,
  present,
  printedAccount,
  printedPercent,
  types,
  Unreadable,
  type Values,
} from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { employees, jobs } from '@pecan/staff';

/** Columns as inputs. One that is not given has no default, so that the record keeps its value. */
export function mayGive<R extends object, const K extends keyof R & string>(
  table: Table<R>,
  names: readonly K[],
): { [Name in K]: Field<R[Name] | undefined> } {
  const fields = names.map((name) => {
    const { label, type, help } = present(table.columns[name], `the column ${name}`);
    return [name, optional(label, type, help)];
  });
  return Object.fromEntries(fields) as { [Name in K]: Field<R[Name] | undefined> };
}

export function mustGive<R extends object, const K extends keyof R & string>(
  table: Table<R>,
  names: readonly K[],
): { [Name in K]: Field<NonNullable<R[Name]>> } {
  const fields = names.map((name) => [name, { ...table.columns[name], required: true }]);
  return Object.fromEntries(fields) as { [Name in K]: Field<NonNullable<R[Name]>> };
}

type Given<F extends Fields> = { [Name in keyof F]?: NonNullable<Values<F>[Name]> };

/** Those of these inputs that were given. */
export function givenOf<F extends Fields>(fields: F, command: Values<NoInfer<F>>): Given<F> {
  const given = Object.entries(command).filter(([name, value]) => name in fields && value !== undefined);
  return Object.fromEntries(given) as Given<F>;
}

export interface Share {
  readonly account: AccountCode;
  readonly share: DecimalText;
}

const share: FieldType<Share> = {
  hint: 'account=percent',
  show: ({ account, share }) => `${printedAccount(account)}=${printedPercent(share)}`,
  parse(text) {
    const [account = '', percent = '100', more] = text.split('=');
    if (more !== undefined)
      throw new Unreadable('is not an account and its percent. Write 199-11-6119.00-001-611000=60.');
    return { account: types.accountCode.parse(account), share: types.percent.parse(percent) };
  },
};

export const accountsInput = optional(
  'Accounts',
  types.listOf(share),
  "the job's distribution; one account alone needs no percent",
);

/** What a change can give a date. A hire and a rehire take the same. */
export const standingInputs = mayGive(employees, [
  'payCampus',
  'primaryCampus',
  'employeeStatus',
  'percentDay',
  'extractId',
  'fica',
  'unemployment',
  'trsStatus',
  'trsBeginDate',
  'end90Days',
  'retireeSurcharge',
  'retireeCare',
  'w4Form',
  'filingStatus',
  'exemptions',
  'multipleJobs',
  'dependents',
  'otherExemptions',
  'otherIncome',
  'otherDeductions',
  'extraWithholding',
  'taxExempt',
  'exemptThrough',
  'nonresidentAlien',
]);

/** What places a job in its salary table. */
export const placementInputs = mayGive(jobs, [
  'salaryConcept',
  'grade',
  'step',
  'schedule',
  'percentOfMidpoint',
  'percentAssigned',
]);

const fromTables = 'blank takes it from the tables';
const amounts = mayGive(jobs, ['annualSalary', 'rate', 'stateMinimum']);

export const termInputs = {
  ...placementInputs,
  annualSalary: { ...amounts.annualSalary, help: `for a whole year of the job; ${fromTables}` },
  rate: { ...amounts.rate, help: `for an hour, or a day for pay type 4; ${fromTables}` },
  ...mayGive(jobs, ['stateStep', 'stateMinimumDays']),
  stateMinimum: { ...amounts.stateMinimum, help: `with a State Step, ${fromTables}` },
  ...mayGive(jobs, ['calendar', 'hoursPerDay', 'dockRate', 'overtimeEligible', 'trsPosition', 'workersComp']),
};
