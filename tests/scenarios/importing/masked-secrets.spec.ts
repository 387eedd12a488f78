import { tables, tableSheet } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { render } from '@pecan/reporting';
import { refusalOf, TestDistrict } from '../../support/district';
import { BANKS, BEA, lines, mesquite } from '../../support/mesquite';

it('every table, downloaded and imported again, changes nothing', async () => {
  const district = await TestDistrict.example();
  await district.do('access grant', { user: 'pat', role: 'payroll', campuses: '001,041', frequencies: '5,6' });
  await district.import({ controls: lines('Option,Value', 'Approve Undos,Y') });
  const files: Record<string, Uint8Array> = {};
  for (const { name } of tables) files[name] = await render(await district.pecan.ask(new Ask(tableSheet(name))), 'csv');
  expect(Buffer.from(files.employees!).toString()).toMatch(/,\*{4}\d{4},/);
  expect((await district.import(files)).summary).toMatch(/^Nothing differs: [\d,]{3,} records unchanged$/);
});

it('a masked number stands for the stored one, in any row, and for no other', async () => {
  const district = await mesquite();
  await district.import({
    'bank-accounts': lines(BANKS, '2,111907432,****1100,Checking,200', '2,111917778,****9001,Savings,'),
  });
  const { disclosed } = await district.do('reveal', { table: 'bank-accounts', employee: BEA });
  expect(disclosed!.secrets).toMatchObject([{ value: '4433221100' }, { value: '5566778899001' }]);
  const { problems } = await refusalOf(
    district.import({ 'bank-accounts': lines(BANKS, '1,111907432,****1100,Checking,') }),
  );
  expect(problems).toEqual([
    { place: 'bank-accounts.csv, row 2, column Account Nbr', message: expect.stringContaining('no stored number') },
  ]);
});
