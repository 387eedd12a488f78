import { payDate, payday } from '../../support/small-district';
import { planning, teacher } from './office';

const calendar = (first: string, last: string) => [{ Calendar: 'TR', 'First Day': first, 'Last Day': last }];

it("a refresh moves the dates that stood on a corrected calendar or pay date, and keeps the planner's own", async () => {
  const onCalendar = teacher({ Calendar: 'TR', 'Accrual Code': 'A' });
  const { next, records, district, ledger } = await planning([onCalendar, onCalendar, teacher()], {
    'workday-calendars': calendar('2025-08-11', '2026-05-22'),
    'accrual-calendars': [7, 8].map((month) => ({
      'Accrual Code': 'A',
      Frequency: 6,
      'Pay Date': payday(month),
      'Days Worked': month,
    })),
  });
  await next('start');
  const own = { 'Begin Date': '2026-08-17', 'Payoff Date': '2027-06-25' };
  await district.import({ 'planned-jobs': [{ 'Emp Nbr': 2, 'Job Code': 'TCHR', ...own }] });
  await district.import({
    'planned-workday-calendars': calendar('2026-07-31', '2027-05-27'),
    'pay-dates': [{ ...payDate('2027-08-25'), Remove: 'Y' }],
    'planned-pay-dates': [payDate('2027-08-20')],
  });
  const dates = async () =>
    (await records('planned-jobs')).map((job) => [job.beginDate, job.endDate, job.payoffDate, job.trsYear]);
  const before = await dates();

  const { commit } = await next('refresh');
  expect(await dates()).toEqual([
    ['2026-07-31', '2027-05-27', '2027-08-20', false],
    ['2026-08-17', '2027-05-27', '2027-06-25', undefined],
    ['2026-08-10', '2027-05-21', '2027-08-20', undefined],
  ]);
  expect(await records('planned-accrual-calendars')).toMatchObject([
    { payDate: '2027-07-25', days: '7' },
    { payDate: '2027-08-20', days: '8' },
  ]);
  expect((await next('refresh')).commit).toBeUndefined();
  await ledger.undo(commit);
  expect(await dates()).toEqual(before);
});
