import { refusalOf } from '../../support/district';
import { ANN, bankFile, BEA, codeOf, lines, mesquite, noticeCodes } from '../../support/mesquite';
import { readNacha } from './nacha-reader';
import { on, posted } from './office';

describe('the effective date', () => {
  it('is the banking day before a pay date that is none', async () => {
    const payDate = '2025-10-13'; // Columbus Day, a Monday
    const district = await mesquite();
    await district.import({
      'pay-dates': lines(
        'Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter',
        `6,${payDate},2025-10-01,2025-10-12,10,4`,
      ),
    });
    await district.post(6, payDate);
    const made = await bankFile(district, { payDate });
    expect([readNacha(made).effective, noticeCodes(made)]).toEqual(['251010', ['EFFECTIVE_DATE_MOVED']]);
  });

  it('may be given, if it is a banking day, and a copy keeps it', async () => {
    const district = await posted();
    expect(await refusalOf(bankFile(district, { effectiveDate: '2025-09-27' }))).toMatchObject({
      code: 'NOT_A_BANKING_DAY',
      message: expect.stringContaining('09-26-2025 or 09-29-2025'),
    });
    expect(readNacha(await bankFile(district, { effectiveDate: '2025-09-24' })).effective).toBe('250924');
    expect(readNacha(await bankFile(district)).effective).toBe('250924');
    expect(await codeOf(bankFile(district, { effectiveDate: '2025-09-26' }))).toBe('INVALID_INPUT');
  });

  it('is warned of when it has passed, or is in the wrong year', async () => {
    const district = on('2025-09-26', await posted());
    expect(noticeCodes(await bankFile(district, { dryRun: true }))).toEqual(['EFFECTIVE_DATE_PAST']);
    expect(noticeCodes(await bankFile(district, { effectiveDate: '2026-09-25' }))).toEqual(['EFFECTIVE_DATE_FAR']);
  });
});

describe('the bank file', () => {
  it('names employees by SSN if the district says so, and a copy keeps the SSN that it had', async () => {
    const district = await posted();
    await district.import({ district: 'Option,Value\nUse Emp Nbr or SSN in EFT File,S', employees: 'Emp Nbr,SSN\n2,' });
    const made = await bankFile(district);
    expect(readNacha(made).entries.map(([, id]) => id)).toEqual(['899551001', BEA, BEA]);
    expect(made.notices).toMatchObject([{ code: 'SSN_MISSING', employee: BEA }]);
    await district.import({ employees: 'Emp Nbr,SSN\n1,899-55-2001' });
    expect((await bankFile(district)).file).toEqual(made.file);
  });

  it("is a mixed batch when it is balanced against the district's account", async () => {
    const district = await posted();
    expect(readNacha(await bankFile(district, { balanced: true }))).toMatchObject({
      serviceClass: '200',
      entries: [
        ['22', ANN, '00770011223', 3586_00],
        ['32', BEA, '5566778899001', 500_00],
        ['22', BEA, '4433221100', 2189_50],
        ['27', 'OFFSET', '000123456', 6275_50],
      ],
    });
  });

  it('cannot be balanced without that account', async () => {
    const district = await posted();
    await district.import({ district: 'Option,Value\nBank Acct Nbr,' });
    expect((await refusalOf(bankFile(district, { balanced: true }))).problems).toMatchObject([
      { place: 'Bank Acct Nbr' },
    ]);
  });
});
