import { staffFilter } from '@pecan/staff';
import { isMassUpdate } from '@pecan/mass-updates';
import type { FormField } from './forms';

interface Group {
  readonly title: string;
  /** The fields that it takes, in order, with spaces between. */
  readonly names: string;
  readonly isRare: boolean;
}

const usual = (title: string, names: string): Group => ({ title, names, isRare: false });
const rare = (title: string, names: string): Group => ({ title, names, isRare: true });

const PERSON = usual('Person', 'employee lastName firstName middleName generation ssn birthDate sex');
const ADDRESS = usual('Address', 'address city state zip email');
const EMPLOYMENT = usual(
  'Employment',
  'frequency payStatus payCampus primaryCampus employeeStatus percentDay extractId employmentDate',
);
const TAXES = usual('FICA and TRS', 'fica unemployment trsStatus trsBeginDate end90Days');
const RETIREES = rare('Earlier TRS service and retirees', 'earlierTrsDays retireeSurcharge retireeCare');
const W4 = rare(
  'W-4',
  'w4Form filingStatus exemptions multipleJobs children otherDependents dependents otherExemptions otherIncome ' +
    'otherDeductions extraWithholding taxExempt exemptThrough nonresidentAlien',
);
const JOB = usual('Job', 'employee job schoolYear primary payType beginDate calendar accounts');
const SALARY = usual('Salary', 'grade step schedule stateStep annualSalary rate');
const CONTRACT = usual('Contract', 'endDate daysEmployed contractDays annualPayments contractMonths payoffDate');
const JOB_TERMS = [
  rare(
    'Salary table and state minimum',
    'salaryConcept percentOfMidpoint percentAssigned stateMinimumDays stateMinimum',
  ),
  rare(
    "Docks, accruals and workers' comp",
    'hoursPerDay dockRate overtimeEligible trsPosition accrualCode trsYear accrualRate workersComp workersCompPayments',
  ),
];
const folded = (...groups: Group[]): Group[] => groups.map((group) => ({ ...group, isRare: true }));

const GROUP_OF_STAFF = [
  usual('For whom', 'payStatus payType frequency job payCampus primaryCampus employee'),
  rare('By contract', 'contractMonths contractBegin contractEnd payoffDate'),
  rare('By grade, code or date of hire', 'payGrade salaryConcept accrualCode extractId employedBefore'),
];

/** A mass update's own fields come first, whatever they are, and then the filter that all of them share. */
function massLayout(fields: readonly { readonly name: string }[]): Group[] {
  const shared = GROUP_OF_STAFF.flatMap(({ names }) => names.split(' '));
  const own = fields.map(({ name }) => name).filter((name) => !shared.includes(name));
  return [usual('The change', own.join(' ')), ...GROUP_OF_STAFF];
}

/** The long forms, by the name of their table or command. */
const LAYOUTS: Readonly<Record<string, readonly Group[]>> = {
  employees: [
    ...[PERSON, ADDRESS, EMPLOYMENT, TAXES, W4, RETIREES],
    rare('Termination and rehire', 'terminationDate terminationReason reEmploymentDate'),
    rare('Alternate address', 'alternateAddress alternateCity alternateState alternateZip'),
  ],
  jobs: [
    ...[JOB, SALARY, CONTRACT, ...JOB_TERMS],
    rare('After a change or a late start', 'rateBegins earlierDays earlierEarnings payRate catchUp addedPayments'),
    rare('Opening balances', 'openingBalance openingPayments openingAccrued'),
  ],
  district: [
    usual('District', 'name number address city state zip federalId trsId twcId'),
    usual('Year and books', 'schoolYear peimsYear fiscalYearBegins clearingFund cashObject fundBalanceObject'),
    usual('Pay', 'hoursPerDay supplementalTaxRate maxGross unemploymentRate'),
    rare('Leave', 'leaveFirst dockRatesOf stateSickLeave statePersonalLeave'),
    rare(
      'Overtime',
      'weightedOvertime workweekBegins professionalOvertime supportOvertime otherOvertime updateActualHours',
    ),
    rare('Employee numbers and names', 'autoAssignNumber nextEmployeeNumber uppercaseNames'),
    rare('Bank', 'paymentMethod bankName bankRouting bankAccount achCompanyId achOrigin eftIdentifier'),
  ],
  'staff hire': [
    ...[PERSON, EMPLOYMENT, TAXES, JOB, SALARY, ...folded(CONTRACT, ADDRESS), W4],
    ...[rare('Direct deposit', 'routingNbr accountNbr accountType prenote'), RETIREES, ...JOB_TERMS],
  ],
  'staff rehire': [JOB, SALARY, ...folded(CONTRACT, EMPLOYMENT, TAXES), W4, RETIREES, ...JOB_TERMS],
  'staff change': [
    usual('Who and when', 'employee effectiveDate job schoolYear'),
    usual('Salary', `${SALARY.names} catchUp daysWorked`),
    rare('Accounts and calendar', 'accounts calendar'),
    ...[...folded(EMPLOYMENT, TAXES), W4, RETIREES, ...JOB_TERMS],
  ],
  'retro pay': [
    usual('What is made up', 'frequency firstPayDate newRates includeExtraDuty extraDuty'),
    usual('Transmittals', 'retroCode sTypeCode bTypeCode tTypeCode payDate validateAccounts'),
    rare('Positions', 'position billet supplement supplementBillet'),
    rare('Staff', Object.keys(staffFilter).join(' ')),
  ],
  'payroll issue': [
    usual('Who and when', 'employee frequency payDate'),
    usual('Pay', 'job units overtimeHours dutyCode extraDuty allowance reimbursement account'),
    rare('Refund and tax', 'deductionCode refund incomeTax'),
    rare('Payment', 'paymentMethod checkNbr referenceNbr'),
  ],
};

interface Grouped<F> {
  readonly title?: string;
  readonly isRare?: boolean;
  readonly fields: readonly F[];
}

/** Each field is in exactly one group: one that the layout does not name goes last, in plain sight. */
export function inGroups<F extends { readonly name: string }>(layout: string, fields: readonly F[]): Grouped<F>[] {
  const left = new Map(fields.map((field) => [field.name, field]));
  const groups = isMassUpdate(layout) ? massLayout(fields) : LAYOUTS[layout];
  const named = (groups ?? []).map(({ title, names, isRare }) => {
    const own = names.split(' ').flatMap((name) => left.get(name) ?? []);
    for (const { name } of own) left.delete(name);
    return { title, isRare, fields: own };
  });
  const others = { title: named.length > 0 ? 'Other' : undefined, fields: [...left.values()] };
  return [...named, others].filter((group) => group.fields.length > 0);
}

/** For the partial `field-groups`. Nothing is folded away that is needed, refused or filled in. */
export function formGroups(layout: string, fields: readonly FormField[]): object[] {
  return inGroups(layout, fields).map((group) => ({
    ...group,
    isOpen: group.fields.some(({ isRequired, error, isFilled }) => isRequired || error !== undefined || isFilled),
  }));
}
