import { pick } from '../../support/books';
import { sum, type TestDistrict } from '../../support/district';
import { ANN, bankFile, BANKS, BEA, CAL, correct, lines, NOVEMBER, OCTOBER, SEPTEMBER } from '../../support/mesquite';
import { posted } from './office';

describe('HRS2400', () => {
  it('lists what stands by bank, and agrees with the bank file and the check register', async () => {
    const district = await posted({}, { banks: lines('Routing Nbr,Name', '111907432,Llano Savings') });
    await correct(district, 'void', ANN);
    await district.undo((await correct(district, 'void', BEA)).commit);
    await district.undo((await district.post(6, OCTOBER)).commit);
    const rows = await district.report('HRS2400');
    expect(pick(rows, 'Routing Nbr', 'Bank', 'Emp Nbr', 'Account Nbr', 'Amount')).toEqual([
      ['111907432', 'Llano Savings', BEA, '****1100', '2189.50'],
      ['111917778', 'Bank 111917778', BEA, '****9001', '500.00'],
    ]);
    const register = (await district.report('check-register')).filter((row) => row['Paid By'] === 'Deposit');
    expect([sum(register, 'Net'), (await bankFile(district)).details.total]).toEqual([2689_50, '2689.50']);
    expect(await district.report('HRS2400', { bank: '111917778', payDate: SEPTEMBER, frequency: 6 })).toEqual([
      rows[1],
    ]);
  });
});

describe('bank-account-changes', () => {
  const change = (district: TestDistrict, ...rows: string[]) =>
    district.import({ 'bank-accounts': lines(BANKS, ...rows) }, { actor: 'maria' });
  const changes = async (district: TestDistrict, payDate: string) =>
    pick(
      await district.report('bank-account-changes', { payDate, frequency: 6 }),
      'Emp Nbr',
      'Change',
      'Before',
      'After',
      'Changed By',
      'Commit',
    );

  it('gives what changed since the last payroll, and keeps it with the payroll that followed', async () => {
    const district = await posted();
    // Ann's new number ends like her old one.
    await change(
      district,
      '1,111000025,99990011223,Checking,',
      '2,111907432,4433221100,Checking,',
      '3,111000025,7654321,Savings,',
    );
    await district.undo((await change(district, '3,111000025,1111111,Savings,')).commit);
    await correct(district, 'void', CAL);
    await correct(district, 'reissue', CAL, { recalculate: true });
    const expected = [
      [ANN, 'Changed', '111000025 ****1223 Checking, the rest', '111000025 ****1223 Checking, the rest', 'maria', '3'],
      [CAL, 'Added', '', '111000025 ****4321 Savings, the rest', 'maria', '3'],
      [BEA, 'Removed', '111917778 ****9001 Savings, 500.00', '', 'maria', '3'],
    ];
    expect(await changes(district, OCTOBER)).toEqual(expected);
    await district.post(6, OCTOBER);
    await district.import({ 'bank-accounts': lines(`${BANKS},Remove`, '3,111000025,7654321,Savings,,Y') });
    expect(await changes(district, OCTOBER)).toEqual(expected);
    expect((await changes(district, NOVEMBER)).map((row) => row.slice(0, 2))).toEqual([[CAL, 'Removed']]);
    expect((await changes(district, SEPTEMBER)).map((row) => row[1])).toEqual(['Added', 'Added', 'Added']);
    expect(await district.report('bank-account-changes')).toHaveLength(7);
  });
});
