import { type Cents, type Exact, exact, printedRate, roundDollars, sumOf } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import type { Cell, Column, ColumnType } from '@pecan/reporting';
import { campusColumns } from '@pecan/staff';
import { ofEmployment, ofExperience, ofPerson } from '../reports/columns';
import { includes, type SheetParameters } from './parameters';
import type { SalaryFile, Terms } from './salary-file';

/** A value that is both a field of the sheet and a column of the data formats. */
export interface SheetField<From> extends Column<From> {
  /** By default, always. */
  readonly isAsked?: (asked: SheetParameters) => boolean;
  /** What the employee reads on the sheet, where programs get a bare code. */
  inWords?(from: From): Cell;
}

export const yesOrNo = (value: boolean | undefined): Cell => (value === undefined ? undefined : value ? 'Y' : 'N');

/** Rates have more decimals than money. */
const rateCell = (rate: Exact | undefined): Cell => rate && printedRate(rate.toDecimalPlaces(4));

/** Nothing for a job by the hour or the day that has no Days Employed. */
function yearsPay({ job, contract, hoursPerDay }: Terms): Cents | undefined {
  if (contract || !job.rate || !job.daysEmployed) return contract?.amount;
  const daily = exact(job.rate).times(job.payType === 3 ? hoursPerDay : 1);
  return roundDollars(daily.times(job.daysEmployed));
}

function estimatedSalary({ terms }: SalaryFile): Cents | undefined {
  const known = terms.flatMap((own) => yearsPay(own) ?? []);
  return known.length > 0 ? sumOf(known, (cents) => cents) : undefined;
}

function overtimeRate({ job, contract, hoursPerDay }: Terms): Exact | undefined {
  if (!(job.overtimeEligible ?? job.payType === 3)) return undefined;
  const rate = exact(contract?.dailyRate ?? job.rate ?? 0).times('1.5');
  return job.payType === 3 ? rate : rate.dividedBy(hoursPerDay);
}

function coded(name: 'filingStatus' | 'fica', short?: string): SheetField<SalaryFile> {
  const column = ofPerson(name, 'code', short);
  return { ...column, value: ({ person }) => person[name], inWords: (file) => column.value(file) };
}

export const PERSONAL: readonly SheetField<SalaryFile>[] = [
  {
    ...{ name: 'SSN', type: 'code', isAsked: (asked) => asked.includeSsn },
    value: ({ person }) => person.ssn && masked(person.ssn),
  },
  ofPerson('birthDate', 'date'),
  ofPerson('employmentDate', 'date', 'Original Emp Date'),
  ofPerson('reEmploymentDate', 'date', 'Re-Emp Date'),
  ofEmployment('retirementDate', 'date'),
  ofEmployment('degree', 'text', 'Degree'),
  ofExperience('creditableYear', 'code', 'Creditable Year'),
  ofExperience('professional', 'count'),
  ofExperience('professionalHere', 'count', 'Prof Yrs District'),
  ofExperience('nonProfessional', 'count', 'Other Yrs Total'),
  ofExperience('nonProfessionalHere', 'count', 'Other Yrs District'),
  ofPerson('frequency', 'text'),
  ...campusColumns,
  ofPerson('extractId', 'code'),
  coded('filingStatus', 'W-4 Filing Status'),
  ofPerson('exemptions', 'count', 'W-4 Exemptions'),
  ofPerson('multipleJobs', 'code', 'W-4 Multi-Job'),
  ofPerson('children', 'count', 'W-4 Children'),
  ofPerson('otherDependents', 'count', 'W-4 Other Dep'),
  ofPerson('otherIncome', 'money', 'W-4 Other Income'),
  ofPerson('otherDeductions', 'money', 'W-4 Other Deduct'),
  ofPerson('otherExemptions', 'money', 'W-4 Other Exempt'),
  ofPerson('trsStatus', 'text'),
  coded('fica'),
  {
    ...{ name: 'Estimated Annual Salary', short: 'Est Annual Salary', type: 'money', total: false },
    isAsked: (asked) => includes(asked, 'Job') || includes(asked, 'Salary'),
    value: estimatedSalary,
  },
];

function field(name: string, type: ColumnType, value: (terms: Terms) => Cell, short?: string): SheetField<Terms> {
  return { name, short, type, value };
}

const ofDays = { isAsked: (asked: SheetParameters) => asked.includeDays };
/** A midpoint job may still carry the step and schedule that it once had, and they no longer say anything. */
const onSchedule = ({ job }: Terms): Terms['job'] | undefined => (job.salaryConcept === 'Midpoint' ? undefined : job);

export const JOB: readonly SheetField<Terms>[] = [
  field('Primary', 'code', ({ job }) => yesOrNo(job.primary)),
  field('Percent Assigned', 'count', ({ percentAssigned }) => percentAssigned, '% Assigned'),
  field('Pay Grade', 'code', ({ job }) => job.grade),
  field('Pay Step', 'count', (terms) => onSchedule(terms)?.step),
  field('Pay Schedule', 'code', (terms) => onSchedule(terms)?.schedule),
  field('Begin Date', 'date', ({ job }) => job.beginDate),
  field('End Date', 'date', ({ job }) => job.endDate),
  field('Payoff Date', 'date', ({ payoffDate }) => payoffDate),
  field('Contract Amount', 'money', ({ contract }) => contract?.amount, 'Contract Amt'),
  field('Contract Balance', 'money', ({ contract }) => contract?.balance, 'Contract Bal'),
  field('Annual Payments', 'count', ({ job }) => job.annualPayments, 'Annual Pymts'),
  field('Remaining Payments', 'count', ({ contract }) => contract?.remainingPayments, 'Pymts Left'),
  field('Contract Months', 'count', ({ job }) => job.contractMonths, 'Months'),
  { ...field('Days Employed', 'code', ({ job }) => job.daysEmployed), ...ofDays },
  {
    ...field('Days in Contract', 'code', ({ job, contract }) => contract && (job.contractDays ?? job.daysEmployed)),
    ...ofDays,
  },
  field('Weekly Hours', 'code', ({ weeklyHours }) => weeklyHours),
  field('Hourly Rate', 'code', ({ job }) => rateCell(job.payType === 3 ? exact(job.rate ?? 0) : undefined)),
  {
    ...field('WC Code', 'code', ({ job }) => job.workersComp, "Workers' Comp"),
    inWords: ({ workersComp: own }) => own && `${own.code} (${own.description})`,
  },
];

export const SALARY: readonly SheetField<Terms>[] = [
  field('Annual Salary', 'money', ({ job, contract }) => contract && job.annualSalary),
  { ...field('Pay Rate', 'money', ({ contract }) => contract?.payRate), total: false },
  field(
    'Daily Rate',
    'code',
    ({ job, contract }) => contract?.dailyRate ?? rateCell(job.payType === 4 ? exact(job.rate ?? 0) : undefined),
  ),
  field('State Min Salary', 'money', ({ job }) => job.stateMinimum),
  field('State Step', 'count', ({ job }) => job.stateStep),
  field('Overtime Eligible', 'code', ({ job }) => yesOrNo(job.overtimeEligible), 'OT Eligible'),
  field('Overtime Rate', 'code', (terms) => rateCell(overtimeRate(terms)), 'OT Rate'),
];
