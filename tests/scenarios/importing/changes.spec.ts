import { everyRecord, everything, pick } from '../../support/books';
import { exampleFiles, exampleRuns, sum, TestDistrict } from '../../support/district';
import {
  ANN,
  BEA,
  codeOf,
  DEE,
  DUTY,
  EMPLOYEES,
  headOf,
  HOURS,
  LEAVE,
  lines,
  LOCAL,
  mesquite,
  noticeCodes,
  NOVEMBER,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';

describe('a second import', () => {
  it('changes nothing, before or after payrolls, in whatever order the rows stand', async () => {
    const district = await TestDistrict.example();
    expect((await district.import(exampleFiles())).commit).toBeUndefined();
    for (const { frequency, payDate, options } of exampleRuns().slice(0, 13))
      await district.post(frequency, payDate, options);
    const before = await everything(district);
    const reversed = Object.entries(exampleFiles()).map(([name, text]) => {
      const [header, ...rows] = text.trim().split(/\r?\n/);
      return [name, name === 'bank-accounts.csv' ? text : lines(header!, ...rows.reverse())];
    });
    expect((await district.import(Object.fromEntries(reversed.reverse()))).commit).toBeUndefined();
    expect(await headOf(district)).toBe(14);
    expect(await everything(district)).toEqual(before);
  });

  it('changes only the columns that it has, and says which', async () => {
    const district = await mesquite();
    const before = await everyRecord(district);
    const { details } = await district.import({ employees: 'Last Name,Emp Nbr\nAspen,1\nCedar,3' });
    expect(details.changes).toEqual([
      { table: 'employees', record: ANN, change: expect.stringMatching(/^Last Name[^;]*$/) },
    ]);
    const [ann, ...others] = before.employees!;
    expect(await everyRecord(district)).toEqual({ ...before, employees: [{ ...ann, lastName: 'Aspen' }, ...others] });
  });

  it('clears a value with a blank cell', async () => {
    const district = await mesquite();
    await district.import({ employees: 'Emp Nbr,SSN\n1,' });
    expect((await everyRecord(district)).employees![0]).not.toHaveProperty('ssn');
  });

  it('posts only the difference of a corrected opening balance, and takes a removed one out', async () => {
    const opening = (rest: string) => ({ 'opening-balances': `Emp Nbr,Calendar Year,Gross,Remove\n1,2025,${rest}` });
    const district = await mesquite(opening('30000,'));
    await district.post(6, SEPTEMBER);
    const gross = async () => sum(await district.report('HRS3000', { employee: ANN }), 'Gross');
    await district.import(opening('32000,'));
    expect(await gross()).toBe(36_000_00);
    await district.import(opening(',Y'));
    expect(await gross()).toBe(4000_00);
  });

  it('does not restart the count of a deduction', async () => {
    const deductions = 'Emp Nbr,Deduction Code,Amount,Remaining Payments\n1,004,25,2';
    const district = await mesquite({ deductions });
    for (const payDate of [SEPTEMBER, OCTOBER, NOVEMBER]) {
      await district.post(6, payDate);
      await district.import({ deductions });
    }
    expect(sum(await district.report('paychecks'), 'Other Deductions')).toBe(50_00);
  });

  it('gives a raise from the next payroll on', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    expect(noticeCodes(await district.import(salary(ANN, 50400)))).toEqual(['CONTRACT_UNEVEN']);
    await district.post(6, OCTOBER);
    expect(pick(await district.report('paychecks', { employee: ANN }), 'Gross').flat()).toEqual(['4000.00', '4200.00']);
  });
});

describe('Remove', () => {
  it('needs only the key, and does nothing the second time', async () => {
    const district = await mesquite();
    const removal = { 'bank-accounts': 'Emp Nbr,Remove\n2,Y' };
    expect((await district.import(removal)).details.tables).toMatchObject([{ removed: 1 }]);
    expect((await district.import(removal)).commit).toBeUndefined();
    await district.post(6, SEPTEMBER);
    expect(pick(await district.report('paychecks', { employee: BEA }), 'Paid By')).toEqual([['Check']]);
  });

  it('is not a column of the employees', async () => {
    const employees = lines(`${EMPLOYEES},Remove`, '5,Elm,Eve,,6,Active,001,001,M,2,,Y,Y');
    expect(await codeOf((await mesquite()).import({ employees }))).toBe('IMPORT_REFUSED');
  });
});

describe('transmittals', () => {
  const duty = (...amounts: number[]) => ({
    'extra-duty-transmittals': lines(DUTY, ...amounts.map((amount) => `09-25-2025,1,08,${amount}`)),
  });
  const removal = { 'extra-duty-transmittals': 'Pay Date,Emp Nbr,Extra Duty Code,Remove\n09-25-2025,1,08,Y' };
  const dutyPaid = async (district: TestDistrict) => sum(await district.report('paychecks'), 'Extra Duty');

  it.each([
    ['the same file twice pays once', duty(100), [], 100],
    ['a new amount replaces the old', duty(150), ['TRANSMITTAL_REPLACED'], 150],
    ['two rows of one file both count', duty(100, 100), ['TRANSMITTAL_REPLACED', 'SAME_ROW_TWICE'], 200],
    ['a removed one is not paid', removal, [], 0],
  ])('%s', async (_, files, warnings, dollars) => {
    const district = await mesquite(duty(100));
    expect(noticeCodes(await district.import(files))).toEqual(warnings);
    await district.post(6, SEPTEMBER);
    await district.post(6, OCTOBER);
    expect(await dutyPaid(district)).toBe(dollars * 100);
  });

  it('are refused when two files of one import hold the same one', async () => {
    const text = duty(100)['extra-duty-transmittals'];
    expect(await codeOf((await mesquite()).import({ high: text, 'high (copy)': text }))).toBe('IMPORT_REFUSED');
  });

  it('cannot be changed, removed or joined by hours or leave once paid', async () => {
    const district = await mesquite(duty(100));
    await district.post(6, SEPTEMBER);
    const hours = { 'hours-transmittals': lines(HOURS, '09-25-2025,1,0001,,2') };
    const leave = { 'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,1') };
    for (const files of [duty(150), duty(100, 100), removal, hours, leave]) {
      expect(await codeOf(district.import(files))).toBe('IMPORT_REFUSED');
    }
  });

  it('that come late are paid by a supplemental run, which pays no other again', async () => {
    const district = await mesquite(duty(100));
    await district.post(6, SEPTEMBER);
    const late = await district.import({ 'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,20,40') });
    expect(noticeCodes(late)).toEqual(['PAY_DATE_POSTED']);
    await district.post(6, SEPTEMBER, { supplemental: true });
    expect(await codeOf(district.post(6, SEPTEMBER, { supplemental: true, employee: ANN }))).toBe('NOBODY_PAID');
    expect(await dutyPaid(district)).toBe(140_00);
  });

  it('are not paid again when the employee moves to a frequency with the same pay date', async () => {
    const district = await mesquite({ 'hours-transmittals': lines(HOURS, '09-30-2025,4,0720,10,') });
    await district.import({
      'pay-dates':
        'Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter\n4,09-30-2025,09-17-2025,09-30-2025,9,3',
    });
    await district.post(5, '2025-09-30');
    await district.import({ employees: 'Emp Nbr,Frequency\n4,4' });
    await district.post(4, '2025-09-30');
    expect(sum(await district.report('paychecks', { employee: DEE }), 'Gross')).toBe(200_00);
  });
});

it('reads the plan and the positions only for files of theirs, or for a removal', async () => {
  const district = await mesquite();
  const find = vi.spyOn(district.pecan.ledger.store, 'find');
  const readsThem = async (files: Record<string, string>) => {
    find.mockClear();
    await district.import(files);
    const read = find.mock.calls.map(([, { name }]) => name);
    return ['planned-jobs', 'occupants'].map((name) => read.includes(name));
  };
  expect(await readsThem({ campuses: lines('Campus,Name', '777,Annex') })).toEqual([false, false]);
  expect(await readsThem({ 'planned-accounts': lines('Account Code,Description', `${LOCAL},Pay`) })).toEqual([
    true,
    true,
  ]);
  expect(await readsThem({ 'extra-duty': lines('Emp Nbr,Extra Duty Code,Remove', `${ANN},20,Y`) })).toEqual([
    true,
    true,
  ]);
});
