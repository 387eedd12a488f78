import { ANN, CAL, GRANT, lines, LOCAL, OCTOBER, SEPTEMBER } from '../../support/mesquite';
import { EVE, INVOICE, JOURNAL, LIABILITY_CHECK, LISTED, MADE, MEDICARE } from './busy-office';
import type { Values } from './client';
import {
  ADMIN,
  type Attempt,
  CLERKS,
  DESIGNERS,
  merged,
  REVEALERS,
  type Roles,
  type Scene,
  STAFFERS,
  TO_A_PREVIEW,
} from './expectation';
import { COMMITS, PAID, UNPAID } from './office';
import { RETRO } from './retro-pay';
import { FILED } from './state-filings';
import { EXTRACTED, SUBMITTED } from './trs';
import { MONTHLY, YEAR_END } from './year-end';

const reason = 'A test';
const BOOKKEEPERS: Roles = [...CLERKS, 'finance'];
const JOB = { job: '0720', payType: 3, rate: 18, beginDate: '2025-11-03', accounts: LOCAL };
const HIRE = { lastName: 'Fir', firstName: 'Flo', frequency: 6, payCampus: '001', fica: 'Y', trsStatus: 2, ...JOB };

const COMMANDS: Record<string, [Roles, Values | ((scene: Scene) => Values)]> = {
  import: [DESIGNERS, {}],
  'leave import': [STAFFERS, { payDate: OCTOBER }],
  'hours import': [CLERKS, { payDate: OCTOBER }],
  'benefits import-annual': [CLERKS, {}],
  'benefits import-changes': [CLERKS, {}],
  'staff hire': [STAFFERS, HIRE],
  'staff change': [STAFFERS, { employee: ANN, effectiveDate: '2025-11-01', payCampus: '041' }],
  'staff terminate': [STAFFERS, { employee: CAL, lastDay: '2025-10-31', daysWorked: 59 }],
  'staff rehire': [STAFFERS, { employee: EVE, ...JOB }],
  'positions build': [CLERKS, {}],
  'positions forecast': [CLERKS, { sameAccounts: true }],
  'positions vacate': [STAFFERS, { employee: ANN, lastDay: '2025-10-31' }],
  'positions to-payroll': [STAFFERS, { employee: ANN }],
  'retro pay': [CLERKS, RETRO],
  'service-records make': [STAFFERS, { schoolYear: 2026 }],
  'salary-information mail': [CLERKS, { employee: ANN }],
  'leave adjust': [STAFFERS, { employee: ANN, leaveType: '08', units: 1, reason }],
  'mass leave-zero': [STAFFERS, { schoolYear: 2028, leaveType: '08' }],
  'mass leave-add': [STAFFERS, { leaveType: '20' }],
  'mass leave-delete': [STAFFERS, { leaveType: '08', forfeit: true }],
  'mass leave-increment': [STAFFERS, { schoolYear: 2027, increment: '08=5' }],
  'mass experience': [STAFFERS, { schoolYear: 2028, professional: true }],
  'mass responsibilities': [STAFFERS, { schoolYear: 2027 }],
  'mass deductions': [CLERKS, { action: 'Change', code: '060', amount: 13 }],
  'mass extra-duty': [STAFFERS, { action: 'Add', code: '20', annualAmount: 120 }],
  'mass jobs': [STAFFERS, { payType: 1, stateMinimumDays: 190 }],
  'mass salaries': [STAFFERS, {}],
  'mass fiscal-year': [STAFFERS, { fiscalYear: 6 }],
  'mass payments': [STAFFERS, { employee: ANN, remainingPayments: 10 }],
  'mass accounts': [STAFFERS, { employee: ANN, crosswalk: `${LOCAL}=${GRANT}` }],
  'payroll open': [CLERKS, UNPAID],
  'payroll cancel': [CLERKS, UNPAID],
  'payroll run': [CLERKS, { ...UNPAID, post: true }],
  'payroll void': [CLERKS, { ...PAID, employee: ANN, reason }],
  'payroll reissue': [CLERKS, { ...PAID, employee: CAL, reason }],
  'payroll issue': [CLERKS, { ...PAID, employee: ANN, allowance: 10, reason }],
  'payroll adjust': [CLERKS, { employee: ANN, fromPayDate: SEPTEMBER, fromAccount: LOCAL, toAccount: GRANT, reason }],
  'payroll move': [ADMIN, { ...PAID, twcQuarter: 4, reason }],
  'payroll ach': [CLERKS, PAID],
  'payroll prenote': [CLERKS, { copy: MADE['payroll prenote'] }],
  'payroll reverse': [CLERKS, { ...PAID, copy: MADE['payroll reverse'], reason }],
  'payroll bank-list': [CLERKS, { ...LISTED, copy: MADE['payroll bank-list'] }],
  'liability pay': [CLERKS, { through: LISTED.payDate }],
  'liability void': [CLERKS, { checkNbr: LIABILITY_CHECK, reason }],
  'finance interface': [[...CLERKS, 'finance'], { all: true }],
  'finance delete': [BOOKKEEPERS, { trsMonth: '2025-09', reason }],
  'finance recreate': [BOOKKEEPERS, { all: true }],
  'finance journal': [BOOKKEEPERS, JOURNAL],
  'finance upload': [BOOKKEEPERS, { description: 'Recoded' }],
  'finance reverse': [BOOKKEEPERS, { voucher: 1, reason }],
  'finance set-period': [BOOKKEEPERS, {}],
  'finance lock': [BOOKKEEPERS, {}],
  'finance unlock': [BOOKKEEPERS, {}],
  'finance close': [BOOKKEEPERS, {}],
  'finance reopen': [BOOKKEEPERS, { reason }],
  'trs extract': [CLERKS, { trsMonth: EXTRACTED, maxDays: 2 }],
  'trs file': [CLERKS, { trsMonth: SUBMITTED, file: 'ED', form: 'CSV' }],
  'trs submit': [CLERKS, { trsMonth: EXTRACTED }],
  'trs deposit': [BOOKKEEPERS, { trsMonth: EXTRACTED }],
  'trs interface': [BOOKKEEPERS, { trsMonth: EXTRACTED }],
  'trs on-behalf': [BOOKKEEPERS, { fromPayDate: SEPTEMBER, toPayDate: LISTED.payDate }],
  'eoy populate': [CLERKS, { ...MONTHLY, daily: '2025-08-11=9' }],
  'eoy calculate': [CLERKS, { frequency: 6, date: YEAR_END }],
  'eoy clear': [CLERKS, MONTHLY],
  'eoy journal': [BOOKKEEPERS, { frequency: 5 }],
  'eoy delete-pending': [BOOKKEEPERS, MONTHLY],
  'eoy interface': [BOOKKEEPERS, MONTHLY],
  'eoy post': [CLERKS, MONTHLY],
  'eoy reverse': [CLERKS, MONTHLY],
  'accruals variance': [CLERKS, { interface: true }],
  'accruals zero': [CLERKS, { interface: true, stillPaying: true }],
  'form-941 file': [CLERKS, { quarter: '2025-Q4' }],
  'form-941 correct': [CLERKS, { quarter: '2025-Q3' }],
  'w2 file': [CLERKS, { year: 2025, appliedFor: 5 }],
  'w2 correct': [CLERKS, { year: 2025 }],
  'receivables invoice': [BOOKKEEPERS, { ...INVOICE, lines: `${LOCAL}=25` }],
  'receivables void': [BOOKKEEPERS, { invoice: 2, reason }],
  'receivables pay': [BOOKKEEPERS, { invoice: 1, checkNbr: 78, amount: 5 }],
  'receivables reverse': [BOOKKEEPERS, { payment: 2, reason }],
  'twc file': [CLERKS, { quarter: '2026-Q2', zeroReport: true }],
  'twc adjust': [CLERKS, { ...FILED, rate: '1%' }],
  'tsds export': [STAFFERS, {}],
  'next-year start': [CLERKS, {}],
  'next-year refresh': [STAFFERS, {}],
  'next-year drop': [STAFFERS, { employee: 4 }],
  'next-year step-up': [STAFFERS, {}],
  'next-year change-pay-date': [CLERKS, { frequency: 6, payDate: '2026-09-25', newPayDate: '2026-09-24' }],
  'next-year move-tables': [BOOKKEEPERS, {}],
  'next-year move-staff': [STAFFERS, { employee: 4 }],
  'next-year first-pay-date': [CLERKS, { frequency: 6, payDate: '2026-09-25' }],
  'next-year begin': [CLERKS, { skipUnposted: true }],
  'user-report save': [DESIGNERS, { name: 'Rates', source: 'jobs' }],
  'user-report delete': [DESIGNERS, { name: 'Salaries' }],
  undo: [ADMIN, { commit: COMMITS.voided, cascade: true, reason }],
  'approval approve': [CLERKS, ({ request }) => ({ request })],
  'approval decline': [CLERKS, ({ request }) => ({ request, reason })],
  'access grant': [ADMIN, { user: 'reporting', role: 'admin' }],
  'access revoke': [ADMIN, { user: 'finance', role: 'finance' }],
  reveal: [REVEALERS, { employee: ANN }],
};

/** Finance keeps the chart, reporting only its reports, and the others keep staff records. */
const TABLE_OF: Record<string, Attempt['files']> = {
  finance: { 'funds.csv': lines('Fund,Description', '199,General') },
  reporting: { 'user-reports.csv': lines('Report Name,Source', 'Rates,jobs') },
};

const UPLOADS: Record<string, (scene: Scene) => Attempt['files']> = {
  import: ({ user }) => TABLE_OF[user] ?? { 'employees.csv': lines('Emp Nbr,City', '1,Mesquite') },
  'leave import': () => ({ 'timelev6.txt': lines('00000100000101    00050020251006') }),
  'finance upload': () => ({ 'journal.csv': lines('Account Code,Debit,Credit', `${LOCAL},5,`, `${MEDICARE},,5`) }),
  'hours import': () => ({ 'hours.txt': lines('000001,20251006,4,0730') }),
  'benefits import-annual': () => ({
    'plan.txt': lines(...[1, 2, 4].map((last) => `89955100${last}\tDENTAL\t31.00\t10.00\tN`)),
  }),
  'benefits import-changes': () => ({ 'changes.txt': lines('899551001\tDENTAL\t31.00\t10.00\tN\tC\t6') }),
};

export const COMMAND_ROUTES = merged(COMMANDS, (name, [who, given]) => {
  const sent = (scene: Scene, as: 'json' | 'form'): Attempt => {
    const values = typeof given === 'function' ? given(scene) : given;
    const files = UPLOADS[name]?.(scene);
    return files ? { files, form: values } : { [as]: values };
  };
  const page = `/commands/${name.replaceAll(' ', '-')}`;
  return {
    [`POST /api/${name.replaceAll(' ', '/')}`]: { who, prepare: (scene) => sent(scene, 'json') },
    [`GET ${page}`]: { who, served: name === 'payroll run' ? /^303 \/payroll\/run$/ : undefined },
    [`POST ${page}`]: { who, prepare: (scene) => sent(scene, 'form'), served: TO_A_PREVIEW },
  };
});
