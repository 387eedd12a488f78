import { refusalOf } from '../../support/district';
import { explainAll } from '../../support/explained';
import {
  APRIL,
  codeFor,
  deduction,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  january,
  MARCH,
  NO_TRS,
  type Person,
  SmallDistrict,
  STIPENDS,
  withObject,
} from '../../support/small-district';

const EXEMPT = { 'Tax Exempt': 'Y', 'Exempt Through': '2027-02-15' };
const TAKEN = 'Other Deductions';
const entry = (type: string, Amount: number, more = {}) => ({ 'Deduction Code': codeFor(type), Amount, ...more });

describe('non-TRS pay', () => {
  const entries = Object.entries({ Allowance: 200, Reimbursement: 80, Fringe: 100 }).map(([type, Amount]) => ({
    'Payment Type': type,
    Amount,
  }));

  it('pays and taxes each type by its own rule, and none counts for TRS', async () => {
    const { district, check } = await january({ employee: EXEMPT, 'non-trs-transmittals': entries });
    // Medicare is 1.45% of 5,000 + 200 + 100. Net is 5,280 - 76.85 - 412.50 - 32.50.
    expect(check).toMatchObject({
      Gross: '5280.00',
      'Medicare Wages': '5300.00',
      'TRS Gross': '5000.00',
      'Imputed Income': '100.00',
      Net: '4758.15',
    });
    await explainAll(district.ledger);
  });

  it('is paid by a supplemental run, from its own account', async () => {
    const allowance = { ...entries[0], 'Account Code': STIPENDS };
    const { district, check } = await january({ 'non-trs-transmittals': [allowance] }, { supplemental: true });
    expect(check).toMatchObject({ Gross: '200.00', Net: '197.10' });
    expect((await district.balances())[STIPENDS]).toBe(200);
  });
});

describe('a deduction refund', () => {
  const premium = deduction('HI', 100, { 'Cafe 125': 'Y', 'Employer Amount': 300 });
  const refund = entry('HI', 100, { 'Employer Amount': 300, 'Pay Date': FEBRUARY });

  it('alone gives back the premium, taxes what had gone untaxed, and clears the liability', async () => {
    const district = await SmallDistrict.of({ employee: EXEMPT, deductions: [premium] });
    await district.pay(JANUARY);
    const imported = await district.amend({ employee: EXEMPT, 'deduction-refunds': [refund] });
    const { check } = await district.pay(FEBRUARY, { supplemental: true });
    const balances = await district.balances();

    expect(imported.notices).toEqual([]);
    expect(check).toMatchObject({
      Gross: '0.00',
      [TAKEN]: '-100.00',
      'Medicare Wages': '100.00',
      'Employer FICA': '1.45',
      Net: '98.55',
    });
    expect({ ...withObject(balances, '2153'), ...withObject(balances, '6142') }).toEqual({});
    // 1.45% of 4,900 and of 100
    expect(balances[GENERAL.replace('6119', '6141')]).toBe(72.5);
    await explainAll(district.ledger);
  });

  it('makes room again under a yearly limit', async () => {
    const person = {
      deductions: [deduction('AN', 500)],
      'opening-balances': [{ 'Calendar Year': 2026, '403b': 24000 }],
    };
    const district = await SmallDistrict.of({
      ...person,
      'deduction-refunds': [entry('AN', 200, { 'Pay Date': FEBRUARY })],
    });
    await district.pay(JANUARY);
    await district.pay(FEBRUARY, { supplemental: true });
    // The limit for 2026 is 24,500.
    expect((await district.pay(MARCH)).check![TAKEN]).toBe('200.00');
    await explainAll(district.ledger);
  });

  it('gives back taxed dependent care first, and does not tax it again', async () => {
    const care = deduction('DC', 500, { 'Cafe 125': 'Y' });
    const person = { deductions: [care], 'opening-balances': [{ 'Calendar Year': 2026, 'Dependent Care': 7200 }] };
    const district = await SmallDistrict.of({
      ...person,
      'deduction-refunds': [entry('DC', 250, { 'Pay Date': FEBRUARY })],
    });
    // 200 of January's 500 is past the limit of 7,500, so only 50 of the refund had gone untaxed.
    await district.pay(JANUARY);
    const { check } = await district.pay(FEBRUARY, { supplemental: true });
    expect(check).toMatchObject({ [TAKEN]: '-250.00', 'Medicare Wages': '50.00', 'Taxable Dependent Care': '-200.00' });
    await explainAll(district.ledger);
  });

  it('warns when it is more than was withheld, and needs the deduction on file', async () => {
    const district = await SmallDistrict.of({ deductions: [premium] });
    expect((await district.amend({ 'deduction-refunds': [refund] })).notices).toMatchObject([
      { code: 'REFUND_ABOVE_WITHHELD' },
    ]);
    expect((await refusalOf(district.amend({ 'deduction-refunds': [entry('CU', 5)] }))).code).toBe('IMPORT_REFUSED');
  });
});

describe('the selection of deductions', () => {
  const person: Person = {
    deductions: [deduction('CU', 50, { 'Remaining Payments': 1 }), deduction('UD', 20)],
    'deduction-transmittals': [entry('CU', 25)],
  };

  it('adds a transmittal to the usual amount, once', async () => {
    const district = await SmallDistrict.of(person);
    expect(await district.payEach([JANUARY, FEBRUARY], TAKEN)).toEqual(['95.00', '20.00']);
    await explainAll(district.ledger);
  });

  it('leaves out a code with its transmittals, owes nothing for it, and keeps its count', async () => {
    const { district, check, codes } = await january(person, { skipDeductions: codeFor('CU') });
    expect([check![TAKEN], codes]).toEqual(['20.00', ['DEDUCTION_SKIPPED']]);
    expect(await district.ledger.report('transmittals')).toMatchObject([{ Kind: 'Deduction', Status: 'Pending' }]);
    expect(await district.payEach([FEBRUARY, MARCH], TAKEN)).toEqual(['70.00', '20.00']);
    await explainAll(district.ledger);
  });

  it('refuses a code that there is not', async () => {
    expect((await refusalOf(january(person, { skipDeductions: '999' }))).problems).toMatchObject([
      { place: 'Skip Deductions' },
    ]);
  });
});

describe('the FICA alternative', () => {
  const files = {
    'deduction-codes': [{ 'Deduction Code': '457', Description: 'Plan', Type: 'D1', 'FICA Alternative': 'Y' }],
  };
  const substitute = (share: string | undefined, employee = {}) =>
    SmallDistrict.of(
      {
        ...{ employee: { ...NO_TRS, ...employee }, jobs: [hourly(10)], 'extra-duty-transmittals': [duty('U', 400)] },
        deductions: [deduction('UD', 20), ...(share ? [{ 'Deduction Code': '457', Amount: share }] : [])],
      },
      { files },
    );

  it('is taken from supplemental pay too, unlike other deductions', async () => {
    const district = await substitute('7.5%');
    const { check, codes } = await district.pay(JANUARY, { supplemental: true });
    expect(check).toMatchObject({
      [TAKEN]: '30.00',
      'FIT Wages': '370.00',
      'Social Security': '0.00',
      Medicare: '5.80',
      Net: '364.20',
    });
    expect(codes).toEqual([]);
    await explainAll(district.ledger);
  });

  it.each([
    [undefined, {}, 'NO_RETIREMENT_PLAN'],
    ['5%', {}, 'FICA_ALTERNATIVE_TOO_LOW'],
    ['7.5%', { 'FICA Eligibility': 'Y' }, 'FICA_ALTERNATIVE_AND_TAX'],
  ])('at %s with %j warns %s', async (share, employee, code) => {
    expect((await (await substitute(share, employee)).pay(JANUARY)).codes).toEqual([code]);
  });

  it('cannot be left out of a run', async () => {
    const refusal = await refusalOf((await substitute('7.5%')).pay(JANUARY, { skipDeductions: '457' }));
    expect(refusal.problems).toMatchObject([{ message: expect.stringContaining('Social Security') }]);
  });
});

describe('recurring extra duty', () => {
  const coaching = (more = {}) => ({
    'Extra Duty Code': 'S',
    'Annual Amount': 1000,
    Payments: 3,
    'Account Code': STIPENDS,
    ...more,
  });

  it('is paid to the cent in its payments, and then stops', async () => {
    const district = await SmallDistrict.of({ 'extra-duty': [coaching()] });
    // 1,000 / 3, then 666.67 / 2, then the rest
    expect(await district.payEach([JANUARY, FEBRUARY, MARCH, APRIL], 'Extra Duty')).toEqual([
      '333.33',
      '333.34',
      '333.33',
      '0.00',
    ]);
    expect((await district.balances())[STIPENDS]).toBe(1000);
    await explainAll(district.ledger);
  });

  it('waits for its first pay date, spreads a new amount, and is restored by a void', async () => {
    const district = await SmallDistrict.of({
      'extra-duty': [coaching({ 'Annual Amount': 900, 'First Pay Date': FEBRUARY })],
    });
    expect(await district.payEach([JANUARY, FEBRUARY], 'Extra Duty')).toEqual(['0.00', '300.00']);
    await district.amend({ 'extra-duty': [coaching({ 'Annual Amount': 1200 })] });
    expect((await district.pay(MARCH)).check!['Extra Duty']).toBe('450.00');
    await district.ledger.do('payroll void', { frequency: 6, payDate: MARCH, employee: 1, reason: 'A test' });
    expect((await district.pay(APRIL)).check!['Extra Duty']).toBe('450.00');
  });

  it('pays hourly staff with no hours, until they leave', async () => {
    const person = {
      jobs: [hourly(10)],
      'extra-duty': [coaching({ 'Annual Amount': 900 })],
      employee: { 'Termination Date': '2026-01-30' },
    };
    expect(await (await SmallDistrict.of(person)).payEach([JANUARY, FEBRUARY], 'Gross')).toEqual(['300.00', undefined]);
  });

  it('says what an early payoff leaves of it', async () => {
    const { notices } = await january({
      jobs: [{ 'Payoff Date': JANUARY }],
      'extra-duty': [coaching({ 'Annual Amount': 900 })],
    });
    expect(notices).toContainEqual(
      expect.objectContaining({ code: 'STIPEND_LEFT', message: expect.stringContaining('600.00') }),
    );
  });
});
