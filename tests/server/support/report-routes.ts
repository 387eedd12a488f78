import { reports } from '@pecan/app';
import type { Permission } from '@pecan/kernel';
import { OCTOBER, SEPTEMBER } from '../../support/mesquite';
import { MADE } from './busy-office';
import type { Values } from './client';
import { BOOKS, CLERKS, each, EVERY_ROLE, merged, OFFICE, PAY, reading, type Roles } from './expectation';

/** Who may run a report that is not named below. */
const BY_NEED: Partial<Record<Permission, Roles>> = {
  'read tables': OFFICE,
  'read staff': EVERY_ROLE,
  'read pay': PAY,
  'read finance': BOOKS,
  post: CLERKS,
};

/** These are held to their roles, whatever their definitions come to say. */
const NAMED = each<Roles>(
  [
    EVERY_ROLE,
    `HRS1000 HRS1100 HRS1250 HRS6400 days-employed service-record expiring-certifications mail-log
     HRS7000 HRS7050 HRS7300 HRS7350`,
  ],
  [
    PAY,
    `paychecks check-register payroll-changes payroll-messages transmittals proof-list account-distribution extra-duty
     actual-hours fsp-staff-salary trs-months trs-373-worksheet trs-non-oasdi statements bank-account-changes pre-edit
     HRS2200 HRS2250 HRS2400 HRS2600 HRS3000 HRS3050 HRS3100 HRS3150 HRS3200 HRS3250 HRS3350 HRS3400 HRS3450 HRS3500
     HRS1650 HRS3650 HRS6000 HRS6050 HRS6150 HRS6450 HRS7100 HRS7150 HRS7200 HRS7250`,
  ],
  [BOOKS, 'general-journal payroll-cost HRS2800 HRS3600 bank-checks liabilities liability-checks liability-remittance'],
  [BOOKS, 'journals trial-balance account-inquiry fund-transfers chart-of-accounts accounting-periods'],
  [BOOKS, 'invoices print-invoices payment-history customer-statements receivables-aging'],
  [BOOKS, 'reconciliation reconciliation-items'],
  [
    PAY,
    `HRS3300 HRS3325 HRS3550 HRS8300 HRS8350 no-future-accruals variance-by-name variance-by-account zero-by-name
     zero-by-account HRS9920 HRS9920-all HRS9940 HRS9940-all HRS9950 eoy-by-account eoy-by-account-all eoy-errors`,
  ],
  [BOOKS, 'eoy-steps eoy-journal variance-journal zero-journal'],
  [BOOKS, 'form-941 form-941-schedule-b form-941-x w3 w3c w3-proof'],
  [PAY, 'w2 w2c w2-proof w2c-proof w2-checks'],
  [PAY, 'trs-ed trs-rp trs-er HRS9800 HRS4000 HRS4050 HRS4100 HRS9865 trs-peec trs-surcharges'],
  [BOOKS, 'trs-steps trs-checks trs-status trs-errors trs-deposit trs-proof trs-journal trs-fund-transfers'],
  [BOOKS, 'HRS4150 trs-on-behalf-balance filing-steps'],
  [PAY, 'next-year-steps new-year-checklist new-year-findings'],
  [EVERY_ROLE, 'next-year-groups'],
  [OFFICE, 'record-layouts record-fields'],
  [EVERY_ROLE, 'eoy-start-dates'],
  [EVERY_ROLE, 'position-occupants position-differences'],
  [BOOKS, 'positions position-vacancies position-history'],
  [OFFICE, 'HRS9000 workday-calendar eoy-daily-table eoy-hourly-table'],
  [PAY, 'mass-update-changes'],
  [EVERY_ROLE, 'mass-update-staff'],
  [PAY, 'twc-wages twc-adjustments'],
  [PAY, 'retro-errors retro-positions retro-by-name retro-by-campus retro-transmittals'],
  [BOOKS, 'twc-filings'],
  [PAY, 'HRS9960 budget-by-account HRS6650 payroll-simulation what-if'],
  [EVERY_ROLE, 'tsds-days-employed'],
  // What they print can be cashed.
  [CLERKS, 'checks print-bank-checks print-liability-checks'],
);

const REPORTS = {
  ...Object.fromEntries(reports.flatMap(({ code, needs }) => (BY_NEED[needs] ? [[code, BY_NEED[needs]]] : []))),
  ...NAMED,
};

/** The others are run with no parameters. */
const GIVEN: Record<string, Values> = {
  HRS2200: { payDate: SEPTEMBER },
  HRS3200: { fromPayDate: '2025-01-01', toPayDate: '2025-12-31' },
  HRS3000: { year: 2025 },
  HRS3050: { year: 2026 },
  HRS2250: { printSsn: 'Y' },
  HRS3500: { printBankAccount: 'Y' },
  'eoy-errors': { asOf: MADE['eoy calculate'] },
  'pre-edit': { frequency: 6, payDate: OCTOBER },
  ...Object.fromEntries(
    ['HRS8300', 'zero-journal', 'zero-by-name', 'zero-by-account'].map((code) => [code, { stillPaying: 'Y' }]),
  ),
};

export const REPORT_ROUTES = merged(REPORTS, (code, who) => ({
  [`GET /api/reports/${code}`]: reading(who, GIVEN[code]),
  [`GET /reports/${code}`]: reading(who, { ...GIVEN[code], show: 'Y' }),
  [`POST /reports/${code}/saved`]: { who, form: { ...GIVEN[code], savedAs: 'Mine' }, served: /^303 \/reports\// },
}));
