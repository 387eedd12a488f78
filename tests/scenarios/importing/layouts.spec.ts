import { leaveTransmittals } from '@pecan/leave';
import { actualHours } from '@pecan/payroll';
import type { Table } from '@pecan/records';
import { deductions } from '@pecan/staff';
import { refusalOf, sum, type TestDistrict } from '../../support/district';
import {
  ANN,
  BEA,
  CAL,
  codeOf,
  DEE,
  EMPLOYEES,
  headOf,
  lines,
  mesquite,
  noticeCodes,
  SEPTEMBER,
} from '../../support/mesquite';
import { granted } from '../../support/signed-in';

const file = (name: string, ...rows: string[]) => ({
  files: [{ name, bytes: Buffer.from(`${rows.join('\r\n')}\r\n`) }],
});
const stored = <R extends object>(district: TestDistrict, table: Table<R>) =>
  district.pecan.ledger.read((snapshot) => snapshot.find(table));

async function problemsOf(district: TestDistrict, command: string, given: Record<string, unknown>) {
  const head = await headOf(district);
  const { code, problems } = await refusalOf(district.do(command, given));
  expect([code, await headOf(district)]).toEqual(['IMPORT_REFUSED', head]);
  return problems;
}
const placesOf = async (...args: Parameters<typeof problemsOf>) =>
  (await problemsOf(...args)).map(({ place }) => place);

describe('a leave file', () => {
  const leave = (name: string, ...rows: string[]) => ({ payDate: SEPTEMBER, ...file(name, ...rows) });
  const ANNS_DAY = '00000100000101    00100020250908';

  it("gives the values of ASCENDER's example line, once, and can be undone", async () => {
    const district = await mesquite();
    await district.import({
      employees: lines(EMPLOYEES, '123,Elm,Eve,,6,Active,001,001,M,2,,Y'),
      'leave-types': 'Leave Type,Description\n07,State Sick',
    });
    const given = leave('timelev6.txt', '0001230000010703  01325020141022');
    const { commit } = await district.do('leave import', given);
    expect(await stored(district, leaveTransmittals)).toMatchObject([
      {
        payDate: SEPTEMBER,
        employee: '000123',
        code: '07',
        leaveDate: '2014-10-22',
        rows: [{ units: 13_250, reason: '03' }],
      },
    ]);
    expect((await district.do('leave import', given)).commit).toBeUndefined();
    await district.undo(commit);
    expect(await stored(district, leaveTransmittals)).toEqual([]);
  });

  it('docks the pay, counting two lines of one day', async () => {
    const district = await mesquite();
    await district.do('leave import', leave('TIMELEV6.TXT', ANNS_DAY, '00000100000201    00150020250908'));
    await district.post(6, SEPTEMBER);
    // 2.5 days against a balance of 2: half a day at 240.00 comes off 4,000.00.
    expect(sum(await district.report('paychecks', { employee: ANN }), 'Gross')).toBe(3880_00);
  });

  it("has every bad line named in the user's own file", async () => {
    const given = leave(
      'in/timelev6.txt',
      ...[ANNS_DAY, '', ANNS_DAY.slice(1), '00000400000101    00100020250908', '00000900000101    00100020250908'],
      ...['00000100000177    00100020250908', '00000100000101    0001.020250909', '00000100000101    00100020250231'],
    );
    expect(await placesOf(await mesquite(), 'leave import', given)).toEqual(
      [
        '3',
        '4, column Emp Nbr',
        '5, column Emp Nbr',
        '6, column Leave Type',
        '7, column Units',
        '8, column Leave Date',
      ].map((place) => `in/timelev6.txt, line ${place}`),
    );
  });

  it('is open to the clerk of a campus, for that campus only', async () => {
    const clerk = await granted(await mesquite(), 'pat', 'payroll', { campuses: '101' });
    const dees = { ...leave('timelev5.txt', '00000400000101    00100020250908'), payDate: '2025-09-30' };
    expect((await clerk.do('leave import', dees)).commit).toBeDefined();
    expect(await codeOf(clerk.do('leave import', leave('timelev6.txt', ANNS_DAY)))).toBe('FORBIDDEN');
  });
});

describe('a file of actual hours', () => {
  const hours = (...rows: string[]) => ({ payDate: '2025-09-30', ...file('hours.txt', ...rows) });

  it('has signed hours, with or without a date and a job, and can be undone', async () => {
    const district = await mesquite();
    const { commit } = await district.do(
      'hours import',
      hours('Employee,Date,Hours,Job', '4,20250916,7.5,720', '000004,,-1.25'),
    );
    expect(await stored(district, actualHours)).toEqual([
      {
        payDate: '2025-09-30',
        employee: DEE,
        rows: [{ date: '2025-09-16', hours: 7500, job: '0720' }, { hours: -1250 }],
      },
    ]);
    await district.undo(commit);
    expect(await stored(district, actualHours)).toEqual([]);
  });

  it('is refused for too many hours, a split amount, a stranger and another frequency', async () => {
    expect(
      await placesOf(await mesquite(), 'hours import', hours('4,,1000,', '4,,7,50,720', '9,,1,', '1,,8,')),
    ).toEqual([
      ...['hours.txt, line 1, column Actual Hours', 'hours.txt, line 2'],
      ...['hours.txt, line 3, column Emp Nbr', 'hours.txt, line 4, column Emp Nbr'],
    ]);
  });
});

describe('a benefits file', () => {
  const benefits = (...rows: string[]) => file('plan.txt', ...rows.map((row) => row.replaceAll(' ', '\t')));
  const held = async (district: TestDistrict) =>
    (await stored(district, deductions)).map((one) => [
      one.employee,
      one.code,
      one.amount,
      one.employerAmount,
      one.cafeteria,
    ]);
  const BEFORE = [
    [ANN, '004', 10_00, 0, false],
    [ANN, '051', 50_00, 0, true],
    [BEA, '051', 60_00, 0, true],
    [DEE, '051', 30_00, 0, true],
  ];
  let original: TestDistrict;
  beforeAll(async () => {
    original = await mesquite({
      deductions: lines(
        'Emp Nbr,Deduction Code,Amount,Cafe 125',
        '1,004,10,N',
        '1,051,50,Y',
        '2,051,60,Y',
        '4,051,30,Y',
      ),
    });
    await original.import({
      'deduction-codes': 'Deduction Code,Extract Deduction Code\n051,123456',
      employees: 'Emp Nbr,SSN\n1,123456789',
    });
  });

  it("replaces all deductions that have an extract code, from ASCENDER's example line", async () => {
    const district = await original.copy();
    const given = benefits('123456789 123456 22.00 178.00 Y', '899551003 123456 5.00 0.00 N');
    const preview = await district.do('benefits import-annual', { ...given, dryRun: true });
    expect(preview.summary).toBe('Import of annual benefits: 2 deductions listed, 2 deductions deleted');
    expect(preview.notices).toMatchObject([
      { code: 'DEDUCTION_DELETED', employee: BEA, message: expect.stringContaining('051 (60.00') },
      { code: 'DEDUCTION_DELETED', employee: DEE },
    ]);
    const { commit } = await district.do('benefits import-annual', { ...given, reviewed: preview.review });
    expect(await held(district)).toEqual([BEFORE[0], [ANN, '051', 22_00, 178_00, true], [CAL, '051', 5_00, 0, false]]);
    for await (const line of district.pecan.ledger.log.read(1))
      expect(JSON.stringify(line)).not.toMatch(/123456789|899551003/);
    await district.undo(commit);
    expect(await held(district)).toEqual(BEFORE);
  });

  it('for one frequency leaves the others alone', async () => {
    const district = await original.copy();
    await district.do('benefits import-annual', { frequency: 6, ...benefits('899551002 123456 60.00 0.00 Y') });
    expect(await held(district)).toEqual([BEFORE[0], BEFORE[2], BEFORE[3]]);
  });

  it('deletes nothing when it is empty', async () => {
    expect(await placesOf(original, 'benefits import-annual', benefits())).toEqual(['plan.txt']);
  });

  it('names its bad lines, and no SSN', async () => {
    const problems = await problemsOf(
      original,
      'benefits import-annual',
      benefits(
        ...['899559999 123456 1.00 0.00 Y', '899551002 VISION 1.00 0.00 Y', '899551002 123456 2200 0.00 Y'],
        ...['899551003 123456 1.00 0.00 Y D 6', '899551004 123456 1.00 0.00 Y', '899551004 123456 2.00 0.00 Y'],
      ),
    );
    expect(problems.map(({ place }) => place.replace('plan.txt, line ', ''))).toEqual([
      ...['1, column SSN', '2, column Extract Deduction Code', '3, column Employee Amount', '4'],
      '6, column Extract Deduction Code',
    ]);
    expect(JSON.stringify(problems)).not.toMatch(/89955|9999/);
  });

  it('of changes touches only its own lines, and can be undone', async () => {
    const district = await original.copy();
    const given = benefits(
      '123456789 123456 55.00 1.00 Y C 6',
      '899551004 123456    D 5',
      '899551003 123456 0.00 0.00 N D 6',
    );
    const outcome = await district.do('benefits import-changes', given);
    expect(noticeCodes(outcome).sort()).toEqual(['DEDUCTION_DELETED', 'NOTHING_TO_DELETE']);
    expect(await held(district)).toEqual([BEFORE[0], [ANN, '051', 55_00, 1_00, true], BEFORE[2]]);
    await district.undo(outcome.commit);
    expect(await held(district)).toEqual(BEFORE);
  });

  it("of changes is refused for a frequency that is not the employee's, or an unknown status", async () => {
    const given = benefits('899551004 123456 1.00 0.00 Y C 6', '899551002 123456 1.00 0.00 Y A 6');
    expect(await placesOf(original, 'benefits import-changes', given)).toEqual([
      'plan.txt, line 1, column Frequency',
      'plan.txt, line 2, column Change Status',
    ]);
  });

  it('warns that a deduction which ends goes on ending, and refuses a shared extract code', async () => {
    const district = await original.copy();
    await district.import({
      deductions: 'Emp Nbr,Deduction Code,End Date\n2,051,08-31-2025',
      'deduction-codes': 'Deduction Code,Extract Deduction Code\n052,123456',
    });
    const change = (ssn: string) => benefits(`${ssn} 123456 1.00 0.00 Y C 6`);
    expect(noticeCodes(await district.do('benefits import-changes', change('899551002')))).toEqual(['DEDUCTION_ENDS']);
    const [problem] = await problemsOf(district, 'benefits import-changes', change('899551003'));
    expect(problem!.message).toContain('051 and 052');
  });

  it('is closed to a clerk who has only some of the staff', async () => {
    const clerk = await granted(await original.copy(), 'pat', 'payroll', { campuses: '101' });
    expect(await codeOf(clerk.do('benefits import-annual', benefits('899551004 123456 1.00 0.00 Y')))).toBe(
      'FORBIDDEN',
    );
  });
});
