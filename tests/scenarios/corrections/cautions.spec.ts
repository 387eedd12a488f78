import { pick } from '../../support/books';
import { cents, sum, TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BANKS,
  CAL,
  codeOf,
  correct,
  DUTY,
  HOURS,
  LEAVE,
  lines,
  mesquite,
  noticeCodes,
  NOVEMBER,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';

describe('a reissue after later paychecks have reached a yearly limit', () => {
  it.each([
    ['000002', '403b', 23_500_00],
    ['000010', 'Cafe 125', 5_000_00 - 2_500_00],
  ])('of employee %s must be recalculated, and then keeps %s within it', async (employee, column, limit) => {
    const district = await TestDistrict.example();
    await district.post(6, SEPTEMBER);
    await correct(district, 'void', employee);
    for (const payDate of [OCTOBER, NOVEMBER, '2025-12-19']) await district.post(6, payDate);
    expect(await codeOf(correct(district, 'reissue', employee))).toBe('CHECK_OUTDATED');
    await correct(district, 'reissue', employee, { recalculate: true });
    expect(cents((await district.report('HRS3000', { employee }))[0]![column])).toBe(limit);
  });
});

describe('a clerk is told', () => {
  it.each([
    ['a raise', salary(ANN, 60_000)],
    ['a change to Inactive', { employees: 'Emp Nbr,Pay Status\n1,Inactive' }],
  ])('when a reissue passes over %s', async (_, change) => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    await correct(district, 'void', ANN);
    await district.import(change);
    expect(noticeCodes(await correct(district, 'reissue', ANN))).toEqual(['RECORDS_CHANGED']);
    expect(sum(await district.report('paychecks', { employee: ANN }), 'Gross')).toBe(4_000_00);
  });

  it('when a bank file sends a deposit to an account that has since been corrected', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    await district.import({ 'bank-accounts': lines(BANKS, '1,111000025,555555555,Checking,') });
    expect((await bankFile(district)).notices).toMatchObject([{ code: 'BANK_ACCOUNT_CHANGED', employee: ANN }]);
  });

  it.each([
    ['extra-duty-transmittals', DUTY, '10-24-2025,1,08,250', '11-21-2025,1,08,250'],
    ['leave-transmittals', LEAVE, '10-24-2025,1,01,10-03-2025,1', '10-24-2025,1,01,10-06-2025,1'],
  ])(
    'when a row of %s comes again under another date, but not when the file has both',
    async (name, header, first, second) => {
      const district = await mesquite({ [name]: lines(header, first) });
      expect(noticeCodes(await district.import({ [name]: lines(header, second) }, { dryRun: true }))).toEqual([
        'TRANSMITTAL_MAY_BE_MOVED',
      ]);
      expect(noticeCodes(await district.import({ [name]: lines(header, first, second) }))).toEqual([]);
    },
  );

  it('when the last payroll left someone unpaid, until they are paid', async () => {
    const district = await mesquite({ 'extra-duty-transmittals': lines(DUTY, '09-25-2025,3,08,99000') });
    await district.post(6, SEPTEMBER);
    expect(noticeCodes(await district.post(6, OCTOBER, { dryRun: true }))).toContain('EARLIER_FAILURES');
    await district.import({ 'extra-duty-transmittals': lines(DUTY, '09-25-2025,3,08,990') });
    await district.post(6, SEPTEMBER, { employee: CAL });
    expect(noticeCodes(await district.post(6, OCTOBER))).not.toContain('EARLIER_FAILURES');
  });

  // The period is 15 days, and 12 hours on each are 180.
  it.each([
    [180, false],
    [180.25, true],
  ])('of %d hours in half a month: %s', async (hours, warned) => {
    const district = await mesquite({ 'hours-transmittals': lines(HOURS, `09-12-2025,4,0720,${hours},`) });
    expect(noticeCodes(await district.post(5, '2025-09-12')).includes('UNITS_IMPLAUSIBLE')).toBe(warned);
  });

  it('when a payoff date brings payments forward', async () => {
    const district = await mesquite();
    await district.import({ jobs: 'Emp Nbr,Job Code,Payoff Date\n1,0001,09-25-2025' });
    expect((await district.post(6, SEPTEMBER)).notices).toContainEqual(
      expect.objectContaining({ code: 'CONTRACT_PAID_OFF', employee: ANN }),
    );
  });
});

it('the transmittals report follows a transmittal through its payment, void and undo', async () => {
  const district = await mesquite({
    'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,250', '10-24-2025,1,08,75'),
    'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-03-2025,1.5'),
  });
  const pending = async () =>
    pick(await district.report('transmittals', { status: 'pending' }), 'Kind', 'Units', 'Amount');
  const [stipend, leave, later] = [
    ['Extra duty', '', '250.00'],
    ['Leave', '1.500', ''],
    ['Extra duty', '', '75.00'],
  ];
  expect(await pending()).toEqual([stipend, leave, later]);
  await district.post(6, SEPTEMBER);
  expect(await pending()).toEqual([later]);
  const voided = await correct(district, 'void', ANN);
  expect(await pending()).toEqual([stipend, leave, later]);
  await district.undo(voided.commit);
  expect(await pending()).toEqual([later]);
});
