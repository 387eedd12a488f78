import { everyRecord, pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import {
  clerk,
  codeFor,
  deduction,
  FEBRUARY,
  hourly,
  JANUARY,
  MARCH,
  SmallDistrict,
} from '../../support/small-district';
import { mass } from './office';

test('each part of the filter picks its own staff', async () => {
  const district = await SmallDistrict.of([
    {
      employee: { 'Employment Date': '2020-08-01', 'Extract ID': 'A' },
      jobs: [{ 'Contract Months': 10, 'Pay Grade': '10T', 'End Date': '2026-05-29', 'Accrual Code': 'B' }],
    },
    {
      employee: { 'Employment Date': '2020-08-01', 'Latest Re-Employ Date': '2025-07-01', 'Pay Campus': '002' },
      jobs: [
        clerk(30000, { 'Contract Months': 12, 'Begin Date': '2025-07-01', 'Payoff Date': '2026-06-25' }),
        hourly(20),
      ],
    },
    { employee: { 'Pay Status': 'Inactive', 'Primary Campus': '002' }, jobs: [hourly(90, { 'Pay Type': 4 })] },
    { employee: { Frequency: 5 }, jobs: [] },
  ]);
  const picked = async (filter: object) => {
    const { commit, changes } = await mass(district, 'leave-add', { leaveType: '01', ...filter });
    await district.ledger.undo(commit);
    return changes.map(([employee]) => employee);
  };
  const cases: [object, number[]][] = [
    [{}, [1, 2, 3, 4]],
    [{ employee: '2,4' }, [2, 4]],
    [{ frequency: 5 }, [4]],
    [{ payStatus: 'Inactive' }, [3]],
    [{ payType: 'E' }, [1, 2, 4]],
    [{ payType: 'E', schoolYear: 2027 }, [1, 2, 4]],
    [{ payType: 3 }, [2]],
    [{ job: 'BUS' }, [2, 3]],
    [{ accrualCode: 'B' }, [1]],
    [{ payGrade: '10T' }, [1]],
    [{ salaryConcept: 'Annual' }, [1, 2]],
    [{ payCampus: '002' }, [2]],
    [{ primaryCampus: '002' }, [3]],
    [{ contractMonths: '11,12' }, [2]],
    [{ contractBegin: '2025-07-01' }, [2]],
    [{ contractEnd: '2026-05-29' }, [1]],
    [{ payoffDate: '2026-06-25' }, [2]],
    [{ employedBefore: '2025-07-01' }, [1]],
    [{ extractId: 'A' }, [1]],
  ];
  for (const [filter, staff] of cases) expect([filter, await picked(filter)]).toEqual([filter, staff]);
  // Both must hold of one job.
  expect((await refusalOf(picked({ job: 'BUS', contractMonths: 12 }))).code).toBe('NOBODY_SELECTED');
  expect((await refusalOf(picked({ employee: 9 }))).code).toBe('UNKNOWN_EMPLOYEE');
});

test('experience goes up once for a school year, however many jobs match', async () => {
  const years = { 'Prof Yrs Total': 22, 'Prof Yrs In District': 19, 'Prior Teaching Yrs': 28 };
  const experience = [1, 2].map((number) => ({ 'Emp Nbr': number, ...years }));
  const district = await SmallDistrict.of([{ jobs: [{}, clerk(1200)] }, {}, {}], { files: { experience } });
  const professional = { schoolYear: 2027, professional: true, professionalHere: true };
  const first = await mass(district, 'experience', { ...professional, employee: 1, job: 'TCHR,CLRK' });
  expect(first.changes).toEqual([
    [1, 'Prof Yrs Total', '22', '23'],
    [1, 'Prof Yrs In District', '19', '20'],
  ]);
  const second = await mass(district, 'experience', {
    schoolYear: 2027,
    professional: true,
    priorTeaching: true,
    traTeaching: true,
  });
  expect(second.codes).toEqual(['ALREADY_INCREMENTED', 'NO_EXPERIENCE_RECORD', 'NO_SERVICE_RECORD']);
  expect(second.changes).toEqual([
    [1, 'Prior Teaching Yrs', '28', '29'],
    [1, 'TRA Teaching Yrs', '', '1'],
    [2, 'Prof Yrs Total', '22', '23'],
    [2, 'Prior Teaching Yrs', '28', '29'],
    [2, 'TRA Teaching Yrs', '', '1'],
  ]);
  await district.ledger.undo(first.commit, { cascade: true });
  expect((await mass(district, 'experience', professional)).changes).toHaveLength(4);
  expect((await refusalOf(mass(district, 'experience', { ...professional, nonProfessional: true }))).code).toBe(
    'INVALID_INPUT',
  );
});

test('responsibilities that go on are copied once, and the old year keeps its own', async () => {
  const role = {
    Campus: '001',
    'Staff Classification': '087',
    'Staff Service': 'SS013000',
    'Begin Date': '2025-08-11',
  };
  const responsibilities = [1, 2, 3].map((number) => ({
    'Emp Nbr': number,
    ...role,
    'End Date': number === 2 ? '2026-05-29' : '',
  }));
  const district = await SmallDistrict.of([{}, {}, { employee: { 'Termination Date': '2026-05-29' } }], {
    files: { responsibilities },
  });
  const { rows } = await mass(district, 'responsibilities', { schoolYear: 2027 });
  expect(pick(rows, 'Emp Nbr', 'Record', 'To')).toEqual([
    ['000001', 'Responsibility 001 087 SS013000 08-11-2025', 'Added'],
  ]);
  expect((await everyRecord(district.ledger)).responsibilities).toHaveLength(4);
  expect((await mass(district, 'responsibilities', { schoolYear: 2027 })).commit).toBeUndefined();
});

test("deductions are added, changed and deleted under the importer's rules, each in one commit", async () => {
  const district = await SmallDistrict.of([{ deductions: [deduction('UD', 10)] }, {}]);
  const [code, before] = [codeFor('UD'), await everyRecord(district.ledger)];
  expect(
    (await mass(district, 'deductions', { action: 'Add', code, amount: 12, dryRun: true })).commit,
  ).toBeUndefined();
  const added = await mass(district, 'deductions', { action: 'Add', code, amount: 12 });
  expect(added.changes).toEqual([
    [2, 'Record', '', 'Added'],
    [2, 'Amount', '', '12.00'],
  ]);
  expect((await mass(district, 'deductions', { action: 'Change', code, amount: 11, oldAmount: 10 })).changes).toEqual([
    [1, 'Amount', '10.00', '11.00'],
  ]);
  const refusal = await refusalOf(mass(district, 'deductions', { action: 'Change', code, amount: '5%' }));
  expect(refusal.problems.map(({ place }) => place)).toEqual([
    'Employee 000001, Okafor, Wren, column Amount',
    'Employee 000002, Okafor, Wren, column Amount',
  ]);
  const deleted = await mass(district, 'deductions', { action: 'Delete', code });
  expect((await everyRecord(district.ledger)).deductions).toEqual([]);
  for (let commit = deleted.commit!; commit >= added.commit!; commit--) await district.ledger.undo(commit);
  expect(await everyRecord(district.ledger)).toEqual(before);
});

test("a deduction in the plan leaves this year's alone", async () => {
  const district = await SmallDistrict.of({ deductions: [deduction('UD', 10, { 'Employer Amount': 3 })] });
  const [planned, before] = [{ code: codeFor('UD'), plan: true }, await everyRecord(district.ledger)];
  expect((await mass(district, 'deductions', { ...planned, action: 'Change', amount: 11 })).changes).toEqual([
    [1, 'Amount', '10.00', '11.00'],
  ]);
  expect((await mass(district, 'deductions', { ...planned, action: 'Delete' })).changes).toEqual([
    [1, 'Remaining Payments', '99', '0'],
  ]);
  const after = await everyRecord(district.ledger);
  expect(after.deductions).toEqual(before.deductions);
  expect(after['planned-deductions']).toMatchObject([{ amount: 1100, employerAmount: 300, payments: 0 }]);
});

test('a stipend is paid as it was added, and is then left alone', async () => {
  const district = await SmallDistrict.of([{}, {}]);
  await mass(district, 'extra-duty', { action: 'Add', code: 'G', annualAmount: 1200, employee: 1 });
  expect(pick((await district.pay()).checks, 'Gross')).toEqual([['5100.00'], ['5000.00']]);
  await mass(district, 'extra-duty', { action: 'Add', code: 'G', annualAmount: 600, payments: 6 });
  const changed = await mass(district, 'extra-duty', { action: 'Change', code: 'G', annualAmount: 900 });
  expect([changed.codes, changed.changes]).toEqual([['STIPEND_BEGUN'], [[2, 'Annual Amount', '600.00', '900.00']]]);
  await mass(district, 'extra-duty', { action: 'Delete', code: 'G' });
  expect(pick((await district.pay(FEBRUARY)).checks, 'Gross')).toEqual([['5100.00'], ['5000.00']]);
});

test('a year of experience is for those who worked it', async () => {
  const people = [
    {},
    { jobs: [{ 'Begin Date': '2026-03-02', 'Days Employed': 60 }] },
    { employee: { 'Employment Date': '2026-08-10' }, jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10' }] },
    { employee: { 'Employment Date': '2019-08-12' }, jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10' }] },
    { employee: { 'Termination Date': '2024-05-24' }, jobs: [] },
  ];
  const experience = people.map((_, at) => ({ 'Emp Nbr': at + 1, 'Prof Yrs Total': 3 }));
  const district = await SmallDistrict.of(people, { files: { experience } });
  await district.ledger.do('service-records make');
  const given = { schoolYear: 2027, professional: true };
  const { changes, codes } = await mass(district, 'experience', given);
  expect(changes.map(([employee]) => employee)).toEqual([1, 4]);
  expect(codes).toEqual(Array(3).fill('NO_CREDITABLE_YEAR'));
  expect((await mass(district, 'experience', { ...given, employee: 2, partYear: true })).changes).toEqual([
    [2, 'Prof Yrs Total', '3', '4'],
  ]);
});

test("last year's count of payments, given again, starts the deduction again", async () => {
  const district = await SmallDistrict.of({ deductions: [deduction('UD', 10, { 'Remaining Payments': 1 })] });
  await district.payEach([JANUARY, FEBRUARY], 'Net');
  const given = { action: 'Change', code: codeFor('UD'), payments: 1 };
  expect((await mass(district, 'deductions', given)).changes).toEqual([[1, 'Remaining Payments', '0', '1']]);
  await district.pay(MARCH);
  expect(pick(await district.ledger.report('HRS2250'), 'Pay Date')).toHaveLength(2);
});

test('one amount for two frequencies is warned of, and a stipend needs a job', async () => {
  const district = await SmallDistrict.of([{}, { employee: { Frequency: 5 }, jobs: [] }]);
  const dues = await mass(district, 'deductions', { action: 'Add', code: codeFor('UD'), amount: 12 });
  expect(dues.codes).toEqual(['FREQUENCIES_DIFFER']);
  const stipend = await mass(district, 'extra-duty', { action: 'Add', code: 'G', annualAmount: 1200 });
  expect([stipend.codes, stipend.changes.map(([employee]) => employee)]).toEqual([['NO_JOB'], [1, 1]]);
});

test("personnel's report shows no update of deductions", async () => {
  const district = await SmallDistrict.of({});
  const leave = await mass(district, 'leave-add', { leaveType: '01' });
  const { commit } = await mass(district, 'deductions', { action: 'Add', code: codeFor('UD'), amount: 12 });
  expect(await district.ledger.report('mass-update-staff')).toEqual(leave.rows);
  expect((await refusalOf(district.ledger.report('mass-update-staff', { commit }))).code).toBe('UNKNOWN_COMMIT');
});
