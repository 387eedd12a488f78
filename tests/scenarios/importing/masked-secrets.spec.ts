import { refusalOf, TestDistrict } from '../../support/district';
import { BANKS, BEA, lines, mesquite, mesquiteFiles } from '../../support/mesquite';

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

it('an export is refused by an empty ledger in one message, which names backup and restore', async () => {
  const files = mesquiteFiles();
  const employees = files.employees!.replaceAll('899-55-', '****');
  const { problems } = await refusalOf((await TestDistrict.open()).import({ ...files, employees }));
  expect(problems).toEqual([
    {
      place: 'employees.csv, row 2, column SSN',
      message: expect.stringMatching(/cannot start a ledger.*pecan backup and pecan restore/),
    },
  ]);
});
