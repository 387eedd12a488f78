import { debitLessCredit, everyRecord, everything, netBy, pick } from '../../support/books';
import { refusalOf, sum, type TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BEA,
  CAL,
  codeOf,
  correct,
  DEE,
  DUTY,
  headOf,
  HOURS,
  LEAVE,
  lines,
  mesquite,
  mesquiteFiles,
  noticeCodes,
  NOVEMBER,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';

let district: TestDistrict;
beforeEach(async () => {
  district = await mesquite({
    'hours-transmittals': lines(HOURS, '09-30-2025,4,0720,10,'),
    'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,250'),
    'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,3'),
  });
});

async function obstacles(commit: number, given = {}) {
  const { code, problems } = await refusalOf(district.undo(commit, given));
  return [code, ...problems.map(({ place }) => place)];
}

describe('an undo', () => {
  it('needs a reason, and a commit that exists and stands', async () => {
    await district.post(6, SEPTEMBER);
    expect(await codeOf(district.undo(2, { reason: ' ' }))).toBe('INVALID_INPUT');
    expect(await codeOf(district.undo(3))).toBe('UNKNOWN_COMMIT');
    await district.undo(2);
    expect(await codeOf(district.undo(2))).toBe('ALREADY_UNDONE');
    expect(await headOf(district)).toBe(3);
  });

  it('lists what rests on the commit, takes that too with a cascade, and leaves the rest', async () => {
    await district.post(6, SEPTEMBER); // 2
    await district.post(5, '2025-09-30'); // 3, other people
    await district.post(6, OCTOBER); // 4
    await district.import({ employees: 'Emp Nbr,Last Name\n4,Elm' }); // 5
    await district.do('finance interface', { payDate: OCTOBER }); // 6, which rests on 2 only through 4
    await correct(district, 'void', BEA); // 7
    expect(await obstacles(2)).toEqual(['LATER_COMMITS_DEPEND', 'Commit 4', 'Commit 6', 'Commit 7']);

    const { commit, details } = await district.undo(2, { cascade: true });
    expect(commit).toBe(8);
    expect(details.undone).toMatchObject([{ commit: 7 }, { commit: 6 }, { commit: 4 }, { commit: 2 }]);
    expect(pick(await district.report('paychecks'), 'Emp Nbr', 'Employee Name', 'Gross')).toEqual([
      [DEE, 'Elm, Dee', '200.00'],
    ]);
    await district.verify();
  });

  it('of a raise is held back by a payroll that used it, and not by an earlier one', async () => {
    await district.post(6, SEPTEMBER);
    await district.undo((await district.import(salary(CAL, 72000))).commit);
    const raise = await district.import(salary(CAL, 66000));
    await district.post(6, OCTOBER);
    expect(await obstacles(raise.commit!)).toEqual(['LATER_COMMITS_DEPEND', 'Commit 6']);
  });

  it('of a new address needs no payroll undone', async () => {
    await district.import({ employees: 'Emp Nbr,Address\n1,9 Elm St' });
    await district.post(6, SEPTEMBER);
    await district.undo(2);
    expect(await district.report('paychecks')).toHaveLength(3);
  });

  it('is held back by a later change to the same record, and by a record that names a new one', async () => {
    await district.import({ ...salary(ANN, 50000), campuses: 'Campus,Name\n102,Post Oak' });
    await district.import(salary(ANN, 51000));
    await district.import(salary(BEA, 40000));
    await district.import({ employees: 'Emp Nbr,Pay Campus\n3,102' });
    expect(await obstacles(2)).toEqual(['LATER_COMMITS_DEPEND', 'Commit 3', 'Commit 5']);
  });

  it('puts back records that were added, changed and removed', async () => {
    const before = await everyRecord(district);
    await district.import({
      ...salary(ANN, 50000),
      campuses: 'Campus,Name\n102,Post Oak',
      'bank-accounts': 'Emp Nbr,Remove\n2,Y',
    });
    expect(await everyRecord(district)).not.toEqual(before);
    await district.undo(2);
    expect(await everyRecord(district)).toEqual(before);
  });

  it('of the first import empties the ledger, which can then be used again', async () => {
    await district.post(6, SEPTEMBER);
    await district.undo(1, { cascade: true });
    expect(Object.values(await everyRecord(district)).flat()).toEqual([]);
    await district.import(mesquiteFiles());
    await district.post(6, SEPTEMBER);
    expect(sum(await district.report('HRS3000'), 'Gross')).toBe(12_000_00);
  });

  it('makes transmittals pending again, and gives the leave back', async () => {
    await district.undo((await district.post(6, SEPTEMBER)).commit);
    expect(pick(await district.report('HRS7350'), 'Used', 'End Bal', 'Docked')).toEqual([['0.000', '2.000', '0.000']]);
    await district.post(6, SEPTEMBER);
    const checks = await district.report('paychecks', { employee: ANN });
    expect(pick(checks, 'Adj Nbr', 'Extra Duty', 'Dock', 'Gross')).toEqual([['0', '250.00', '240.00', '4010.00']]);
  });

  it('never frees a check or reference number', async () => {
    await district.undo((await district.post(6, SEPTEMBER, { checkNbr: 500, referenceNbr: 70 })).commit);
    expect(await codeOf(district.post(6, SEPTEMBER, { checkNbr: 500 }))).toBe('NUMBER_USED');
    expect(await codeOf(district.post(6, SEPTEMBER, { referenceNbr: 69 }))).toBe('NUMBER_USED');
    await district.post(6, SEPTEMBER);
    expect(pick(await district.report('check-register'), 'Ck Nbr').flat()).toEqual(['000501', 'R000072', 'R000073']);
  });

  it('reverses an interface in the open, and the journals go again under new numbers', async () => {
    await district.post(6, SEPTEMBER);
    const pending = await district.report('general-journal');
    await district.undo((await district.do('finance interface', { all: true })).commit);
    expect(await district.report('general-journal', { status: 'Pending' })).toEqual(pending);
    const ledger = await district.report('general-journal', { status: 'Interfaced' });
    expect(ledger.filter((row) => row.Status === 'Reversal')).toHaveLength(pending.length);
    expect(netBy(ledger, (row) => `${row['JV Nbr']} ${row['Account Code']}`, debitLessCredit)).toEqual({});
    expect((await district.do('finance interface', { all: true })).details.journals).toMatchObject([
      { jvNbr: '000003' },
      { jvNbr: '000004' },
    ]);
  });

  it('warns of a bank file, and so does the next file for that payroll', async () => {
    await district.post(6, SEPTEMBER);
    await bankFile(district);
    expect(await obstacles(2)).toEqual(['LATER_COMMITS_DEPEND', 'Commit 3']);
    expect(noticeCodes(await district.undo(2, { cascade: true }))).toEqual(['BANK_FILE_OUTSIDE']);
    await district.post(6, SEPTEMBER);
    expect(noticeCodes(await bankFile(district))).toEqual(['BANK_FILE_OUTSIDE']);
  });
});

describe('the undo of an undo', () => {
  it('brings a whole cascade back, any number of times', async () => {
    const before = await everything(district);
    await district.post(6, SEPTEMBER);
    await correct(district, 'void', ANN);
    await district.do('finance interface', { all: true });
    const after = await everything(district);
    let { commit } = await district.undo(2, { cascade: true });
    for (const expected of [after, before, after]) {
      ({ commit } = await district.undo(commit));
      expect(await everything(district)).toEqual(expected);
    }
    expect(await codeOf(district.post(6, SEPTEMBER))).toBe('ALREADY_POSTED');
    await district.verify();
  });

  it.each([
    ['the payroll was posted again', () => district.post(6, SEPTEMBER)],
    ['a later payroll was worked out without it', () => district.post(6, NOVEMBER)],
    ['a salary has changed', () => district.import(salary(ANN, 50000))],
    [
      'a transmittal has changed',
      () => district.import({ 'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,1') }),
    ],
  ])('is refused while %s', async (_, change) => {
    await district.post(6, SEPTEMBER);
    const posted = await everything(district);
    await district.undo(2);
    await change();
    expect(await obstacles(3, { cascade: true })).toEqual(['CHANGED_SINCE_UNDO', 'Commit 4']);
    await district.undo(4);
    await district.undo(3);
    expect(await everything(district)).toEqual(posted);
  });

  it('is refused when what it rested on has been undone since, and not for unrelated work', async () => {
    await district.import(salary(ANN, 50000));
    await district.post(6, SEPTEMBER);
    await district.undo(3);
    await district.post(5, '2025-09-30');
    await district.undo(2);
    expect(await obstacles(4)).toEqual(['CHANGED_SINCE_UNDO', 'Commit 2']);
  });
});
