import { tableNamed, typedRows } from '@pecan/app';
import type { Values } from './client';
import {
  ADMIN,
  AUDITORS,
  BOOKS,
  CLERKS,
  DESIGNERS,
  each,
  EVERY_ROLE,
  type Expectations,
  merged,
  OFFICE,
  PAY,
  reading,
  type Roles,
  type Scene,
  STAFFERS,
  TO_A_PREVIEW,
} from './expectation';

const TABLES = each<[readers: Roles, changers: Roles]>(
  [
    [OFFICE, CLERKS],
    `district campuses job-codes deduction-codes extra-duty-codes workers-comp pay-dates accrual-calendars tax-rates
     withholding-tables trs-rates vendors banks leave-types dock-tiers absence-reasons substitute-rates extract-ids
     specialty-codes insurance-companies column-mappings workday-calendars annual-salaries hourly-daily-rates midpoints
     state-minimums accrual-expense eoy-accrual-table eoy-exempt-funds`,
  ],
  [[OFFICE, ['admin', 'finance']], 'funds accounts'],
  [
    [EVERY_ROLE, STAFFERS],
    `employees jobs distributions extra-duty leave-balances leave-transmittals earlier-employee-values
     earlier-job-values earlier-distributions demographics emergency-contacts employment-info experience service-records
     days-employed responsibilities auxiliary-roles certifications specialty-areas health-coverage`,
  ],
  [
    [PAY, CLERKS],
    `deductions bank-accounts opening-balances hours-transmittals extra-duty-transmittals non-trs-transmittals
     deduction-transmittals deduction-refunds actual-hours absence-refunds comp-time-transmittals leave-payouts
     substitute-transmittals`,
  ],
  [[BOOKS, [...CLERKS, 'finance']], 'customers receivables-options'],
  [[OFFICE, CLERKS], 'twc-options tsds-options'],
  [[PAY, CLERKS], 'twc-opening-wages'],
  [[EVERY_ROLE, STAFFERS], 'tsds-staff'],
  [[OFFICE, CLERKS], 'positions'],
  [[BOOKS, [...CLERKS, 'finance']], 'billets billet-distributions'],
  [[EVERY_ROLE, STAFFERS], 'occupants'],
  [[BOOKS, [...CLERKS, 'finance']], 'form-941-outside-pay form-941-entries'],
  [[PAY, CLERKS], 'w2-adjustments'],
  [[OFFICE, CLERKS], 'w2-options record-layouts'],
  [[PAY, CLERKS], 'trs-time retiree-months child-nutrition trs-holds'],
  [
    [OFFICE, CLERKS],
    `plan-options planned-accounts planned-workers-comp planned-pay-dates planned-accrual-calendars
     planned-workday-calendars planned-annual-salaries planned-hourly-daily-rates planned-midpoints
     planned-state-minimums planned-substitute-rates planned-trs-rates`,
  ],
  [[EVERY_ROLE, STAFFERS], 'planned-jobs planned-distributions planned-extra-duty'],
  [[PAY, CLERKS], 'planned-deductions'],
  [[OFFICE, DESIGNERS], 'user-reports'],
  [[AUDITORS, ADMIN], 'users roles controls'],
);

const PROJECTIONS = each<Roles>(
  [PAY, 'lone-postings'],
  [AUDITORS, 'commits idempotency-keys notices reveals approval-requests'],
  [
    BOOKS,
    'pending-entries deleted-entries vouchers accounting-periods general-ledger number-ranges special-files bank-checks bank-lists liability-checks posted-dues',
  ],
  [
    PAY,
    `paychecks payrolls open-payrolls adjustments bank-files prenotes reversals calendar-ytd school-ytd trs-months trs-ytd
     contracts-to-date extra-duty-to-date deductions-to-date leave-to-date tiers-to-date increments-given absences`,
  ],
  [PAY, 'accrual-postings eoy-accruals eoy-batches'],
  [BOOKS, 'invoices invoice-payments receivable-numbers'],
  [PAY, 'twc-quarters twc-lines retro-payments'],
  [OFFICE, 'mass-updates'],
  [BOOKS, 'twc-filings tsds-exports'],
  [BOOKS, 'federal-tax-days filed-941s w2-filings'],
  [PAY, 'w2-benefits filed-w2s trs-dated-time'],
  [BOOKS, 'trs-extracts trs-records on-behalf-journals'],
  [AUDITORS, 'trs-changes trs-watched'],
  [EVERY_ROLE, 'leave-adjustments letters'],
);

/** A table's last record, as its form sends it back. */
async function recordForm(name: string, { ledger }: Scene): Promise<Values> {
  const table = tableNamed(name);
  const record = (await ledger.pecan.ledger.read((now) => now.find(table))).at(-1)!;
  const cells = typedRows(table, record).flatMap((row, at) =>
    Object.entries(row).map(([field, text]) => {
      const isOfRow = table.layout === 'group' && !table.key.includes(field);
      return [isOfRow ? `${field}-${at}` : field, text];
    }),
  );
  return { ...Object.fromEntries(cells), opened: (await ledger.pecan.ledger.head()).number };
}

export const TABLE_ROUTES: Expectations = {
  ...merged(TABLES, (name, [readers, changers]) => ({
    [`GET /api/projections/${name}`]: reading(readers),
    [`GET /tables/${name}`]: reading(readers),
    [`GET /tables/${name}/record`]: { who: changers, prepare: async (at) => ({ query: await recordForm(name, at) }) },
    [`POST /tables/${name}/record`]: {
      ...{ who: changers, served: TO_A_PREVIEW },
      prepare: async (scene) => ({ form: await recordForm(name, scene) }),
    },
  })),
  ...merged(PROJECTIONS, (name, who) => ({ [`GET /api/projections/${name}`]: reading(who) })),
};
