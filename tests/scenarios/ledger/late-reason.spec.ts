import { commands } from '@pecan/app';
import { inputsOf } from '@pecan/ledger';
import { codeFor, deduction, GENERAL, JANUARY, SmallDistrict, TITLE_I } from '../../support/small-district';

const MEDICARE = GENERAL.replace('6119', '6141');
const CHECK = { frequency: 6, payDate: JANUARY, employee: 1 };

/** In an order in which each can follow the one before. */
const STEPS: Record<string, Record<string, unknown>> = {
  'leave adjust': { employee: 1, leaveType: '01', units: 2 },
  'payroll adjust': { employee: 1, fromPayDate: JANUARY, fromAccount: GENERAL, toAccount: TITLE_I },
  'liability void': { checkNbr: 1 },
  'payroll void': CHECK,
  'payroll reverse': CHECK,
  'payroll reissue': CHECK,
  'payroll issue': { ...CHECK, allowance: 10 },
  'payroll move': { frequency: 6, payDate: JANUARY, trsMonth: '2026-02' },
  'finance reverse': { voucher: 1 },
  'finance delete': { liabilities: true },
  'receivables reverse': { payment: 1 },
  'receivables void': { invoice: 1 },
  'finance reopen': {},
  undo: { commit: 4, cascade: true },
};

// The pages preview first, and ask for the reason beside the result.
it('every command that needs a reason takes it after its review', async () => {
  const needing = commands
    .filter(({ input }) => inputsOf(input.prototype).fields.reason?.required)
    .map(({ name }) => name);
  expect(needing.filter((name) => !(name in STEPS))).toEqual(['approval decline']);

  const bank = { 'Routing Nbr': '111000025', 'Account Nbr': '7700112233', Type: 'Checking' };
  const options = { 'Bank Name': 'First', 'Bank Routing Nbr': '111000025', 'Federal ID': '74-0000001' };
  const district = await SmallDistrict.of({ deductions: [deduction('CU', 50)], 'bank-accounts': [bank] }, { options });
  await district.import({
    customers: [{ 'Customer Nbr': 1, Name: 'Next Door ISD' }],
    vendors: [{ 'Vendor Nbr': 1, Name: 'Credit union' }],
    'deduction-codes': [{ 'Deduction Code': codeFor('CU'), 'Vendor Nbr': 1 }],
  });
  const { ledger } = district;
  await district.pay(JANUARY);
  ledger.now = new Date('2026-01-23T15:00:00Z');
  await ledger.do('payroll ach', { frequency: 6, payDate: JANUARY });
  await ledger.do('liability pay', { through: JANUARY });
  await ledger.do('finance journal', {
    description: 'Recode',
    debit: `${GENERAL}=5`,
    credit: `${MEDICARE}=5`,
    post: true,
  });
  await ledger.do('receivables invoice', { customer: 1, description: 'Shared teacher', lines: `${GENERAL}=9` });
  await ledger.do('receivables pay', { invoice: 1, checkNbr: 7, amount: 9 });
  await ledger.do('finance set-period', { current: '2026-01' });
  for (const [name, given] of Object.entries(STEPS)) {
    const { review } = await ledger.do(name, { ...given, reason: 'Preview', dryRun: true });
    expect(await ledger.do(name, { ...given, reason: 'The real one', reviewed: review })).toHaveProperty('commit');
  }
});
