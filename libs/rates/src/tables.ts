import { defaulted, distinct, type Field, optional, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type RecordOf } from '@pecan/records';

const dollars = (label: string, help?: string): Field<number> => required(label, types.money, help);
const rate = (label: string): Field<string> => required(label, types.rate);
const status = defaulted('Status', types.choice(['Final', 'Draft']), 'Final', 'a payroll warns when it uses a draft');

export const FILING_STATUSES = ['S', 'M', 'H'] as const;
const SCHEDULES = ['Standard', 'Step 2'] as const;

export const taxRates = defineTable({
  name: 'tax-rates',
  noun: 'tax year',
  topic: 'tables',
  columns: {
    year: required('Year', types.year, 'the calendar year'),
    status,
    line1gMarried: dollars('Line 1g Married', 'of Worksheet 1A in Publication 15-T'),
    line1gOther: dollars('Line 1g Other'),
    allowance: dollars('Allowance'),
    flatRate: rate('Flat Rate'),
    mandatoryRate: rate('Mandatory Flat Rate'),
    mandatoryAbove: dollars('Mandatory Above', 'supplemental wages in a year'),
    socialSecurityRate: rate('Social Security Rate'),
    socialSecurityBase: dollars('Social Security Wage Base'),
    medicareRate: rate('Medicare Rate'),
    additionalMedicareRate: rate('Additional Medicare Rate'),
    additionalMedicareAbove: dollars('Additional Medicare Above'),
    limit403b: dollars('403b Limit'),
    limit457: dollars('457 Limit'),
    catchUp50: dollars('Catch-Up 50'),
    catchUp60: optional('Catch-Up 60 to 63', types.money),
    rothCatchUpAbove: optional('Roth Catch-Up Above', types.money, "last year's Social Security wages"),
    dependentCareLimit: dollars('Dependent Care Limit'),
    healthFsaLimit: dollars('Health FSA Limit'),
    hsaSelfLimit: dollars('HSA Self Limit'),
    hsaFamilyLimit: dollars('HSA Family Limit'),
    hsaCatchUp: dollars('HSA Catch-Up'),
    unemploymentBase: dollars('Unemployment Wage Base'),
    nonresident2020x26: dollars(
      'Nonresident 2020 Biweekly',
      "added to a nonresident alien's wages, by form and frequency",
    ),
    nonresident2020x24: dollars('Nonresident 2020 Semimonthly'),
    nonresident2020x12: dollars('Nonresident 2020 Monthly'),
    nonresident2019x26: dollars('Nonresident 2019 Biweekly'),
    nonresident2019x24: dollars('Nonresident 2019 Semimonthly'),
    nonresident2019x12: dollars('Nonresident 2019 Monthly'),
  },
  key: ['year'],
  removable: true,
});

export const withholdingTables = defineGroupedTable({
  name: 'withholding-tables',
  noun: 'withholding table',
  topic: 'tables',
  columns: {
    year: required('Year', types.year),
    schedule: required('Table', types.choice(SCHEDULES), 'a year needs both, for each filing status'),
    filingStatus: required('Filing Status', types.choice(FILING_STATUSES)),
    atLeast: dollars('At Least', 'the adjusted annual wage at which the row starts'),
    tentative: required('Tentative', types.decimal(3, 99_999_999)),
    rate: rate('Rate'),
  },
  key: ['year'],
  removable: true,
  *faults({ year, rows }) {
    for (const schedule of SCHEDULES) {
      for (const filingStatus of FILING_STATUSES) {
        const starts = rows
          .filter((row) => row.schedule === schedule && row.filingStatus === filingStatus)
          .map((row) => row.atLeast);
        const table = `The ${schedule} table of ${year} for filing status ${filingStatus}`;
        yield (
          !starts.includes(0) && ['atLeast', `${table} has no row that starts at 0. Give the year's six tables whole.`]
        );
        yield distinct(starts).length < starts.length && ['atLeast', `${table} has two rows with one start. Keep one.`];
      }
    }
  },
});

export const trsRates = defineTable({
  name: 'trs-rates',
  noun: 'TRS year',
  topic: 'tables',
  columns: {
    year: required('Year', types.year, 'the year it ends in: 2026 is September 2025 to August 2026'),
    status,
    memberDeposit: rate('Member Deposit'),
    state: rate('State Rate'),
    peec: rate('PEEC'),
    memberCare: rate('Member Care'),
    employerCare: rate('Employer Care'),
    grantCare: rate('Grant Care'),
    careSurcharge: dollars('Retiree Care Surcharge', 'for a month'),
    salaryCap: dollars('Salary Cap'),
  },
  key: ['year'],
  removable: true,
});

export type TaxRates = RecordOf<typeof taxRates>;
export type Bracket = RecordOf<typeof withholdingTables>['rows'][number];
export type TrsRates = RecordOf<typeof trsRates>;
