import { RunReport } from '@pecan/app';
import { render } from '@pecan/reporting';
import type { TestDistrict } from '../../support/district';
import { BEA, lines, mesquite } from '../../support/mesquite';
import { problemsOf, run } from './support';

let district: TestDistrict;
const printed = async (given: object) =>
  Buffer.from(await render(await district.pecan.ask(new RunReport('HRS9000', { ...given })), 'text')).toString();

// Ann has 2 days and 16 hours, and Bea 3 days. Both are paid at campus 001.
beforeAll(async () => {
  district = await mesquite();
  await district.import({
    'leave-types': lines('Leave Type,Description,Dock Type,Days/Hrs', '77,Hourly leave,F,Hours'),
    'leave-balances': lines('Emp Nbr,Leave Type,Balance', '1,77,16', '2,01,3'),
  });
});

describe('a column that is joined from a parent record', () => {
  const given = { source: 'distributions', columns: 'Emp Nbr, Annual Salary, Pay Rate', where: `Emp Nbr = ${BEA}` };

  it("stands on each of Bea's two accounts, and is in no total", async () => {
    expect(await run(district, given)).toEqual([`${BEA}|36000.00|3000.00`, `${BEA}|36000.00|3000.00`]);
    expect(await printed({ ...given, group: 'Pay Campus' })).not.toMatch(/72,000|[^3]6,000/);
    expect(await run(district, { ...given, summary: true })).toEqual(['2']);
  });

  it('is refused as a total', async () => {
    expect(await problemsOf(run(district, { ...given, total: 'Annual Salary' }))).toEqual([
      expect.stringContaining('Annual Salary is from Jobs, and repeats on the rows of distributions'),
    ]);
  });
});

describe.each([
  ['HRS7350', 'End Bal'],
  ['leave-balances', 'Balance'],
])('days and hours of %s', (source, column) => {
  const given = { source, columns: `Emp Nbr, ${column}` };

  it('are added apart in a summary', async () => {
    const rows = await run(district, { ...given, group: 'Pay Campus', summary: true });
    expect(rows.sort()).toEqual(['001|Days|2|5.000', '001|Hours|1|16.000']);
  });

  it.each([{}, { group: 'Pay Campus' }, { summary: true }, { group: 'Pay Campus, Last Name', summary: true }])(
    'are never added together, with %j',
    async (more) => expect(await printed({ ...given, ...more })).not.toMatch(/(21|18)\.000/),
  );
});
