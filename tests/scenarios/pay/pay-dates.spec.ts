import { pick } from '../../support/books';
import { ANN, correct, mesquite, NOVEMBER, OCTOBER, SEPTEMBER } from '../../support/mesquite';

it('HRS2800 says what became of each pay date, after a void and an undo', async () => {
  const district = await mesquite();
  await district.post(6, SEPTEMBER);
  await correct(district, 'void', ANN);
  await district.do('finance interface', { all: true });
  await district.post(6, OCTOBER);
  await district.undo((await district.post(6, NOVEMBER)).commit);
  const rows = await district.report('HRS2800', { frequency: 6 });

  expect(
    pick(rows.slice(0, 3), 'Pay Date', 'School Year', 'TRS Month', 'Posted On', 'Last Adj Nbr', 'Finance'),
  ).toEqual([
    [SEPTEMBER, '2025-26', '2025-09', '2025-09-01', '1', 'Interfaced'],
    [OCTOBER, '2025-26', '2025-10', '2025-09-01', '0', 'Pending'],
    [NOVEMBER, '2025-26', '2025-11', '', '', ''],
  ]);
  expect(await district.report('HRS2800', { frequency: 6, startPayDate: NOVEMBER })).toEqual(rows.slice(2));
});
