import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStores, wholeCommit } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { everyReport } from '../../support/books';
import { refusalOf, scratchFolder, TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BANKS,
  codeOf,
  correct,
  headOf,
  lines,
  mesquite,
  mesquiteFiles,
  SEPTEMBER,
} from '../../support/mesquite';

const SECRET = /899-?55-?\d{4}|770011223|5566778899001|4433221100|000123456/;
const NEW_SSN = { employees: 'Emp Nbr,SSN\n1,899-55-2001' };

describe('SSNs and bank accounts', () => {
  it('are in clear in the bank file, and in no file of the data folder, answer, event or report', async () => {
    const district = await TestDistrict.open();
    const answers = [
      await district.import(mesquiteFiles(), { idempotencyKey: 'first' }),
      await district.post(6, SEPTEMBER),
      await correct(district, 'void', ANN),
      await correct(district, 'reissue', ANN),
      await district.import(NEW_SSN),
      await district.undo(5),
    ];
    const { file, ...made } = await bankFile(district);
    expect(Buffer.from(file!).toString()).toMatch(SECRET);

    const commits = await Promise.all(
      [1, 2, 4, 5, 6, 7].map((number) => district.pecan.ask(new Ask(wholeCommit, { commit: number }))),
    );
    expect(JSON.stringify([answers, made, commits, await everyReport(district)]).match(SECRET)).toBeNull();
    for (const name of readdirSync(district.folder)) {
      expect([name, readFileSync(join(district.folder, name), 'latin1').match(SECRET)?.[0]]).toEqual([name, undefined]);
    }
  });

  it.each([
    ['an SSN with a digit too many', { employees: 'Emp Nbr,SSN\n1,899-55-10011' }],
    ["another employee's SSN", { employees: 'Emp Nbr,SSN\n1,899-55-1002' }],
    ['an SSN in the wrong column', { employees: 'Emp Nbr,Birth Date\n1,899-55-1001' }],
    ['an SSN without dashes in the wrong column', { employees: 'Emp Nbr,Birth Date\n1,899551001' }],
    ['a bad account number', { 'bank-accounts': lines(BANKS, '1,111000025,5566778899001!,Checking,') }],
    ['swapped routing and account numbers', { 'bank-accounts': lines(BANKS, '1,5566778899001,111000025,Checking,') }],
    ['a file with no header', { 'bank-accounts': '1,111000025,5566778899001,Checking,' }],
  ])('stay out of the refusal of %s', async (_, files) => {
    const { code, message, problems } = await refusalOf((await mesquite()).import(files));
    expect(code).toBe('IMPORT_REFUSED');
    expect(JSON.stringify([message, problems])).not.toMatch(SECRET);
  });
});

describe('the key', () => {
  it('is readable by its owner alone, and may be kept outside the data folder', async () => {
    const [dataFolder, keyFile] = [scratchFolder(), join(scratchFolder(), 'district.key')];
    await (await TestDistrict.open(dataFolder, openStores({ dataFolder, keyFile }))).import(mesquiteFiles());
    expect(statSync(keyFile).mode & 0o777).toBe(0o600);
    expect(readdirSync(dataFolder)).not.toContain('pecan.key');
  });

  it('when missing stops only what needs a secret, and is not replaced by a new one', async () => {
    const district = await mesquite();
    const [key, away] = [join(district.folder, 'pecan.key'), join(scratchFolder(), 'away')];
    renameSync(key, away);
    await district.post(6, SEPTEMBER);
    await district.verify();
    expect(await codeOf(bankFile(district))).toBe('KEY_MISSING');
    expect(await codeOf(district.import(NEW_SSN))).toBe('KEY_MISSING');
    expect(readdirSync(district.folder)).not.toContain('pecan.key');
    renameSync(away, key);
    expect((await bankFile(district)).commit).toBe(3);
  });

  it.each(['ab'.repeat(32), 'no key', ''])('is refused when its file holds %j', async (text) => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    writeFileSync(join(district.folder, 'pecan.key'), text);
    expect(await codeOf(bankFile(district))).toBe('KEY_WRONG');
    expect(await codeOf(district.import(NEW_SSN))).toBe('KEY_WRONG');
    expect(await headOf(district)).toBe(2);
  });
});
