import { credentialText, openSignIn } from '@pecan/app';
import { ANN, headOf, LOCAL, NOVEMBER, SEPTEMBER } from '../../support/mesquite';
import { PASSWORD } from '../../support/server';
import { INVOICE, MEDICARE } from './busy-office';
import { until, type Values } from './client';
import {
  ADMIN,
  AUDITORS,
  BOOKS,
  CLERKS,
  DESIGNERS,
  EVERY_ROLE,
  type Expectation,
  type Expectations,
  OFFICE,
  PAY,
  reading,
  REVEALERS,
  type Scene,
  STAFFERS,
  TO_A_PREVIEW,
} from './expectation';
import { backFromProvider, COMMITS, PAID, UNPAID } from './office';

const CHECK = { ...PAID, employee: ANN };
const RUN = { ...UNPAID, post: 'Y' };
const ABSENCE = {
  ...{ kind: 'leave-transmittals', payDate: NOVEMBER },
  ...{ 'employee-0': ANN, 'leaveDate-0': '11-03-2025', 'code-0': '01', 'units-0': 1 },
};
const NEW_PASSWORD = { password: PASSWORD, again: PASSWORD };

function invitation({ client, user, district }: Scene) {
  const settings = { dataFolder: client.server.folder, district };
  const store = openSignIn(settings);
  const path = `/invitations/${credentialText(settings, store.passwords.invite(user))}`;
  store.close();
  return { path, form: NEW_PASSWORD };
}

/** A form that is shown before sign-in has a CSRF token of its own. */
const atTheDoor = (more: (scene: Scene) => { path?: string; form: Values }) => async (scene: Scene) => {
  const { path, form } = more(scene);
  await scene.client.get('/sign-in');
  return { path, form: { ...form, csrf: scene.client.csrf } };
};

function onJob(path: string): Expectation {
  const prepare = async ({ client }: Scene) => {
    const { json, location } = await client.get('/api/me', {}, { prefer: 'respond-async' });
    await until(async () => (await client.get(location)).status !== 202);
    return { path: path.replace(':id', json.id) };
  };
  return { who: EVERY_ROLE, prepare };
}

// Nothing waits for approval twice, so each check that is asked for is of another amount.
let allowance = 0;
const anotherCheck = (): Values => ({ ...PAID, employee: ANN, allowance: ++allowance });

function onPreview(
  ending: string,
  served?: RegExp,
  command = 'payroll-run',
  given: Values | (() => Values) = RUN,
): Expectation {
  const prepare = async ({ client }: Scene) => {
    const { location } = await client.submit(`/commands/${command}`, typeof given === 'function' ? given() : given);
    if (ending === '/file') await client.submit(location);
    return { path: location + ending };
  };
  return { who: CLERKS, served, prepare, refused: 'UNKNOWN_PREVIEW', showsSecrets: ending === '/file' };
}

/** The routes that are written out in the controllers. */
const OLD_REGISTER = { 'old.csv': `Emp Nbr,Net Pay\n${ANN},1.00\n` };

export const WRITTEN: Expectations = {
  'GET /health': reading('anyone'),
  'GET /ready': reading('anyone'),
  'GET /api': reading('anyone'),
  'GET /api/me': reading(EVERY_ROLE),
  'GET /api/status': reading(OFFICE),
  'GET /api/jobs/:id': onJob('/api/jobs/:id'),
  'GET /api/reports': reading(EVERY_ROLE),
  'GET /api/overview': reading(OFFICE),
  'GET /api/payroll/dates': reading(PAY),
  'GET /api/payroll/options': reading(CLERKS, { frequency: 6 }),
  'GET /api/payroll/reports': reading(PAY, { ...PAID, reports: 'HRS2200', format: 'csv' }),
  'POST /api/payroll/compare': { who: PAY, form: PAID, files: OLD_REGISTER },
  'GET /api/approvals': reading(OFFICE),
  'GET /api/employees': reading(EVERY_ROLE),
  'GET /api/employee': reading(EVERY_ROLE, { employee: ANN }),
  'GET /api/employee/history': reading(EVERY_ROLE, { employee: ANN }),
  'GET /api/paycheck': reading(PAY, CHECK),
  'GET /api/explain': reading(PAY, CHECK),
  'GET /api/posting': reading(PAY, { commit: COMMITS.september }),
  'GET /api/commits': reading(AUDITORS),
  'GET /api/commit': reading(AUDITORS, { commit: COMMITS.imported, limit: 1000 }),
  'GET /api/events': reading(AUDITORS, { commit: COMMITS.imported, limit: 1000 }),
  'GET /api/reconciliation': reading(BOOKS),
  'GET /api/verify': reading(AUDITORS),
  'GET /api/finance/export': reading(BOOKS),
  'GET /api/finance/status': reading(BOOKS),
  'GET /api/export': reading(EVERY_ROLE, { table: 'employees' }),
  'GET /api/template': reading(EVERY_ROLE, { table: 'employees' }),

  'GET /': { who: EVERY_ROLE, served: /^(200|303 \/employees\/000001)$/ },
  'POST /as-of': { who: EVERY_ROLE, form: { asOf: '', next: '/reports' }, served: /^303 \/reports$/ },
  'GET /jobs': reading(EVERY_ROLE),
  'GET /jobs/:id': onJob('/jobs/:id'),
  'GET /jobs/:id/progress': onJob('/jobs/:id/progress'),
  'GET /employees': reading(EVERY_ROLE),
  'GET /search': reading(EVERY_ROLE, { q: 'a' }),
  'GET /employees/:employee': reading(EVERY_ROLE, {}, `/employees/${ANN}`),
  'GET /employees/:employee/history': reading(EVERY_ROLE, {}, `/employees/${ANN}/history`),
  'GET /employees/:employee/records': reading(EVERY_ROLE, {}, `/employees/${ANN}/records`),
  'GET /employee-suggestions': reading(EVERY_ROLE, { q: 'a' }),
  'GET /transmittals': reading(STAFFERS, { kind: 'leave-transmittals', payDate: SEPTEMBER }),
  'POST /transmittals': {
    ...{ who: STAFFERS, served: TO_A_PREVIEW },
    prepare: async ({ ledger }) => ({ form: { ...ABSENCE, opened: await headOf(ledger) } }),
  },
  'GET /finance': reading(BOOKS),
  'GET /finance/export': reading(BOOKS, { format: 'csv' }),
  'GET /finance/journal': reading([...CLERKS, 'finance']),
  'POST /finance/journal': {
    ...{ who: [...CLERKS, 'finance'], served: TO_A_PREVIEW },
    form: { description: 'Recoded', 'account-0': LOCAL, 'debit-0': 5, 'account-1': MEDICARE, 'credit-1': 5 },
  },
  'GET /api/year-end': reading(BOOKS),
  'GET /year-end': reading(BOOKS),
  'GET /api/eoy/start-dates': reading(EVERY_ROLE),
  'GET /year-end/start-dates': reading(CLERKS),
  'POST /year-end/start-dates': {
    ...{ who: CLERKS, served: TO_A_PREVIEW },
    form: { schoolYear: 2026, frequency: 6, 'units-Daily-2025-08-11': 9 },
  },
  'GET /api/trs/steps': reading(BOOKS),
  'GET /api/trs/corrections': reading(PAY, { trsMonth: '2025-09', employee: ANN }),
  'GET /filings/records': reading(PAY, { trsMonth: '2025-09', employee: ANN }),
  'GET /positions': reading(BOOKS),
  'GET /api/roster': reading(BOOKS),
  'GET /next-year': reading(PAY),
  'GET /api/next-year': reading(PAY),
  'GET /filings': reading(BOOKS),
  'GET /api/filings': reading(BOOKS),
  'GET /filings/year': reading(BOOKS),
  'GET /api/eoy/reports': reading(PAY, { frequency: 6, reports: 'HRS9920' }),
  'GET /year-end/reports': reading(PAY, { frequency: 6, reports: 'HRS9920' }),
  'GET /api/receivables/open': reading(BOOKS),
  'GET /receivables': reading(BOOKS),
  'POST /receivables': {
    ...{ who: [...CLERKS, 'finance'], served: TO_A_PREVIEW },
    form: { step: 'preview', 'pay-000001': 'Y', checkNbr: 78, amount: 5 },
  },
  'GET /receivables/invoice': reading([...CLERKS, 'finance']),
  'POST /receivables/invoice': {
    ...{ who: [...CLERKS, 'finance'], served: TO_A_PREVIEW },
    form: { ...INVOICE, 'account-0': LOCAL, 'amount-0': 25 },
  },
  'POST /reveal': { who: REVEALERS, form: { employee: ANN }, showsSecrets: true },
  'GET /paychecks/:payDate/:frequency/:employee/:adjNbr': reading(PAY, {}, `/paychecks/${SEPTEMBER}/6/${ANN}/0`),
  'GET /postings/:commit': {
    ...reading(PAY, { employee: ANN }, `/postings/${COMMITS.september}`),
    served: /^303 \/paychecks\//,
  },
  'GET /payrolls': reading(CLERKS),
  'GET /payroll/run': reading(CLERKS, UNPAID),
  'GET /payroll/run/staff': reading(CLERKS, { frequency: 6 }),
  'POST /payroll/run': { who: CLERKS, form: UNPAID, served: TO_A_PREVIEW },
  'POST /payroll/cancel': { who: CLERKS, form: { frequency: 6, payDate: NOVEMBER }, served: /^303 \/payrolls$/ },
  'GET /payroll/reports': reading(PAY, PAID),
  'GET /payroll/compare': reading(PAY, PAID),
  'POST /payroll/compare': { who: PAY, form: PAID, files: OLD_REGISTER, served: /^303 \/payroll\/compare\?.*kept=/ },
  'GET /approvals': reading([...CLERKS, 'auditor']),
  'GET /commands': reading(EVERY_ROLE),
  'GET /back': { who: EVERY_ROLE, query: { sending: 'unknown', from: '//elsewhere.example' }, served: /^303 \/$/ },
  'GET /previews/:id': onPreview(''),
  'GET /previews/:id/changes': onPreview('/changes'),
  'POST /previews/:id': { ...onPreview('', TO_A_PREVIEW, 'payroll-issue', anotherCheck), form: { reason: 'A test' } },
  'POST /previews/:id/again': onPreview('/again', TO_A_PREVIEW),
  'POST /previews/:id/file': onPreview('/file', undefined, 'payroll-ach', { ...PAID, copy: COMMITS.bankFile }),
  'GET /tables': reading(EVERY_ROLE),
  'GET /tables/column-mappings/new': reading(CLERKS),
  'GET /reports': reading(EVERY_ROLE),
  'GET /reports/HRS9000/builder': reading(OFFICE, { source: 'jobs', show: 'Y' }),
  'GET /reports/HRS9000/shared': reading(OFFICE),
  'POST /reports/HRS9000/builder': { who: DESIGNERS, form: { name: 'Rates', source: 'jobs' }, served: TO_A_PREVIEW },
  'GET /timeline': reading(AUDITORS),
  'GET /timeline/:number': reading(AUDITORS, { employee: ANN }, `/timeline/${COMMITS.imported}`),
  'GET /undo': reading(ADMIN),
  'GET /reconciliation': reading(BOOKS),
  'GET /verify': reading(AUDITORS),
  'POST /verify': reading(AUDITORS),
  'GET /users': reading(AUDITORS),
  'POST /users/invitation': { who: ADMIN, form: { user: 'leaver' } },
  'POST /users/sign-out': { who: ADMIN, form: { user: 'leaver' }, served: /^303 \/users$/ },
  'GET /account': reading(EVERY_ROLE),
  'POST /account/tokens': { who: EVERY_ROLE, form: { name: 'A script' } },
  'POST /account/tokens/:id/revoke': {
    ...{ who: EVERY_ROLE, served: /^303 \/account$/ },
    async prepare({ client }) {
      const { text } = await client.submit('/account/tokens', { name: 'A spare' });
      return { path: /\/account\/tokens\/[^/]+\/revoke/.exec(text)![0] };
    },
  },

  // The district has its admin, so the first run is over for everyone.
  'GET /first-run': { who: 'anyone', served: /^303 \/sign-in$/ },
  'POST /first-run': {
    ...{ who: 'anyone', served: /^403 FIRST_RUN_CLOSED$/ },
    prepare: atTheDoor(({ district }) => ({ form: { district, user: 'stranger', ...NEW_PASSWORD } })),
  },
  'GET /sign-in': reading('anyone'),
  'GET /sign-in/openid': {
    ...{ who: 'anyone', served: /^303 http:.*\/authorize\?/ },
    prepare: ({ district }) => ({ query: { district } }),
  },
  'GET /sign-in/openid/return': {
    ...{ who: 'anyone', served: /^303 \/$/ },
    async prepare({ client, user, district, provider }) {
      provider.signInAs(`${user}@mesquite.example`);
      return { path: await backFromProvider(client, { district }) };
    },
  },
  'GET /invitations/:code': { who: 'anyone', prepare: invitation },
  // This sets the password that the next two need.
  'POST /invitations/:code': { who: 'anyone', served: /^303 \/$/, prepare: atTheDoor(invitation), endsSession: true },
  'POST /sign-in': {
    ...{ who: 'anyone', served: /^303 \/$/ },
    prepare: atTheDoor(({ user, district }) => ({ form: { district, user, password: PASSWORD } })),
  },
  'POST /account/password': {
    ...{ who: EVERY_ROLE, served: /^303 \/account\?/, endsSession: true },
    form: { current: PASSWORD, ...NEW_PASSWORD },
  },
  'POST /sign-out': { who: EVERY_ROLE, served: /^303 \/sign-in$/, endsSession: true },
};
