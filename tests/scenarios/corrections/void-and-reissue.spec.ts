import { balanceOf, debitLessCredit, netBy, pick } from '../../support/books';
import { negative } from '../../support/corrected-year';
import { sum, type TestDistrict } from '../../support/district';
import {
  ANN,
  BEA,
  CAL,
  codeOf,
  correct,
  DEE,
  DUTY,
  GRANT,
  HOURS,
  LEAVE,
  lines,
  mesquite,
  noticeCodes,
  OCTOBER,
  salary,
  SEPTEMBER,
  SPLITS,
} from '../../support/mesquite';

async function posted(more = {}) {
  const district = await mesquite(more);
  await district.post(6, SEPTEMBER);
  return district;
}

const history = async (district: TestDistrict, employee: string, ...columns: string[]) =>
  pick(await district.report('paychecks', { employee }), ...columns);

describe('a void', () => {
  it('is the original negated, after a raise, a new distribution and a new deduction', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER, { employee: ANN });
    await district.import({
      ...salary(ANN, 54000),
      distributions: lines(SPLITS, `1,0001,${GRANT},100`),
      deductions: 'Emp Nbr,Deduction Code,Amount\n1,004,25',
    });
    await correct(district, 'void', ANN);

    const [check, voided] = await district.report('paychecks');
    expect(check).toMatchObject({ Gross: '4000.00', Net: '3586.00' });
    const amounts = Object.entries(check!).filter(([, value]) => /^-?\d+\.\d+$/.test(value));
    expect(voided).toMatchObject(Object.fromEntries(amounts.map(([name, value]) => [name, negative(value)])));
    expect(netBy(await district.report('general-journal'), (row) => row['Account Code'], debitLessCredit)).toEqual({});
    for (const code of ['HRS3000', 'HRS3050', 'trs-months']) expect(await district.report(code)).toEqual([]);
  });

  it('of one check leaves the other two untouched', async () => {
    const district = await posted();
    const others = () =>
      Promise.all(['HRS2200', 'HRS3000', 'trs-months'].map((code) => district.report(code, { employee: [ANN, CAL] })));
    const before = await others();
    await correct(district, 'void', BEA);
    await correct(district, 'reissue', BEA, { recalculate: true });
    expect(await others()).toEqual(before);
  });

  it('gives back leave and the payment of a deduction that counts down', async () => {
    const district = await posted({
      'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,3'),
      deductions: 'Emp Nbr,Deduction Code,Amount,Remaining Payments\n1,004,25,1',
    });
    await correct(district, 'void', ANN);
    expect(pick(await district.report('HRS7350'), 'End Bal', 'Docked')).toEqual([['2.000', '0.000']]);
    await district.post(6, OCTOBER);
    expect((await history(district, ANN, 'Other Deductions')).flat()).toEqual(['25.00', '-25.00', '25.00']);
  });

  it('and a reissue are refused out of turn', async () => {
    const district = await posted();
    expect(await codeOf(correct(district, 'void', DEE))).toBe('NO_SUCH_CHECK');
    expect(await codeOf(correct(district, 'void', ANN, { payDate: OCTOBER }))).toBe('NO_SUCH_CHECK');
    expect(await codeOf(correct(district, 'void', ANN, { reason: '' }))).toBe('INVALID_INPUT');
    expect(await codeOf(correct(district, 'reissue', ANN))).toBe('CHECK_NOT_VOID');
    await correct(district, 'void', ANN);
    expect(await codeOf(correct(district, 'void', ANN))).toBe('CHECK_ALREADY_VOID');
    expect(await codeOf(district.post(6, SEPTEMBER, { employee: ANN }))).toBe('ALREADY_POSTED');
    await correct(district, 'reissue', ANN);
    expect(await codeOf(correct(district, 'reissue', ANN))).toBe('CHECK_NOT_VOID');
  });
});

describe('a reissue', () => {
  it('posts the same lines under a new number, though the salary has changed, and can be voided in turn', async () => {
    const district = await posted();
    await district.import(salary(CAL, 72000));
    for (const verb of ['void', 'reissue', 'void', 'reissue'] as const) await correct(district, verb, CAL);
    expect(await history(district, CAL, 'Adj Nbr', 'Type', 'Ck Nbr', 'Net')).toEqual([
      ['0', 'Regular', '000001', '4482.50'],
      ['1', 'Void', '000001', '-4482.50'],
      ['2', 'Reissue', '000002', '4482.50'],
      ['3', 'Void', '000002', '-4482.50'],
      ['4', 'Reissue', '000003', '4482.50'],
    ]);
  });

  it('with --recalculate turns 4,000 into 4,200 in every report', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER, { employee: ANN });
    await district.do('finance interface', { all: true });
    await correct(district, 'void', ANN);
    await district.import(salary(ANN, 50400));
    await correct(district, 'reissue', ANN, { recalculate: true });
    for (const code of ['paychecks', 'HRS2200', 'HRS3200', 'HRS3000', 'HRS3050', 'HRS3450', 'check-register']) {
      const rows = await district.report(code);
      expect([code, sum(rows, 'Gross'), sum(rows, 'Net')]).toEqual([code, 4200_00, 3765_30]);
    }
    // 8.25% of the 1,200 above the state minimum of 3,000.
    expect(pick(await district.report('trs-months'), 'TRS Gross', 'TRS 373')).toEqual([['4200.00', '99.00']]);
    expect(balanceOf(await district.report('general-journal'), /-6119\./)).toBe(4200_00);
  });

  it.each([
    ['a transmittal has changed', { 'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,400') }, '4400.00'],
    ['the leave is no longer there', { 'leave-balances': 'Emp Nbr,Leave Type,Balance\n1,01,1' }, '4010.00'],
    ['the contract no longer covers it', salary(ANN, 3600), '550.00'],
    // 5 hours at 1.5 times 240 / 7.5. After a plain reissue no run could ever pay them.
    [
      'hours have been added for the pay date',
      { 'hours-transmittals': lines(HOURS, '09-25-2025,1,0001,,5') },
      '4490.00',
    ],
  ])('needs --recalculate when %s', async (_, files, gross) => {
    const district = await posted({
      'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,250'),
      'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,2'),
    });
    await correct(district, 'void', ANN);
    await district.import(files);
    expect(await codeOf(correct(district, 'reissue', ANN))).toBe('CHECK_OUTDATED');
    await correct(district, 'reissue', ANN, { recalculate: true });
    expect((await history(district, ANN, 'Gross')).flat()).toEqual(['4250.00', '-4250.00', gross]);
  });

  it('cannot pay again what a payoff has paid since', async () => {
    const district = await posted();
    await correct(district, 'void', ANN);
    await district.import({ jobs: 'Emp Nbr,Job Code,Payoff Date\n1,0001,10-24-2025' });
    await district.post(6, OCTOBER);
    expect(await codeOf(correct(district, 'reissue', ANN))).toBe('CHECK_OUTDATED');
    expect(await codeOf(correct(district, 'reissue', ANN, { recalculate: true }))).toBe('NOBODY_PAID');
    expect(sum(await district.report('paychecks', { employee: ANN }), 'Gross')).toBe(48_000_00);
  });

  it('is refused only when a later paycheck has used up what it relied on', async () => {
    const district = await posted({ deductions: 'Emp Nbr,Deduction Code,Amount,Remaining Payments\n1,004,25,1' });
    await correct(district, 'void', BEA);
    await correct(district, 'void', ANN);
    await district.post(6, OCTOBER);
    expect(await codeOf(correct(district, 'reissue', ANN))).toBe('CHECK_OUTDATED');
    expect(noticeCodes(await correct(district, 'reissue', BEA))).toEqual([]);
  });
});

describe('with a supplemental check in the same TRS month', () => {
  async function withStipend(more = {}) {
    const district = await posted(more);
    await district.import({ 'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,500') });
    await district.post(6, SEPTEMBER, { supplemental: true });
    return district;
  }
  const month = async (district: TestDistrict) =>
    pick(await district.report('trs-months', { employee: ANN }), 'TRS Gross', 'TRS 373', 'PEEC')[0];

  it('the clerk must say which check', async () => {
    expect(await codeOf(correct(await withStipend(), 'void', ANN))).toBe('WHICH_CHECK');
  });

  it('the charges follow a void of the regular check, and its reissue', async () => {
    const district = await withStipend();
    expect(await month(district)).toEqual(['4500.00', '123.75', '60.00']);
    await correct(district, 'void', ANN, { adjNbr: 0 });
    // No payment is left in the month, so no state minimum: the whole stipend bears the 373.
    expect(await month(district)).toEqual(['500.00', '41.25', '0.00']);
    await correct(district, 'reissue', ANN);
    expect(await month(district)).toEqual(['4500.00', '123.75', '60.00']);
  });

  it('they are trued up, and not just negated, when the regular pay was below the minimum', async () => {
    // Ten days at half of 240 leave 2,800, so the stipend's first 200 only filled the minimum.
    const district = await withStipend({ 'leave-transmittals': lines(LEAVE, '09-25-2025,1,12,09-08-2025,10') });
    expect(await month(district)).toEqual(['3300.00', '24.75', '60.00']);
    await correct(district, 'void', ANN, { adjNbr: 0 });
    expect(await month(district)).toEqual(['500.00', '41.25', '0.00']);
    // Cal's 373 is 8.25% of 2,000.
    expect(balanceOf(await district.report('general-journal'), /-2155\.02/)).toBe(-41_25 - 165_00);
    await correct(district, 'reissue', ANN);
    expect(await month(district)).toEqual(['3300.00', '24.75', '60.00']);
  });

  it('a recalculation does not pay the stipend again', async () => {
    const district = await withStipend();
    await correct(district, 'void', ANN, { adjNbr: 0 });
    await correct(district, 'reissue', ANN, { recalculate: true });
    expect(await month(district)).toEqual(['4500.00', '123.75', '60.00']);
  });
});

describe('after a failure', () => {
  it.each([{ unpaid: true }, { employee: CAL }])('%j pays the one left out, once', async (given) => {
    const district = await mesquite();
    await district.import({ distributions: 'Emp Nbr,Job Code,Remove\n3,0001,Y' });
    const { notices } = await district.post(6, SEPTEMBER);
    expect(notices).toContainEqual(
      expect.objectContaining({ level: 'failure', code: 'NO_DISTRIBUTION', employee: CAL }),
    );
    expect(await codeOf(district.post(6, SEPTEMBER, given))).toBe('NOBODY_PAID');

    await district.import({ distributions: lines(SPLITS, `3,0001,${GRANT},100`) });
    expect(await codeOf(district.post(6, SEPTEMBER))).toBe('ALREADY_POSTED');
    await district.post(6, SEPTEMBER, given);
    expect(await codeOf(district.post(6, SEPTEMBER, given))).toBe('unpaid' in given ? 'NOBODY_PAID' : 'ALREADY_POSTED');
    expect(pick(await district.report('paychecks', { sort: 'E' }), 'Gross').flat()).toEqual([
      '4000.00',
      '3000.00',
      '5000.00',
    ]);
    expect(pick(await district.report('HRS3450'), 'Paychecks', 'Failures')).toEqual([
      ['2', '1'],
      ['1', '0'],
    ]);
  });
});
