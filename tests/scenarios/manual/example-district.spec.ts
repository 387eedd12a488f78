import { tableNamed } from '@pecan/app';
import { TestDistrict } from '../../support/district';

let district: TestDistrict;

beforeAll(async () => {
  district = await TestDistrict.example();
});

it('exports all but its seven substitutes for TSDS, as it comes', async () => {
  const { summary, notices } = await district.do('tsds export', {});
  expect(summary).toBe('TSDS days employed of 2025-26: 53 employees, 53 sets');
  expect(notices.map(({ code }) => code)).toEqual(['LAYOUT_UNCONFIRMED']);
});

it('steps its teachers up by the published schedule', async () => {
  await district.do('next-year start', {});
  await district.do('next-year step-up', {});
  const planned = await district.pecan.ledger.read((snapshot) => snapshot.find(tableNamed('planned-jobs')));
  // From no years to one, from 4 to 5, and from 25 to 26, which is past the state's last step.
  expect(planned.filter(({ employee }) => ['000006', '000014', '000031'].includes(employee))).toMatchObject([
    { annualSalary: 65_750_00, stateStep: 1 },
    { annualSalary: 82_214_00, stateStep: 20 },
    { annualSalary: 69_745_00, stateStep: 5 },
  ]);
});
