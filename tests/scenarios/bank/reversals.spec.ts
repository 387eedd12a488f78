import { refusalOf, type TestDistrict } from '../../support/district';
import { ANN, bankFile, BEA, CAL, codeOf, correct, noticeCodes } from '../../support/mesquite';
import { readNacha } from './nacha-reader';
import { MONTHLY, on, posted } from './office';

const reverse = (district: TestDistrict, given = {}) =>
  district.do('payroll reverse', { ...MONTHLY, reason: 'A test', ...given });
const FILE = 3;
const BEAS = [
  ['37', BEA, '5566778899001', 500_00],
  ['27', BEA, '4433221100', 2189_50],
];

/** The file settles on Thursday, September 25, so the fifth banking day after is Thursday, October 2. */
async function sent(given = {}) {
  const district = on('2025-09-23', await posted());
  await bankFile(district, given);
  return district;
}

async function voided(given = {}) {
  const district = on('2025-09-26', await sent(given));
  await correct(district, 'void', BEA);
  return district;
}

describe('the reversal of a void deposit', () => {
  it('debits each account in full, under the company ID that paid it', async () => {
    const district = await voided();
    await district.import({ district: 'Option,Value\nACH Company ID,9999999999' });
    const journal = await district.report('general-journal');
    const made = await reverse(district);
    expect(readNacha(made).batches).toEqual([
      { serviceClass: '225', companyId: '1740000001', description: 'REVERSAL', effective: '250929', entries: BEAS },
    ]);
    expect(await district.report('general-journal')).toEqual(journal);
    expect((await reverse(district, { copy: made.commit })).file).toEqual(made.file);
  });

  it('is balanced if its file was', async () => {
    expect(readNacha(await reverse(await voided({ balanced: true })))).toMatchObject({
      serviceClass: '200',
      entries: [...BEAS, ['22', 'OFFSET', '000123456', 2689_50]],
    });
  });

  it('takes effect no sooner than the deposit, and no later than the fifth banking day', async () => {
    const district = await sent();
    await correct(district, 'void', BEA);
    expect((await reverse(district, { dryRun: true })).details.effectiveDate).toBe('2025-09-25');
    const last = await reverse(on('2025-10-02', district), { dryRun: true });
    expect([last.details.effectiveDate, noticeCodes(last)]).toEqual([
      '2025-10-02',
      ['REVERSAL_DUE_TODAY', 'TELL_EMPLOYEES'],
    ]);
    expect(await refusalOf(reverse(on('2025-10-03', district)))).toMatchObject({
      code: 'TOO_LATE_TO_REVERSE',
      message: expect.stringContaining('10-02-2025'),
    });
  });

  it('has a batch for each file, and leaves out one that is too old', async () => {
    const district = await voided();
    await correct(district, 'reissue', BEA);
    await bankFile(district, { effectiveDate: '2025-09-29' });
    await correct(district, 'void', BEA);
    const both = await reverse(district);
    expect(readNacha(both).batches.map(({ entries }) => entries)).toEqual([BEAS, BEAS]);
    await district.undo(both.commit);
    const one = await reverse(on('2025-10-03', district));
    expect(readNacha(one).batches).toHaveLength(1);
    expect(noticeCodes(one)).toEqual(['BANK_FILE_OUTSIDE', 'TOO_LATE_TO_REVERSE', 'TELL_EMPLOYEES']);
  });

  it('is made once, and only of what is void and went out', async () => {
    const district = await voided();
    await correct(district, 'void', CAL);
    for (const employee of [ANN, CAL, [ANN, BEA]])
      expect(await codeOf(reverse(district, { employee }))).toBe('NOTHING_TO_REVERSE');
    await reverse(district, { employee: BEA });
    expect(await codeOf(reverse(district))).toBe('ALREADY_REVERSED');
  });

  it('changes the warnings of the reissue and of its file', async () => {
    const district = await voided();
    await reverse(district);
    expect(noticeCodes(await correct(district, 'reissue', BEA))).toEqual(['DEPOSIT_REVERSED']);
    expect(noticeCodes(await bankFile(district, { effectiveDate: '2025-09-30' }))).toEqual(['BANK_FILE_ADDS']);
  });

  it('holds its void and its file in place, and cannot come back beside another', async () => {
    const district = await voided();
    const first = await reverse(district);
    for (const commit of [FILE, FILE + 1]) expect(await codeOf(district.undo(commit))).toBe('LATER_COMMITS_DEPEND');
    const undone = await district.undo(first.commit);
    expect(noticeCodes(undone)).toEqual(['BANK_FILE_OUTSIDE']);
    await reverse(district);
    expect(await codeOf(district.undo(undone.commit))).toBe('CHANGED_SINCE_UNDO');
  });
});

describe('the reversal of a duplicate file', () => {
  it('takes back every entry once, and leaves the first payment open to a reversal of its own', async () => {
    const district = await voided();
    const made = await reverse(district, { duplicate: FILE });
    expect(readNacha(made).entries).toEqual([['27', ANN, '00770011223', 3586_00], ...BEAS]);
    expect(noticeCodes(made)).toContain('PAY_STILL_STANDS');
    expect(await codeOf(reverse(district, { duplicate: FILE }))).toBe('ALREADY_REVERSED');
    expect(readNacha(await reverse(district)).entries).toEqual(BEAS);
  });

  it('reaches a file that went out before its payroll was undone', async () => {
    const district = await sent();
    await district.undo(2, { cascade: true });
    expect(readNacha(await reverse(district, { duplicate: FILE })).entries).toHaveLength(3);
    await district.post(6, MONTHLY.payDate);
    expect(noticeCodes(await bankFile(district))).toEqual([]);
  });

  it('must name a bank file, and no employee', async () => {
    const district = await sent();
    expect(await codeOf(reverse(district, { duplicate: 2 }))).toBe('UNKNOWN_COMMIT');
    expect(await codeOf(reverse(district, { duplicate: FILE, employee: ANN }))).toBe('INVALID_INPUT');
  });
});
