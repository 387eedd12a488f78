import { reports } from '@pecan/app';
import { pick } from '../../support/books';
import type { TestDistrict } from '../../support/district';
import { codeOf, HOURS, lines, mesquite, OCTOBER, SEPTEMBER } from '../../support/mesquite';

let district: TestDistrict;
beforeAll(async () => {
  district = await mesquite({
    'hours-transmittals': lines(HOURS, '09-30-2025,4,0720,10,'),
    'leave-balances': lines('Emp Nbr,Leave Type,Balance', '1,01,2', '2,01,2', '3,08,2', '4,01,2'),
  });
  await district.import({ employees: 'Emp Nbr,TRS Status,TRS Begin Date\n4,1,08-01-2010' });
  await district.post(6, SEPTEMBER);
  await district.post(5, '2025-09-30');
  await district.do('finance interface', { all: true });
  await district.post(6, OCTOBER);
  await district.import({ employees: 'Emp Nbr,Pay Status\n3,Inactive' });
});

const distinct = async (code: string, column: string, given: object) => [
  ...new Set(pick(await district.report(code, given), column).flat()),
];
const ON_PEOPLE = ['paychecks', 'HRS2200', 'HRS3200', 'HRS3000', 'HRS3050', 'HRS7350', 'trs-months', 'check-register'];

describe.each(ON_PEOPLE)('%s', (code) => {
  const people = async (given: object) => (await distinct(code, 'Emp Nbr', given)).map(Number);

  it('filters its people', async () => {
    const cases: [object, number[]][] = [
      [{ employee: '2, 000004' }, [2, 4]],
      [{ frequency: 'semimonthly' }, [4]],
      [{ payCampus: '1,101' }, [1, 2, 4]],
      [{ primaryCampus: '001' }, [2, 3]],
      [{ payCampus: '001', primaryCampus: '001' }, [2]],
      [{ payStatus: 'I' }, [3]],
      [{ payStatus: 'I', asOf: 6 }, []],
      [{ payType: 3 }, [4]],
      [{ payType: 'E' }, [1, 2, 3, 4]],
    ];
    for (const [given, expected] of cases)
      expect([given, await people({ sort: 'E', ...given })]).toEqual([given, expected]);
  });

  it('refuses a number that names nobody', async () => {
    expect(await codeOf(people({ employee: 99 }))).toBe('UNKNOWN_EMPLOYEE');
  });

  it('sorts by name, pay campus or primary campus', async () => {
    expect(await people({ sort: 'A' })).toEqual([1, 3, 4, 2]);
    expect(await people({ sort: 'C' })).toEqual([1, 2, 3, 4]);
    expect(await people({ sort: 'P' })).toEqual([3, 2, 1, 4]);
  });
});

describe('other filters', () => {
  it.each(['paychecks', 'HRS2200', 'HRS3450', 'check-register'])(
    '%s takes pay dates, both ends included',
    async (code) => {
      const dates = async (given: object) => (await distinct(code, 'Pay Date', given)).sort();
      expect(await dates({ payDate: '09302025' })).toEqual(['2025-09-30']);
      expect(await dates({ fromPayDate: '2025-09-30', toPayDate: OCTOBER })).toEqual(['2025-09-30', OCTOBER]);
      expect(await dates({ toPayDate: '2025-09-30', frequency: 6 })).toEqual([SEPTEMBER]);
    },
  );

  it.each([
    ['HRS7350', { leaveType: 8 }, 'Emp Nbr', ['000003']],
    ['trs-months', { trsMonth: '10/2025' }, 'TRS Month', ['2025-10']],
    ['HRS3000', { year: 2026 }, 'Calendar Year', []],
    ['HRS3050', { year: 2026 }, 'School Year', ['2026']],
    ['general-journal', { fund: '211,240' }, 'Fund', ['211', '240']],
    ['general-journal', { status: 'Pending' }, 'Date', [OCTOBER, '2025-10-31']],
    ['general-journal', { frequency: 5 }, 'Date', ['2025-09-30']],
    ['general-journal', { fromDate: '2025-09-30', toDate: OCTOBER }, 'Date', ['2025-09-30', OCTOBER]],
  ])('%s takes %j', async (code, given, column, expected) => {
    expect(await distinct(code, column, given)).toEqual(expected);
  });

  it('a page break starts each employee once', async () => {
    const { rows } = await district.sheet('HRS2200', { frequency: 6, pageBreak: 'Y' });
    expect(rows.map((row) => row.newPage)).toEqual([true, false, true, false, true, false]);
  });

  it.each(reports.map(({ code }) => code))('%s refuses a filter that it does not have', async (code) => {
    expect(await codeOf(district.sheet(code, { colour: 'red' }))).toBe('INVALID_INPUT');
  });
});
