import { refusalOf, type TestDistrict } from '../../support/district';
import { codeOf, DUTY, HOURS, lines, mesquite, noticeCodes } from '../../support/mesquite';
import { workbook } from './workbooks';

const HEADER = 'Mapping,Table,File Heading,File Column Nbr,Goes To,Fixed Value';
const mapping = (start: string, ...rows: string[]) => ({
  'column-mappings': lines(HEADER, ...rows.map((row) => `${start},${row}`)),
});
const CLOCK = ['Badge #,,Emp Nbr,', 'Worker,,,', 'Reg,,Regular Units,', 'OT,,Overtime Hours,', ',,Job Code,0720'];
const WEEK = lines('Week 39', 'WORKER,Badge #,OT,Reg', '"Dogwood, Dee",4,2,80', 'Total,,2,80');
const payDate = '2025-09-30';
const SAME = 'Nothing differs: 1 record unchanged';

let district: TestDistrict;
beforeAll(async () => {
  district = await mesquite({
    'hours-transmittals': lines(HOURS, '09-30-2025,4,0720,80,2'),
    'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,100'),
    ...mapping('Clock,hours-transmittals', ...CLOCK),
  });
  await district.import(
    mapping(
      'Coaches,Extra Duty Transmittals',
      ',1,Emp Nbr,',
      ',3,Amount,',
      ',,Extra Duty Code,8',
      ',,Pay Date,9/25/2025',
    ),
  );
});

const problemsOf = async (files: Record<string, string>, given = {}) =>
  (await refusalOf(district.import(files, given))).problems.map(({ place, message }) => `${place}: ${message}`);

it("reads a time clock's file as Pecan's own, when it is named", async () => {
  const outcome = await district.import({ week: WEEK }, { mapping: 'clock', payDate });
  expect([outcome.summary, noticeCodes(outcome)]).toEqual([SAME, ['TOTALS_PASSED_OVER']]);
});

it('is recognised by the headings, even of a workbook that is named after another table', async () => {
  const book = await workbook({
    Employees: [
      ['Reg', 'OT', 'Badge #'],
      [80, 2, 4],
    ],
  });
  const outcome = await district.import({ 'week.xlsx': book }, { payDate });
  expect([outcome.summary, noticeCodes(outcome)]).toEqual([SAME, ['MAPPING_ASSUMED']]);
});

it('reads a file with no header by column numbers, and --pay-date comes before a fixed one', async () => {
  const coaches = { coaches: '1,Alder,$100.00' };
  expect((await district.import(coaches, { mapping: 'Coaches' })).summary).toBe(SAME);
  const { details } = await district.import(coaches, { mapping: 'Coaches', payDate: '2025-10-24', dryRun: true });
  expect(details.tables).toMatchObject([{ table: 'extra-duty-transmittals', added: 1 }]);
});

it.each([
  ['a bad cell', WEEK.replace(',2,80', ',2,x'), { payDate }, /^week.csv, row 3, column Reg: /],
  ['no pay date', WEEK, {}, /^week.csv, row 2: The column Pay Date is missing/],
  ['a heading that is gone', 'Badge #,Reg\n4,80', { mapping: 'Clock' }, /row 1: The header lacks "OT"/],
  [
    'a heading that is new',
    'Badge #,Reg,OT,Holiday\n4,80,2,8',
    { mapping: 'Clock' },
    /row 1: The header has "Holiday"/,
  ],
  ['an amount split at its comma', '1,Alder,1,000', { mapping: 'Coaches' }, /row 1, column 4: /],
  ['two pay dates', lines(HOURS, '09-30-2025,4,0720,80,2'), { payDate }, /pay dates of its own/],
  ['headings that nothing knows', 'Who,Much\n4,80', {}, /Save a column mapping/],
])("names %s in the file's own terms", async (_, week, given, problem) => {
  expect(await problemsOf({ week }, given)).toEqual([expect.stringMatching(problem)]);
});

it.each([
  ['an unknown table', mapping('New,timecards', 'A,,Emp Nbr,'), 'Table'],
  ['an unknown column', mapping('New,deductions', 'A,,Badge,'), 'Goes To'],
  ['a column filled twice', mapping('New,deductions', 'A,,Amount,', 'B,,amount,'), 'Goes To'],
  ['headings with numbers', mapping('New,deductions', 'A,,Emp Nbr,', ',2,Amount,'), 'File Column Nbr'],
  ['a fixed value of the wrong kind', mapping('New,deductions', 'A,,Emp Nbr,', ',,Amount,ten'), 'Fixed Value'],
  ['a secret as a fixed value', mapping('New,employees', 'A,,Emp Nbr,', ',,SSN,899551001'), 'Fixed Value'],
  ['a name that is taken', mapping('CLOCK,deductions', 'A,,Emp Nbr,'), 'Mapping'],
])('is not saved with %s', async (_, files, column) => {
  expect(await problemsOf(files)).toEqual([expect.stringContaining(`column-mappings.csv, row 2, column ${column}: `)]);
});

it('must be chosen when two fit, and is gone once it is undone', async () => {
  const { commit } = await district.import(mapping('Other,hours-transmittals', ...CLOCK));
  expect(await problemsOf({ week: WEEK }, { payDate })).toEqual([expect.stringContaining('Clock, Other')]);
  await district.undo(commit);
  expect(await codeOf(district.import({ week: WEEK }, { mapping: 'Other' }))).toBe('UNKNOWN_MAPPING');
});
