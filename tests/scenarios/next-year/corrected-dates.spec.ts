import { refusalOf } from '../../support/district';
import { type Cells, payDate, payday } from '../../support/small-district';
import { codesOf, planning, teacher } from './office';

const calendar = (first: string, last: string) => [{ Calendar: 'TR', 'First Day': first, 'Last Day': last }];

it("a refresh moves the dates that stood on a corrected calendar or pay date, and keeps the planner's own", async () => {
  const onCalendar = teacher({ Calendar: 'TR' });
  const { next, records, district, ledger } = await planning([onCalendar, onCalendar, teacher()], {
    'workday-calendars': calendar('2025-08-11', '2026-05-22'),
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
  expect((await next('refresh')).commit).toBeUndefined();
  await ledger.undo(commit);
  expect(await dates()).toEqual(before);
});

it('a planned pay date takes its accrual days and its payoffs to another day', async () => {
  const { next, records, ledger } = await planning(
    [teacher({ 'Accrual Code': 'A' }), teacher({ 'Payoff Date': payday(6) })],
    {
      'pay-dates': [],
      'accrual-calendars': [7, 8].map((month) => ({
        'Accrual Code': 'A',
        Frequency: 6,
        'Pay Date': payday(month),
        'Days Worked': month,
      })),
    },
  );
  await ledger.do('positions build');
  await next('start');
  await ledger.do('positions forecast');
  const change = (payDate: string, newPayDate: string) =>
    next('change-pay-date', { frequency: 6, payDate, newPayDate });
  const column = async (table: string, field: string) => (await records(table)).map((record) => record[field]);
  expect((await refusalOf(change(payday(8), '2026-08-20'))).problems).toMatchObject([{ place: 'Pay Date' }]);
  expect((await refusalOf(change('2027-08-25', '2027-07-23'))).problems).toMatchObject([{ place: 'New Pay Date' }]);

  await change('2027-03-25', '2027-04-01');
  expect(await records('planned-pay-dates', { payDate: '2027-04-01' })).toMatchObject([{ trsMonth: 4, twcQuarter: 2 }]);
  // A Saturday
  expect(codesOf(await change('2027-08-25', '2027-08-14'))).toEqual(['BANKS_CLOSED']);
  expect(codesOf(await change('2027-08-14', '2027-08-13'))).toEqual([]);
  expect((await records('planned-pay-dates')).at(-1)).toMatchObject({ payDate: '2027-08-13', beginDate: '2027-08-01' });
  expect(await column('planned-accrual-calendars', 'payDate')).toEqual(['2027-07-23', '2027-08-13']);
  expect(await column('planned-jobs', 'payoffDate')).toEqual(['2027-08-13', '2027-06-25']);
  expect(await column('occupants', 'payoffDate')).toEqual([payday(8), payday(6), '2027-08-13', '2027-06-25']);
});

describe('stipends and deductions that name a planned pay date', () => {
  const [FIRST, SECOND] = ['2027-07-23', '2027-08-25'];

  async function planned(files: Record<string, Cells[]>) {
    const office = await planning([teacher(), teacher()], {
      'pay-dates': [],
      'extra-duty-codes': [{ 'Extra Duty Code': '77', Description: 'Coach', Type: 'G', 'Expense 373': 'N' }],
      'deduction-codes': [{ 'Deduction Code': '077', Description: 'Dues', Type: 'UD' }],
    });
    await office.next('start');
    await office.district.import(files);
    return {
      ...office,
      change: (payDate: string, newPayDate: string) =>
        office.next('change-pay-date', { frequency: 6, payDate, newPayDate }),
      dates: async (table: string) => (await office.records(table)).map((one) => [one.beginDate, one.endDate]),
    };
  }
  const stipend = (employee: number, first: string) => ({
    ...{ 'Emp Nbr': employee, 'Extra Duty Code': '77' },
    ...{ 'Annual Amount': 600, Payments: 1, 'First Pay Date': first },
  });
  const dues = (employee: number, begin: string, end: string) => ({
    ...{ 'Emp Nbr': employee, 'Deduction Code': '077', Amount: 20 },
    ...{ 'Begin Date': begin, 'End Date': end },
  });

  it('go with it in the plan, and those of other days stay', async () => {
    const { change, dates, ledger } = await planned({
      'planned-extra-duty': [stipend(1, FIRST), stipend(2, SECOND)],
      'planned-deductions': [dues(1, FIRST, FIRST), dues(2, FIRST, SECOND)],
    });
    const before = await dates('planned-deductions');
    const { commit } = await change(FIRST, '2027-07-21');
    expect((await dates('planned-extra-duty')).map(([first]) => first)).toEqual(['2027-07-21', SECOND]);
    expect(await dates('planned-deductions')).toEqual([
      ['2027-07-21', '2027-07-21'],
      ['2027-07-21', SECOND],
    ]);
    await ledger.undo(commit);
    expect(await dates('planned-deductions')).toEqual(before);
  });

  // Left behind, the first would miss its first payment, and the second its last.
  it('go with it though they are on file already, as a deduction that runs on is', async () => {
    const { change, dates, next } = await planned({
      deductions: [dues(1, FIRST, '2027-12-31'), dues(2, '2025-09-25', SECOND)],
      'planned-deductions': [{ ...dues(1, FIRST, '2027-12-31'), Amount: 25 }],
    });
    await change(FIRST, '2027-07-21');
    await change(SECOND, '2027-08-27');
    expect(await dates('deductions')).toEqual([
      ['2027-07-21', '2027-12-31'],
      ['2025-09-25', '2027-08-27'],
    ]);
    expect(await next('refresh')).toMatchObject({ changesNothing: true, notices: [] });
  });

  it('go with it as stipends on file, and come back with an undo', async () => {
    const { change, dates, ledger } = await planned({ 'extra-duty': [stipend(1, FIRST), stipend(2, SECOND)] });
    const firsts = async () => (await dates('extra-duty')).map(([first]) => first);
    const { commit } = await change(FIRST, '2027-07-21');
    expect(await firsts()).toEqual(['2027-07-21', SECOND]);
    await ledger.undo(commit);
    expect(await firsts()).toEqual([FIRST, SECOND]);
  });
});

// A contract of this year may be paid off on a day that is still only planned.
it('a planned pay date takes the payoffs of jobs on file to another day, and no others', async () => {
  const late = (payoff: string) => teacher({ 'Payoff Date': payoff });
  const { next, records, ledger } = await planning([late('2027-07-23'), late('2027-08-25')], { 'pay-dates': [] });
  const payoffs = async () => (await records('jobs')).map((job) => job.payoffDate);
  await next('start');
  const { commit } = await next('change-pay-date', { frequency: 6, payDate: '2027-07-23', newPayDate: '2027-07-21' });
  expect(await payoffs()).toEqual(['2027-07-21', '2027-08-25']);
  await ledger.undo(commit);
  expect(await payoffs()).toEqual(['2027-07-23', '2027-08-25']);
});

it('a planned pay date that is on file too is not changed, since its period would be paid on both days', async () => {
  const { next, district } = await planning([teacher()]);
  await next('start');
  await district.import({ 'planned-pay-dates': [payDate('2027-08-25')] });
  const change = () => next('change-pay-date', { frequency: 6, payDate: '2027-08-25', newPayDate: '2027-08-27' });
  expect((await refusalOf(change())).problems).toMatchObject([{ message: expect.stringContaining('pay-dates too') }]);
  await district.import({ 'pay-dates': [{ ...payDate('2027-08-25'), Remove: 'Y' }] });
  expect((await change()).commit).toBeDefined();
});
