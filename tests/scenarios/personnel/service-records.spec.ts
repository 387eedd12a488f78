import { refusalOf } from '../../support/district';
import { type Cells, FEBRUARY, hourly, JANUARY, MARCH, payday, SmallDistrict } from '../../support/small-district';
import { ANN, BEA, codesOf, lines, problemsOf } from './support';

const absence = (payDate: string, Units: number, type = '08'): Cells => ({
  'Pay Date': payDate,
  'Leave Date': `${payDate.slice(0, 8)}10`,
  'Leave Type': type,
  Units,
});
const OPTIONS = { 'Leave Code for State Personal': '08', 'Leave Code for State Sick': '12' };
const leaveOf = (kind: string) => ['Prior', 'Earned', 'Used', 'Balance'].map((part) => `State ${kind} ${part}`);

let district: SmallDistrict;
const make = (given = {}) => district.ledger.do('service-records make', given);
const records = (given = {}) => district.ledger.report('service-record', { schoolYear: 2026, ...given });

beforeEach(async () => {
  district = await SmallDistrict.of(
    [
      {
        jobs: [{ 'End Date': '2026-05-29' }, hourly(20)],
        'leave-balances': [
          { 'Leave Type': '08', Balance: 12 },
          { 'Leave Type': '12', Balance: 3 },
        ],
        'leave-transmittals': [
          absence(JANUARY, 1.5),
          absence(JANUARY, 1, '12'),
          absence(FEBRUARY, 2),
          absence(MARCH, 4),
        ],
      },
      { employee: { 'Termination Date': '2026-03-13', 'Percent Day Employed': 50 } },
      { jobs: [hourly(90, { 'Pay Type': 4 })] },
    ],
    {
      options: OPTIONS,
      files: {
        experience: [{ ...ANN, 'Prof Yrs Total': 6, 'Non-Prof Yrs Total': 1 }],
        'service-records': [
          {
            ...ANN,
            'School Year': 2025,
            District: 'Far Hill ISD',
            'Position Held': 'Teacher',
            'Begin Date': '2024-08-12',
            'State Personal Prior': 4,
            'State Personal Earned': 5,
            'State Personal Used': 2,
          },
        ],
      },
    },
  );
});

it('makes a record for each job, with the leave that stands after a void and an undo', async () => {
  await district.payEach([JANUARY, FEBRUARY], 'Net');
  await district.ledger.do('payroll void', { frequency: 6, payDate: FEBRUARY, employee: '000001', reason: 'A test' });
  await district.ledger.undo((await district.pay(MARCH)).commit);
  const { commit } = await make();
  const rows = await records();
  expect(
    lines(
      rows,
      'Emp Nbr',
      'District',
      'Position Held',
      'Yrs Experience',
      'Percent Day Employed',
      'Days Employed',
      'End Date',
    ),
  ).toEqual([
    '000001|Little Creek ISD|Teacher|6|100|187|2026-05-29',
    '000001|Little Creek ISD|Bus driver|1|100||',
    '000002|Little Creek ISD|Teacher||50|187|2026-03-13',
  ]);
  // She brought 4 + 5 - 2 = 7 days and began with 12, so she earned 5. Only January's absences stand.
  expect(lines(rows, ...leaveOf('Personal'))).toEqual(['7.000|5.000|1.500|10.500', '|||', '|||']);
  expect(lines(rows, ...leaveOf('Sick'))[0]).toBe('3.000|0.000|1.000|2.000');
  expect(lines(await district.ledger.report('HRS7350'), 'End Bal')).toEqual(['10.500', '2.000']);

  expect((await make()).commit).toBeUndefined();
  await district.ledger.undo(commit);
  expect(lines(await records({ schoolYear: undefined }), 'District')).toEqual(['Far Hill ISD']);
});

it("keeps a clerk's corrections and updates the leave, unless told to replace", async () => {
  await make({ employee: 1, primaryOnly: true });
  await district.import({ 'service-records': [{ ...ANN, 'School Year': 2026, 'Position Held': 'Lead teacher' }] });
  await district.pay(JANUARY);
  const again = async (given = {}) => {
    await make({ employee: 1, primaryOnly: true, ...given });
    return lines(await records(), 'Position Held', 'State Personal Used');
  };
  expect(await again()).toEqual(['Lead teacher|1.500']);
  expect(await again({ replace: true })).toEqual(['Teacher|1.500']);
});

it("keeps each year's leave in its own year", async () => {
  const september = payday(9);
  await district.pay(JANUARY);
  await district.amend({
    jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10' }],
    'leave-transmittals': [absence(september, 3)],
  });
  await district.pay(september);
  await district.import({ 'leave-balances': [{ ...ANN, 'Leave Type': '08', Balance: 17 }] });
  for (const schoolYear of [2026, 2027]) await make({ schoolYear, employee: 1, primaryOnly: true });
  expect(lines(await records({ schoolYear: [2026, 2027] }), ...leaveOf('Personal'))).toEqual([
    '7.000|5.000|1.500|10.500',
    '10.500|5.000|3.000|12.500',
  ]);
});

it('says what is missing or does not agree', async () => {
  await district.import({ 'leave-balances': [{ ...ANN, 'Leave Type': '08', Balance: 6 }] });
  expect(codesOf(await make({ dryRun: true }))).toEqual(['SERVICE_LEAVE_DIFFERS']);
  expect((await refusalOf(make({ employee: 3 }))).code).toBe('NO_SERVICE');
  expect((await refusalOf(make({ employee: 9 }))).code).toBe('UNKNOWN_EMPLOYEE');
  const option = (Value: string) => district.import({ district: [{ Option: 'Leave Code for State Personal', Value }] });
  await option('');
  expect(codesOf(await make({ dryRun: true }))).toEqual(['NO_STATE_LEAVE_CODE']);
  await option('77');
  expect((await refusalOf(make())).code).toBe('UNKNOWN_LEAVE_TYPE');
  const overdrawn = {
    ...BEA,
    'School Year': 2020,
    District: 'Far Hill ISD',
    'Position Held': 'Aide',
    'Begin Date': '2019-08-12',
    'State Sick Used': 1,
  };
  expect(await problemsOf(district.import({ 'service-records': [overdrawn] }))).toEqual([
    expect.stringMatching(/^State Sick Used: It is more than/),
  ]);
});

it('gives leave that is kept in hours in days', async () => {
  const files = { 'leave-types': [{ 'Leave Type': '09', Description: 'State in hours', 'Days/Hrs': 'Hours' }] };
  const person = {
    'leave-balances': [{ 'Leave Type': '09', Balance: 40 }],
    'leave-transmittals': [absence(JANUARY, 12, '09')],
  };
  district = await SmallDistrict.of(person, { options: { 'Leave Code for State Personal': '09' }, files });
  await district.pay(JANUARY);
  await make();
  // At 8 hours a day, 40 hours are 5 days and 12 are 1.5.
  expect(await records()).toMatchObject([{ 'State Personal Used': '1.500', 'State Personal Balance': '3.500' }]);
});
