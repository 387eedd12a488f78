import {
  defaulted,
  type Field,
  type FieldType,
  type IsoDate,
  optional,
  Refusal,
  required,
  types,
  Unreadable,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineOptions, OPTIONS, type RecordOf } from '@pecan/records';
import { funds } from './chart';

const { text, pattern, digits, rate, money } = types;

const METHODS = { eft: 'Electronic funds transfer', deposit: 'Direct deposit', check: 'Check' };

export const paymentMethodType = types.namedChoice(METHODS, { e: 'eft', y: 'deposit', n: 'check' });

export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;

const overtimeObject = (staff: string, help: string): Field<string | undefined> =>
  optional(`Overtime Object ${staff}`, pattern(/^61\d\d$/, '6121'), `for ${help}; blank keeps the job's own object`);

const firstDayOfFiscalYear: FieldType<IsoDate> = {
  ...types.date,
  parse(given) {
    const date = types.date.parse(given);
    if (!/-0[79]-01$/.test(date)) throw new Unreadable('does not begin a fiscal year. Give September 1 or July 1.');
    return date;
  },
};

const clearingFund: FieldType<string> = {
  hint: 'like 863/6',
  parse(given) {
    if (/^(163|863|199)\/\d$/.test(given)) return given;
    throw new Unreadable('is not a clearing fund and year. Give fund 163, 863 or 199 and one digit, like 863/6.');
  },
};

export const districtOptions = defineOptions({
  name: 'district',
  noun: 'district options',
  topic: 'tables',
  columns: {
    name: required('Name', text(60)),
    number: required('County District Nbr', pattern(/^\d{3}-?\d{3}$/, '999-901')),
    address: optional('Address', text(60)),
    city: optional('City', text(40)),
    state: optional('State', types.state),
    zip: optional('ZIP', types.zip),
    federalId: optional('Federal ID', pattern(/^\d\d-?\d{7}$/, '74-0000001')),
    trsId: optional('TRS District ID', digits(4)),
    twcId: optional('TWC District ID', digits(9)),
    schoolYear: required('School Year', types.year, 'the year it ends in; the default for jobs and distributions'),
    fiscalYearBegins: optional(
      'Fiscal Year Begins',
      firstDayOfFiscalYear,
      'September 1 or July 1 of any year; blank is September',
    ),
    clearingFund: required(
      'Payroll Clearing Fund/Year',
      clearingFund,
      'fund 163, 863 or 199, and the fiscal year digit',
    ),
    cashObject: defaulted('Cash Object', pattern(/^11\d\d$/, '1110'), '1110'),
    fundBalanceObject: optional(
      'Fund Balance Object',
      pattern(/^3\d{3}$/, '3600'),
      "takes earlier years' revenue and expense; blank is 3600",
    ),
    hoursPerDay: required('Standard Hours per Workday', types.positive(2, 24)),
    supplementalTaxRate: optional('Supplemental Tax Rate', rate, 'blank takes the federal flat rate'),
    maxGross: optional('Max Gross Amt', money, 'a paycheck above it fails; blank or 0 sets no maximum'),
    unemploymentRate: defaulted('Unemployment Rate', rate, '0', 'blank for a district that reimburses claims'),
    leaveFirst: defaulted(
      'Apply Leave Used or Earned First',
      types.namedChoice({ U: 'Leave used first', E: 'Leave earned first' }),
      'U',
      "whether a run's own increments can cover its absences",
    ),
    dockRatesOf: defaulted(
      'Dock at Rates Of',
      types.choice(['First', 'Last']),
      'First',
      'the leave type asked for, or the last of its sequence',
    ),
    stateSickLeave: optional('Leave Code for State Sick', types.code(2), 'for service records'),
    statePersonalLeave: optional('Leave Code for State Personal', types.code(2), 'for service records'),
    weightedOvertime: defaulted(
      'Weighted Overtime',
      types.yesNo,
      false,
      'the premium goes by the average rate of all jobs worked',
    ),
    workweekBegins: defaulted('Workweek Begins', types.choice(WEEKDAYS), 'Sunday', 'for weighted overtime'),
    professionalOvertime: overtimeObject('Professional', 'jobs paid from object 611X'),
    supportOvertime: overtimeObject('Para-Professional/Hourly', 'jobs paid from object 612X'),
    otherOvertime: overtimeObject('Other', 'any other job'),
    updateActualHours: defaulted(
      'Update Actual Hours From Payroll Processing',
      types.yesNo,
      true,
      'hours that are paid count as hours worked',
    ),
    autoAssignNumber: defaulted(
      'Auto Assign Employee Number',
      types.yesNo,
      true,
      'a hire with no number gets the next free one',
    ),
    nextEmployeeNumber: optional(
      'Next Available Employee Number',
      digits(6),
      'where that search starts; blank is after the highest',
    ),
    uppercaseNames: defaulted('Set Demo Alpha Fields to Uppercase', types.yesNo, false, "a hire's name and address"),
    paymentMethod: defaulted('Use Direct Deposit', paymentMethodType, 'eft', "a run's usual payment method"),
    eftIdentifier: defaulted(
      'Use Emp Nbr or SSN in EFT File',
      types.namedChoice({ E: 'Employee number', S: 'SSN' }),
      'E',
    ),
    peimsYear: optional(
      'School Year for PEIMS Codes',
      types.year,
      'the default for responsibilities; blank is the School Year',
    ),
    bankName: optional('Bank Name', text(60)),
    bankRouting: optional('Bank Routing Nbr', types.routingNumber),
    bankAccount: optional('Bank Acct Nbr', types.bankAccountNumber),
    achCompanyId: optional('ACH Company ID', pattern(/^[A-Z\d]{10}$/, '1740000001'), 'blank is 1 and the Federal ID'),
    achOrigin: optional('ACH Origin', pattern(/^[A-Z\d]{9,10}$/, '1740000001'), 'blank is the ACH Company ID'),
  },
  references: ({ clearingFund }) => [{ column: 'clearingFund', table: funds, key: [clearingFund?.slice(0, 3)] }],
});

export type District = RecordOf<typeof districtOptions>;

export async function loadDistrict(snapshot: Snapshot): Promise<District> {
  const district = await snapshot.get(districtOptions, OPTIONS);
  if (district) return district;
  throw new Refusal(
    'NO_DISTRICT',
    'This ledger has no district yet. Import its files, or check PECAN_DATA and --data.',
  );
}
