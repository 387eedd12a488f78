import { refusalOf } from '../../support/district';
import {
  duty,
  FEBRUARY,
  hourly,
  IDEA,
  january,
  JANUARY,
  MARCH,
  payDate,
  type Person,
  SmallDistrict,
} from '../../support/small-district';

const absent = (days: number) => [{ 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: days }];
const hours = (job: string) => [{ 'Job Code': job, 'Regular Units': 10 }];
const inactive = (account: string) => ({ accounts: [{ 'Account Code': account, Description: 'Closed', Active: 'N' }] });

describe('a failure leaves one employee unpaid and listed, and pays the others', () => {
  const options = { 'Max Gross Amt': 5000 };

  it.each<[code: string, cause: string, person: Person, then?: (district: SmallDistrict) => Promise<unknown>]>([
    ['NO_DISTRIBUTION', 'a job without accounts', { jobs: [{ accounts: {} }] }],
    ['NO_ACCRUAL_ROW', 'a calendar without the date', { jobs: [{ 'Accrual Code': 'A' }] }],
    ['GROSS_ABOVE_MAXIMUM', 'a cent too much', { 'extra-duty-transmittals': [duty('S', 0.01)] }],
    ['NET_BELOW_ZERO', 'a dock above the pay', { 'leave-transmittals': absent(16) }],
    ['NET_BELOW_ZERO', 'taxes above the pay', { employee: { 'Extra Withholding': 4113.68 } }],
    ['NO_JOB', 'extra duty without a job', { jobs: [], 'extra-duty-transmittals': [duty('S', 100)] }],
    [
      'NO_JOB',
      'hours on a job of long ago',
      { jobs: [hourly(10, { 'School Year': 2023, 'Begin Date': '2022-08-15' })], 'hours-transmittals': hours('BUS') },
    ],
    [
      'INACTIVE',
      'a transmittal for someone inactive',
      { employee: { 'Pay Status': 'Inactive' }, 'extra-duty-transmittals': [duty('S', 100)] },
    ],
    [
      'NO_RATE',
      'hours on a job that lost its rate',
      { jobs: [{ Rate: 30 }], 'hours-transmittals': hours('TCHR') },
      (district) => district.amend({ jobs: [{ Rate: '' }] }),
    ],
    [
      'ACCOUNT_INACTIVE',
      'a salary account that was closed',
      { jobs: [{ accounts: { [IDEA]: 100 } }] },
      (district) => district.import(inactive(IDEA)),
    ],
  ])('%s: %s', async (code, _, person, then = async () => {}) => {
    const district = await SmallDistrict.of([person, {}], { options });
    await then(district);
    expect(await district.pay()).toMatchObject({
      notices: [{ level: 'failure', code, employee: '000001' }],
      checks: [{ 'Emp Nbr': '000002', Net: '4113.67', 'Ck Nbr': '000001' }],
    });
  });

  it('who can be paid once it is put right', async () => {
    const district = await SmallDistrict.of([{ jobs: [{ accounts: {} }] }, {}]);
    await district.pay();
    await district.amend({});
    expect((await district.pay(JANUARY, { unpaid: true })).checks).toMatchObject([
      { 'Emp Nbr': '000001', Net: '4113.67' },
    ]);
  });

  it('and when there are no others, nothing is posted', async () => {
    expect(await refusalOf(january({ jobs: [{ accounts: {} }] }))).toMatchObject({ code: 'NOBODY_PAID' });
  });
});

describe('a warning pays', () => {
  it.each<[string, Person, gross: string]>([
    ['NO_STATE_MINIMUM', { jobs: [{ 'State Min Salary': '' }] }, '5000.00'],
    ['TRS_BEGINS_LATER', { employee: { 'TRS Begin Date': '2026-02-01' } }, '5000.00'],
    [
      'OUTSIDE_JOB_DATES',
      { jobs: [hourly(10, { 'End Date': '2025-12-31' })], 'hours-transmittals': hours('BUS') },
      '100.00',
    ],
    [
      'LEAVE_NOT_COVERED',
      { jobs: [hourly(10)], 'hours-transmittals': hours('BUS'), 'leave-transmittals': absent(1) },
      '100.00',
    ],
  ])('%s', async (code, person, Gross) => {
    expect(await january(person)).toMatchObject({
      notices: [{ level: 'warning', code, employee: '000001' }],
      check: { Gross },
    });
  });

  const paidWith = (code: string) => ({ codes: [code], check: { Net: '4113.67' } });

  it('ACCOUNT_INACTIVE, for a benefit account', async () => {
    const district = await SmallDistrict.of({}, { files: inactive('199-11-6141.00-001-611000') });
    expect(await district.pay()).toMatchObject(paidWith('ACCOUNT_INACTIVE'));
  });

  it('PAY_DATE_PAST', async () => {
    const district = await SmallDistrict.of({});
    district.ledger.now = new Date('2026-01-27T12:00:00Z');
    expect(await district.pay()).toMatchObject(paidWith('PAY_DATE_PAST'));
  });

  it('OTHER_QUARTER', async () => {
    const files = { 'pay-dates': [payDate('2026-04-01', 6, { 'TWC Quarter': 1 })] };
    expect(await (await SmallDistrict.of({}, { files })).pay('2026-04-01')).toMatchObject(paidWith('OTHER_QUARTER'));
  });

  it('PAY_DATE_SKIPPED, and then LATER_PAYROLL_POSTED', async () => {
    const { district } = await january({});
    expect(await district.pay(MARCH)).toMatchObject(paidWith('PAY_DATE_SKIPPED'));
    expect(await district.pay(FEBRUARY)).toMatchObject(paidWith('LATER_PAYROLL_POSTED'));
  });

  it('NOT_IN_SUPPLEMENTAL', async () => {
    const person = { 'leave-transmittals': absent(1), 'extra-duty-transmittals': [duty('S', 100)] };
    expect(await january(person, { supplemental: true })).toMatchObject({
      codes: ['NOT_IN_SUPPLEMENTAL'],
      check: { Gross: '100.00' },
    });
  });
});
