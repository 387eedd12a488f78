import { tableNamed, typedRows } from '@pecan/app';
import { ANN, CAL, lines, SEPTEMBER } from '../../support/mesquite';
import type { Values } from './client';
import { ADMIN, AUDITORS, BOOKS, CLERKS, EVERY_ROLE, OFFICE, PAY, REVEALERS } from './expectation';
import { type Attempt, type Expectations, merged, reading, type Scene, TO_A_PREVIEW } from './expectation';
import { COMMITS, PAID, type Role, UNPAID } from './office';

type Roles = readonly Role[];

const reason = 'A test';
const CODES: [Roles, Roles] = [OFFICE, CLERKS];
const CHART: [Roles, Roles] = [OFFICE, ['admin', 'finance']];
const STAFF: [Roles, Roles] = [EVERY_ROLE, [...CLERKS, 'personnel']];
const EARNINGS: [Roles, Roles] = [PAY, CLERKS];
const ACCESS: [Roles, Roles] = [AUDITORS, ADMIN];

const TABLES: Record<string, [readers: Roles, changers: Roles]> = {
  ...{ district: CODES, campuses: CODES, 'job-codes': CODES, 'deduction-codes': CODES, 'extra-duty-codes': CODES },
  ...{ 'workers-comp': CODES, 'pay-dates': CODES, 'leave-types': CODES, 'accrual-calendars': CODES },
  ...{ 'tax-rates': CODES, 'withholding-tables': CODES, 'trs-rates': CODES, funds: CHART, accounts: CHART },
  ...{ employees: STAFF, jobs: STAFF, distributions: STAFF, 'leave-balances': STAFF, 'leave-transmittals': STAFF },
  ...{ deductions: EARNINGS, 'bank-accounts': EARNINGS, 'opening-balances': EARNINGS },
  ...{ 'hours-transmittals': EARNINGS, 'extra-duty-transmittals': EARNINGS },
  ...{ users: ACCESS, roles: ACCESS, controls: ACCESS },
};

const PROJECTIONS: Record<string, Roles> = {
  ...{ commits: AUDITORS, 'idempotency-keys': AUDITORS, notices: AUDITORS, reveals: AUDITORS },
  ...{ 'approval-requests': AUDITORS, 'pending-entries': BOOKS, 'general-ledger': BOOKS },
  ...{ paychecks: PAY, payrolls: PAY, 'number-ranges': BOOKS, 'bank-files': PAY, 'calendar-ytd': PAY },
  ...{ 'school-ytd': PAY, 'trs-months': PAY, 'trs-ytd': PAY, 'contracts-to-date': PAY },
  ...{ 'deductions-to-date': PAY, 'leave-to-date': PAY },
};

const REPORTS: Record<string, [Roles, Values]> = {
  HRS2200: [PAY, { payDate: SEPTEMBER }],
  HRS3200: [PAY, { fromPayDate: '2025-01-01', toPayDate: '2025-12-31' }],
  HRS3450: [PAY, { fromPayDate: '2025-01-01', toPayDate: '2025-12-31' }],
  HRS3000: [PAY, { year: 2025 }],
  HRS3050: [PAY, { year: 2026 }],
  'check-register': [PAY, { fromPayDate: '2025-01-01' }],
  paychecks: [PAY, { fromPayDate: '2025-01-01' }],
  'payroll-changes': [PAY, {}],
  'payroll-messages': [PAY, { fromPayDate: '2025-01-01' }],
  transmittals: [PAY, {}],
  HRS7350: [EVERY_ROLE, {}],
  'trs-months': [PAY, {}],
  'general-journal': [BOOKS, {}],
  'payroll-cost': [BOOKS, {}],
};

/** Finance keeps the chart, and the others keep staff records. */
const upload = ({ user }: Scene): Attempt['files'] =>
  user === 'finance'
    ? { 'funds.csv': lines('Fund,Description', '199,General') }
    : { 'employees.csv': lines('Emp Nbr,City', '1,Mesquite') };

const COMMANDS: Record<string, [Roles, Values | ((scene: Scene) => Values)]> = {
  import: [[...CLERKS, 'personnel', 'finance'], {}],
  'payroll run': [CLERKS, { ...UNPAID, post: true }],
  'payroll void': [CLERKS, { ...PAID, employee: ANN, reason }],
  'payroll reissue': [CLERKS, { ...PAID, employee: CAL, reason }],
  'payroll move': [ADMIN, { ...PAID, twcQuarter: 4, reason }],
  'payroll ach': [CLERKS, PAID],
  'finance interface': [[...CLERKS, 'finance'], { all: true }],
  undo: [ADMIN, { commit: COMMITS.voided, reason }],
  'approval approve': [CLERKS, ({ request }) => ({ request })],
  'approval decline': [CLERKS, ({ request }) => ({ request, reason })],
  'access grant': [ADMIN, { user: 'reporting', role: 'admin' }],
  'access revoke': [ADMIN, { user: 'finance', role: 'finance' }],
  reveal: [REVEALERS, { employee: ANN }],
};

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

/** The routes that come from the definitions of tables, projections, reports and commands. */
export const DERIVED: Expectations = {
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
  ...merged(REPORTS, (code, [who, given]) => ({
    [`GET /api/reports/${code}`]: reading(who, given),
    [`GET /reports/${code}`]: reading(who, { ...given, show: 'Y' }),
    [`POST /reports/${code}/saved`]: { who, form: { ...given, savedAs: 'Mine' }, served: /^303 \/reports\// },
  })),
  ...merged(COMMANDS, (name, [who, given]) => {
    const sent = (scene: Scene, as: 'json' | 'form'): Attempt =>
      name === 'import' ? { files: upload(scene) } : { [as]: typeof given === 'function' ? given(scene) : given };
    const page = `/commands/${name.replaceAll(' ', '-')}`;
    return {
      [`POST /api/${name.replaceAll(' ', '/')}`]: { who, prepare: (scene) => sent(scene, 'json') },
      [`GET ${page}`]: { who, served: name === 'payroll run' ? /^303 \/payroll\/run$/ : undefined },
      [`POST ${page}`]: { who, prepare: (scene) => sent(scene, 'form'), served: TO_A_PREVIEW },
    };
  }),
};
