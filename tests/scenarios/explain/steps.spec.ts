import { explainAll, inputOf, stepsOf } from '../../support/explained';
import * as small from '../../support/small-district';

const { clerk, codeFor, deduction, duty, FEBRUARY, GENERAL, hourly, JANUARY, NO_TRS, STIPENDS, TITLE_I } = small;

/** Pays one employee, and explains every amount of every paycheck. */
async function paid(person: small.Person, ...runs: [date: string, options?: object][]) {
  const district = await small.SmallDistrict.of(person);
  for (const [date, options] of runs.length > 0 ? runs : [[JANUARY] as const]) await district.pay(date, { ...options });
  return explainAll(district.ledger);
}

const opening = (cells: small.Cells) => ({ 'opening-balances': [{ 'Calendar Year': 2026, ...cells }] });

describe('a paycheck', () => {
  it('is in sections, with its deposits masked and its columns leading to its amounts', async () => {
    const bank = { 'Routing Nbr': '111000025', Type: 'Savings' };
    const [check] = await paid({
      deductions: [deduction('CU', 50), deduction('UD', 20)],
      'bank-accounts': [
        { ...bank, 'Account Nbr': '700111222333' },
        { ...bank, 'Account Nbr': '700444555666', Amount: 500 },
      ],
    });
    const { sections, amounts, column } = check!;
    expect(sections.map(({ title }) => title).join()).toBe(
      'Earnings,Taxes and TRS,Deductions,Net pay,Wages for tax,District costs,Hours and leave',
    );
    // 5,000.00 less 368.83, 72.50, 412.50, 32.50, 50.00 and 20.00
    expect(sections[3]!.amounts.map(({ label, amount }) => [label, amount])).toEqual([
      ['Total withheld', 95633],
      ['Net pay', 404367],
      ['Deposit to savings ****2333', 354367],
      ['Deposit to savings ****5666', 50000],
    ]);
    expect(JSON.stringify(amounts)).not.toMatch(/700111|700444/);
    expect(['Standard Gross', 'Gross', 'Total Withheld', 'Other Deductions', 'Dock', 'Nonsense'].map(column)).toEqual([
      ...['standardGross.TCHR', 'gross', 'withheld'],
      ...['deduction.120 + deduction.123', undefined, undefined],
    ]);
    expect(amounts.employerFica!.accounts).toEqual([{ account: '199-11-6141.00-001-611000', amount: 7250 }]);
    expect(amounts.incomeTax!.accounts).toEqual([{ account: '863-00-2151.00-000-600000', amount: 36883 }]);
  });
});

describe('the steps', () => {
  it('of income tax follow the worksheet', async () => {
    const employee = {
      'Other Income': 1200,
      'Other Deductions': 3000,
      'Dependents Amt': 2000,
      'Extra Withholding': 25,
    };
    const [check] = await paid({ employee, deductions: [deduction('WH', 10)] });
    expect(stepsOf(check!.amounts.incomeTax)).toEqual([
      'Wages for a year: 4,587.50 × 12 = 55,050.00',
      'Plus other income, W-4 step 4(a): 55,050.00 + 1,200.00 = 56,250.00',
      'Less deductions, W-4 step 4(b): 56,250.00 − 3,000.00 = 53,250.00',
      'Less the standard amount, line 1g: 53,250.00 − 8,600.00 = 44,650.00',
      'Bracket starts at: Standard table for single = 19,900.00',
      'Tax for a year: 1,240.00 + (44,650.00 − 19,900.00) × 12% = 4,210.00',
      'Less credits, W-4 step 3: 4,210.00 − 2,000.00 = 2,210.00',
      'Tax for a pay period: 2,210.00 ÷ 12 = 184.17',
      'Plus extra withholding, W-4 step 4(c): 184.17 + 25.00 = 209.17',
      `${codeFor('WH')} WH: a deduction of type WH = 10.00`,
      'Income tax: 209.17 + 10.00 = 219.17',
    ]);
  });

  it('of a payoff pay the balance, tax it in parts, and take the deductions that remained', async () => {
    const job = {
      'Contract Balance': 15000,
      'Remaining Payments': 3,
      'Payoff Date': JANUARY,
      'WC Code': 'A',
      'WC Payments': 10,
    };
    const person = { jobs: [job], deductions: [deduction('CU', 40, { 'Remaining Payments': 2 })] };
    const { amounts } = (await paid(person, [JANUARY, { payoffDeductions: true }]))[0]!;
    expect(amounts['standardGross.TCHR']!.notes).toEqual([expect.stringContaining('3 payments')]);
    expect(stepsOf(amounts.incomeTax)).toEqual(
      expect.arrayContaining([
        'Wages for one of the payments: 13,762.50 ÷ 3 = 4,587.50',
        'Tax for 3 payments: 368.83 × 3 = 1,106.49',
      ]),
    );
    expect(stepsOf(amounts[`deduction.${codeFor('CU')}`])).toEqual(['For 2 payments: 40.00 × 2 = 80.00']);
    expect(stepsOf(amounts['workersCompWages.A'])).toEqual(['Salary for one WC Payment: 60,000.00 ÷ 10 = 6,000.00']);
  });

  it('of overtime and a dock start from the daily rate', async () => {
    const [check] = await paid({
      jobs: [clerk(37400, { 'WC Code': 'A' })],
      'hours-transmittals': [{ 'Job Code': 'CLRK', 'Overtime Hours': 3 }],
      'leave-balances': [{ 'Leave Type': '12', Balance: 0.5 }],
      'leave-transmittals': [{ 'Leave Type': '12', 'Leave Date': '2026-01-06', Units: 2 }],
    });
    const daily = 'Daily rate: 37,400.00 ÷ 187 = 200.000';
    expect(stepsOf(check!.amounts['overtime.CLRK'])).toEqual([
      daily,
      'Hours per day: 37.5 ÷ 5 = 7.500',
      'Overtime: 3.000 × 1.5 × 200.000 ÷ 7.500 = 120.00',
    ]);
    expect(stepsOf(check!.amounts['dock.CLRK'])).toEqual([
      daily,
      'Dock for 01-06-2026: 1.500 × 200.000 × 0.5 = 150.00',
    ]);
    expect(stepsOf(check!.amounts.gross)).toEqual(['Gross: 3,116.67 + 120.00 − 150.00 = 3,086.67']);
  });

  it('of a deduction show what pay could not cover, and its collection', async () => {
    const hours = (units: number, date: string) => ({ 'Job Code': 'BUS', 'Regular Units': units, 'Pay Date': date });
    const person = {
      employee: NO_TRS,
      jobs: [hourly(10)],
      deductions: [deduction('CU', 150)],
      'hours-transmittals': [hours(10, JANUARY), hours(50, FEBRUARY)],
    };
    const [short, next] = await paid(person, [JANUARY], [FEBRUARY]);
    const code = codeFor('CU');
    expect(short!.amounts[`deduction.${code}`]).toMatchObject({
      amount: 9855,
      notes: [expect.stringContaining('51.45 stays owed')],
    });
    expect(stepsOf(short!.amounts[`arrears.${code}`])).toContain('Owed after this paycheck: 150.00 − 98.55 = 51.45');
    expect(stepsOf(next!.amounts[`deduction.${code}`])).toEqual(['With arrears: 150.00 + 51.45 = 201.45']);
    expect(inputOf(next!.amounts[`deduction.${code}`], 'Arrears before this paycheck')).toMatchObject({ commit: 2 });
  });

  it('of a deduction show a limit that is shared, with catch-up', async () => {
    const [check] = await paid({
      employee: { 'Birth Date': '1972-03-01' },
      ...opening({ '403b': 32000 }),
      deductions: [deduction('AN', 300), deduction('R1', 400)],
    });
    expect(stepsOf(check!.amounts[`deduction.${codeFor('R1')}`])).toEqual([
      'Limit with catch-up: 24,500.00 + 8,000.00 = 32,500.00',
      'Counted already on this paycheck: what comes ahead of it under the same limit = 300.00',
      "Left under the year's limit: 32,500.00 − 32,000.00 − 300.00 = 200.00",
      'Within the limit: the lesser of 400.00 and 200.00 = 200.00',
    ]);
  });

  it('of a second paycheck in a TRS month take off what the month was charged, and tax it flat', async () => {
    const district = await small.SmallDistrict.of({});
    await district.pay(JANUARY);
    await district.import({ 'extra-duty-transmittals': [duty('S', 1000, { 'Emp Nbr': 1, 'Pay Date': JANUARY })] });
    await district.pay(JANUARY, { supplemental: true, incomeTax: 'flat' });
    const { amounts } = (await explainAll(district.ledger, { adjNbr: 1 }))[0]!;
    expect(stepsOf(amounts.trs373)).toEqual([
      'TRS gross for the month: 5,000.00 + 1,000.00 = 6,000.00',
      'State minimum salary for the month: 2,830.00 + 0.00 = 2,830.00',
      'Pay that bears TRS 373: 6,000.00 − 2,830.00 = 3,170.00',
      'Due for the month: 3,170.00 × 8.25% = 261.53',
      'Less what was charged already: 261.53 − 179.03 = 82.50',
    ]);
    expect(stepsOf(amounts.incomeTax)).toEqual(['Income tax: 917.50 × 22% = 201.85']);
  });
});

const cafe = { 'Cafe 125': 'Y' };
const bonus = { 'extra-duty-transmittals': [duty('B', 1_200_000)] };
const supplemental = (incomeTax: string) => ({ supplemental: true, incomeTax });

describe('every amount is explained', () => {
  it.each<[string, string, small.Person, object?]>([
    ['for a nonresident alien', 'incomeTax', { employee: { 'Nonresident Alien': 'Y', 'Filing Status': 'M' } }],
    ['under an exemption', 'incomeTax', { employee: { 'Tax Exempt': 'Y' } }],
    [
      'after an exemption',
      'incomeTax',
      { employee: { 'Tax Exempt': 'Y', 'Exempt Through': '2025-12-31', 'Dependents Amt': 2000 } },
    ],
    ['past a million, flat', 'supplementalWages', bonus, supplemental('flat')],
    ['past a million, by the tables', 'supplementalWages', bonus, supplemental('regular')],
    ['past a million, with no other tax', 'supplementalWages', bonus, supplemental('none')],
    [
      'at the wage base',
      'socialSecurity',
      { employee: { 'FICA Eligibility': 'Y' }, ...opening({ 'Social Security Wages': 182000 }) },
    ],
    [
      'at the TRS cap, with a grant and unflagged duty',
      'trsUnflaggedDuty',
      {
        jobs: [{ accounts: { [GENERAL]: 70, [TITLE_I]: 30 } }],
        'extra-duty-transmittals': [duty('U', 333.33), duty('U', 100, { 'Account Code': STIPENDS }), duty('T', 50)],
        ...opening({ 'TRS Year': 2026, 'TRS Year Gross': 348000 }),
      },
    ],
    [
      'past the limits of dependent care and an HSA',
      'taxedDependentCare',
      {
        ...opening({ 'Dependent Care': 7400, HSA: 4200, 'Health FSA': 3350 }),
        deductions: [
          deduction('DC', 300, { ...cafe, 'Employer Amount': 50 }),
          deduction('HS', 150, { ...cafe, 'Employer Amount': 100, 'HSA Coverage': 'Self' }),
          deduction('Health FSA', 100, cafe),
          deduction('TI', 0, { 'Employer Amount': 12 }),
        ],
      },
    ],
    [
      'when a catch-up must be Roth, and for percents',
      'roth457',
      {
        employee: { 'Birth Date': '1964-03-01' },
        'opening-balances': [
          { 'Calendar Year': 2025, 'Social Security Wages': 170000 },
          { 'Calendar Year': 2026, 457: 24400 },
        ],
        deductions: [deduction('D1', 7.5, { 'Employer Amount': '2%' }), deduction('R2', 200), deduction('A3', '1.25%')],
      },
    ],
    [
      'for a retiree in two positions',
      'careSurcharge',
      {
        employee: { 'TRS Status': 5, 'Take Retiree Surcharge': 'Y', 'Retiree TRS-Care': 'Y' },
        jobs: [{}, hourly(90, { 'Pay Type': 4 })],
        'hours-transmittals': [2, 2].map((days) => ({
          'Job Code': 'BUS',
          'Regular Units': days,
          'Overtime Hours': 1.25,
        })),
      },
    ],
    [
      "for two years' contracts at once",
      'standardGross.TCHR',
      {
        jobs: [
          { 'Contract Balance': 4000, 'Remaining Payments': 1 },
          { 'School Year': 2027, Primary: 'Y', 'Begin Date': '2026-01-05' },
        ],
      },
    ],
  ])('%s', async (...[, id, person, options]) => {
    const [check] = await paid(person, [JANUARY, options]);
    expect(check!.amounts).toHaveProperty([id]);
  });
});
