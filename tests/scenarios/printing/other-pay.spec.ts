import { pick } from '../../support/books';
import { sum } from '../../support/district';
import {
  type Cells,
  codeFor,
  deduction,
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  MARCH,
  NO_TRS,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';
import { AT_200, away, COMP_TIME, cover, held, refund, SUBSTITUTE_RATES } from '../leave/leave-district';
import { paperOf, voidCheck } from './paper';

const EXEMPT = { 'Tax Exempt': 'Y' };
const february = (cells: Cells): Cells => ({ 'Pay Date': FEBRUARY, ...cells });

let district: SmallDistrict;
const report = (code: string, given = {}) => district.ledger.report(code, given);
const statementOf = async (employee: number) => paperOf(district, 'statements', { employee, payDate: FEBRUARY });

/**
 * Nobody has income tax withheld, and only employee 1 is in TRS. February brings each of them something new:
 * 1 an absence refund, 2 a substitute's other rate, 3 a deduction refund, 4 non-TRS pay, 5 a stipend, 6 a leave payout,
 * and 7 a dock that brings child support to its limit.
 */
beforeAll(async () => {
  const employee = { ...EXEMPT, ...NO_TRS };
  district = await SmallDistrict.of(
    [
      { employee: EXEMPT, jobs: [AT_200], 'leave-transmittals': [away('01', 1)] },
      { employee, jobs: [hourly(80, { 'Pay Type': 4 })] },
      {
        employee,
        deductions: [deduction('HI', 100, { 'Employer Amount': 300 })],
        'deduction-refunds': [february(deduction('HI', 130, { 'Employer Amount': 20 }))],
      },
      {
        employee,
        'non-trs-transmittals': Object.entries({ Allowance: 200, Reimbursement: 75, Fringe: 400 }).map(
          ([type, Amount]) => february({ 'Payment Type': type, Amount }),
        ),
      },
      {
        employee,
        'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 1200, Payments: 6, 'First Pay Date': FEBRUARY }],
      },
      { employee, jobs: [AT_200], 'leave-balances': [held('08', 5), held('CT', 6)] },
      {
        employee,
        jobs: [AT_200],
        deductions: [deduction('Child Support', 2000)],
        'leave-transmittals': [away('01', 10, FEBRUARY)],
      },
    ],
    {
      files: {
        'leave-types': [{ ...COMP_TIME, 'Stub Position': 1 }],
        'substitute-rates': [...SUBSTITUTE_RATES, { ...SUBSTITUTE_RATES[0], 'Sub Type': '02', 'Sub Pay Amt': 120 }],
        'substitute-transmittals': [
          cover('F'),
          cover('F', february({ 'Leave Date': '2026-02-05', 'Absent Emp Nbr': 7, 'Sub Type': '02' })),
        ],
        'leave-payouts': [february({ 'Emp Nbr': 6, 'Leave Type': '08', 'Units Paid Out': 2 })],
      },
    },
  );
  await district.pay(JANUARY);
  await district.import({ 'absence-refunds': [refund('01', 1, FEBRUARY)] });
  await district.pay(FEBRUARY, { incrementLeave: '08=0.5' });
});

// Medicare is 1.45%: 72.50 of 5,000.00.
it.each([
  // 5,200.00 less Medicare 75.40, TRS 429.00 and TRS-Care 33.80.
  [1, 'Absence refund: Teacher 200.00 200.00 Less dock: Teacher 0.00 -200.00 Gross pay 5,200.00 10,000.00', '4,661.80'],
  [2, 'Bus driver 1.000 120.00 120.00 220.00', '118.26'],
  // 100.00 is taken and 130.00 given back.
  [3, `HI 100.00 200.00 ${codeFor('HI')} HI, refund -130.00 -130.00`, '4,957.50'],
  // 5,275.00 is paid, and Medicare is 81.20 on 5,600.00.
  [4, 'Taxable allowance 200.00 200.00 Non-taxable allowance 75.00 75.00 Gross pay 5,275.00 10,275.00', '5,193.80'],
  [4, 'Imputed income 400.00 400.00', '5,193.80'],
  [5, 'Extra duty: Duty G 200.00 200.00', '5,124.60'],
  [6, 'Leave paid out: Teacher 400.00 400.00', '5,321.70'],
  [6, 'Type CT (hours) 6.000 0.000 0.000 6.000 0.000 State personal (days) 5.000 0.500 2.000 3.500 2.000', '5,321.70'],
  // Half of 3,000.00 less 43.50.
  [7, 'Child Support 1,478.25 3,478.25', '1,478.25'],
])("employee %i's statement has %s", async (employee, line, net) => {
  const [page] = await statementOf(employee);
  expect(page).toContain(line);
  expect(page).toContain(`Net pay ${net}`);
});

it('payroll-changes names each cause', async () => {
  const rows = await report('payroll-changes', { sort: 'E' });
  expect(pick(rows, 'Why', 'Detail')).toEqual(
    [
      ['Dock, Refund', 'The absence refund is 200.00'],
      ['Hours', 'from 1 (100.00) to 1 (120.00)'],
      ['Refund', 'from 100.00 to -30.00. 130.00 was refunded this time.'],
      ['Non-TRS pay', 'The reimbursement is 75.00, and was not there last time. Imputed income'],
      ['Stipend', 'Recurring extra duty G Duty G is 200.00'],
      ['Leave payout', 'Leave paid out is 400.00'],
      ['Dock, Garnishment', 'The order is for 2,000.00, and the legal limit held it down this time.'],
    ].map(([why, detail]) => [why, expect.stringContaining(detail!)]),
  );
});

it('a refund lowers what the vendor is owed', async () => {
  // Two months of 100.00 and 300.00, less 130.00 and 20.00.
  const owed = await report('liabilities', { deductionCode: codeFor('HI') });
  expect(pick(owed, 'Withheld', 'Contributed', 'Owed')).toEqual([['70.00', '580.00', '650.00']]);
});

const ONE = { frequency: 6, payDate: FEBRUARY, reason: 'A test' };
const MOVE = { fromPayDate: JANUARY, toPayDate: FEBRUARY, fromAccount: GENERAL, toAccount: TITLE_I, reason: 'Title I' };
const STEPS: Record<string, () => Promise<unknown>> = {
  'that payroll': async () => undefined,
  'an issued check': () =>
    district.ledger.do('payroll issue', { ...ONE, employee: 1, dutyCode: 'G', extraDuty: 90, allowance: 10 }),
  'an issued refund': () =>
    district.ledger.do('payroll issue', { ...ONE, employee: 3, deductionCode: codeFor('HI'), refund: 70 }),
  'a special adjustment': () => district.ledger.do('payroll adjust', { ...MOVE, employee: 1, percent: 80 }),
  'a void and its reissue': async () => {
    await voidCheck(district, '000006', FEBRUARY);
    await district.ledger.do('payroll reissue', { ...ONE, employee: 6 });
  },
  'an undone payroll': async () => district.ledger.undo((await district.pay(MARCH)).commit),
};

it.each(Object.entries(STEPS))('after %s the books balance, and each statement adds up', async (_, step) => {
  await step();
  const balancing = await report('HRS3600');
  expect(new Set(balancing.map((row) => row.Difference))).toEqual(new Set(['0.00']));

  const { rows, forms = [], columns } = await district.ledger.sheet('HRS3500');
  const figures = ['Gross', 'Total Withheld', 'Net', 'YTD Gross', 'YTD Withheld', 'YTD Net'];
  const printed = forms.map(({ parts }) => {
    const tables = parts
      .flatMap((part) => (part.kind === 'columns' ? part.columns.flat() : part))
      .filter((part) => part.kind === 'table');
    return [-2, -1].flatMap((column) => {
      const added = (...names: string[]) =>
        tables
          .filter((table) => names.includes(table.columns[0]!.name))
          .flatMap((table) => table.rows)
          .reduce((total, row) => total + Number(row.at(column)), 0);
      const [gross, withheld] = [added('Earnings'), added('Taxes and TRS', 'Deductions')];
      return [gross, withheld, gross - withheld];
    });
  });
  expect(printed).toEqual(
    rows.map(({ cells }) => figures.map((name) => cells[columns.findIndex((column) => column.name === name)])),
  );
  expect(sum(await report('HRS3500'), 'Net')).toBe(sum(await report('HRS3000'), 'Net'));
  expect(sum(await report('liabilities'), 'Withheld')).toBe(sum(await report('paychecks'), 'Other Deductions'));
});

it('the transmittals report gives codes their words, and keeps pay apart from refunds', async () => {
  const [page] = await paperOf(district, 'transmittals', { payDate: FEBRUARY });
  expect(page).toContain('Leave payout 08 State personal');
  expect(page).toContain('Deduction refund 1 130.00 20.00');
  // 200.00 + 75.00 + 400.00
  expect(page).toContain('Non-TRS 3 675.00 0.00');
});
