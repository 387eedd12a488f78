import { refusalOf, sum } from '../../support/district';
import { type Cells, clerk, FEBRUARY, hourly, JANUARY, SmallDistrict } from '../../support/small-district';
import { ANN, BEA, CAL, codesOf, lines, problemsOf } from './support';

const HOME = { Address: '12 Elm St', City: 'Little Creek', State: 'tx', ZIP: '78000' };
const certificate = (Certificate: string, begin: string, end?: string, more: Cells = {}) => ({
  ...ANN,
  Certificate,
  'Certification Type': 'Standard',
  'Begin Date': begin,
  'End Date': end,
  ...more,
});

let district: SmallDistrict;
const report = (code: string, given = {}) => district.ledger.report(code, { sort: 'E', ...given });

beforeAll(async () => {
  district = await SmallDistrict.of(
    [
      {
        employee: {
          ...HOME,
          Generation: 'jr.',
          SSN: '900-00-1234',
          'Employee Status': 1,
          'Employment Date': '2010-08-16',
          'Extract ID': 'GO',
        },
        jobs: [{ 'Pay Grade': '10T', 'Pay Step': 15, 'State Step': 15, 'Payoff Date': '2026-08-25' }, hourly(18.125)],
      },
      {
        employee: { ...HOME, 'TRS Begin Date': '2025-11-10', 'Earlier TRS Days': 20, 'Pay Campus': '002' },
        jobs: [clerk(30001)],
      },
      { employee: { 'TRS Begin Date': '2026-01-05', 'Earlier TRS Days': 90, 'Pay Status': 'Inactive' }, jobs: [] },
    ],
    {
      options: { 'School Year for PEIMS Codes': 2027 },
      files: {
        demographics: [
          { ...ANN, 'Home Phone': '555.555.0100', 'Public Restriction': 'Both' },
          { ...BEA, 'Cell Phone': '1-555-555-0101', 'Local Restriction': 'Phone' },
        ],
        'emergency-contacts': [{ ...ANN, 'Contact Name': 'Jo Okafor', 'Contact Phone': '5555550102' }],
        'employment-info': [{ ...ANN, 'Highest Degree': 2, 'Employment Type': 'F' }],
        experience: [{ ...ANN, 'Prof Yrs Total': 15, 'Prof Yrs In District': 9, 'Non-Prof Yrs Total': 2 }],
        responsibilities: [
          { ...ANN, Campus: 1, 'Staff Classification': 87, 'Staff Service': 'SS014000', 'Begin Date': '2025-08-11' },
        ],
        'auxiliary-roles': [{ ...BEA, 'Auxiliary Role ID': 201, 'Begin Date': '2025-08-11' }],
        'specialty-codes': [{ 'Specialty Area': 1, Description: 'Reading' }],
        'specialty-areas': [{ ...ANN, 'Specialty Area': 1 }],
        certifications: [
          certificate('Generalist', '2015-06-01', '2021-05-31'),
          certificate('Generalist', '2021-06-01', '2027-05-31'),
          certificate('ESL', '2020-03-01', '2026-02-28'),
          certificate('Aide I', '2025-08-11', undefined, { ...BEA, 'Certification Type': 'Paraprofessional' }),
        ],
      },
    },
  );
  // Neither a void nor an undone change may show in a listing of records.
  await district.pay(JANUARY);
  await district.ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: '000001', reason: 'A test' });
  const { commit } = await district.import({
    experience: [{ ...ANN, 'Prof Yrs Total': 16 }],
    jobs: [{ ...BEA, 'Job Code': 'CLRK', 'Annual Salary': 40000 }],
  });
  await district.ledger.undo(commit);
});

describe('the reports', () => {
  it('HRS1100 has a row for each job', async () => {
    const rows = await report('HRS1100');
    // 60,000.00 / 12, and 30,001.00 / 12 = 2,500.083.
    expect(lines(rows, 'Emp Nbr', 'Job', 'Pay Rate', 'Hourly/Daily Rate')).toEqual([
      '000001|Teacher|5000.00|',
      '000001|Bus driver||18.125',
      '000002|Clerk|2500.08|',
      '000003|||',
    ]);
    expect(rows[0]).toMatchObject({
      ...{
        'Employee Name': 'Okafor, Wren Jr',
        'City State ZIP': 'Little Creek, TX 78000',
        Telephone: '(555) 555-0100',
      },
      ...{ 'Employee Status': '1 (active professional)', 'Prof Yrs Total': '15', 'Prof Yrs In District': '9' },
      ...{
        'Grade/Step/Sched': '10T/15',
        'State Step': '15',
        'Payoff Date': '2026-08-25',
        'Pay Campus Name': '001 Campus 001',
      },
    });
    expect(lines(await report('HRS1100', { primaryOnly: true, payStatus: 'A', payType: 'E' }), 'Job Code')).toEqual([
      'TCHR',
      'CLRK',
    ]);
    expect(lines(await report('HRS1100', { extractId: 'GO' }), 'Job Code')).toEqual(['TCHR', 'BUS']);
  });

  it.each(['HRS1000', 'HRS1100', 'HRS1250'])('%s leaves out what employees have restricted', async (code) => {
    const seen = async (restriction: string) => [
      ...new Set(lines(await report(code, { restriction, payStatus: 'A' }), 'Address', 'Telephone')),
    ];
    expect(await seen('N')).toEqual(['12 Elm St|(555) 555-0100', '12 Elm St|(555) 555-0101']);
    expect(await seen('L')).toEqual(['12 Elm St|(555) 555-0100', '12 Elm St|']);
    expect(await seen('P')).toEqual(['|', '12 Elm St|']);
    expect(JSON.stringify(await district.ledger.sheet(code, { restriction: 'P', employee: 1 }))).not.toMatch(
      /Elm|555-01/,
    );
  });

  it('HRS1000 adds up the salaries, in all and by job', async () => {
    expect(sum(await report('HRS1000'), 'Annual Salary')).toBe(60_000_00 + 30_001_00);
    expect((await district.ledger.sheet('HRS1000')).recaps[0]?.rows).toEqual([
      ['CLRK Clerk', 1, 30_001_00],
      ['No job', 1, undefined],
      ['TCHR Teacher', 1, 60_000_00],
    ]);
  });

  it('HRS1000 gives those paid by the hour their rate, and no salary', async () => {
    const { ledger } = await SmallDistrict.of([{ jobs: [hourly(18.125)] }]);
    expect(lines(await ledger.report('HRS1000'), 'Annual Salary', 'Hourly/Daily Rate')).toEqual(['|18.125']);
  });

  it('HRS1250 has the whole file, and only the end of an SSN', async () => {
    const [row] = await report('HRS1250');
    expect(row).toMatchObject({
      'Highest Degree': "2 (master's)",
      'Emergency Contact': 'Jo Okafor, (555) 555-0102',
      SSN: expect.stringMatching(/\*1234$/) as string,
    });
    const { rows } = await district.ledger.sheet('HRS1250', { employee: 1 });
    expect(rows[0]?.details?.flatMap(({ items }) => items.map(({ text }) => text))).toEqual(
      expect.arrayContaining([
        '01 Reading',
        'ESL, Standard, 03-01-2020 to 02-28-2026',
        '2026-27, campus 001, 087, SS014000, from 08-11-2025',
      ]),
    );
  });

  it('lists certificates that expire and have not been renewed', async () => {
    const listed = async (given = {}) =>
      lines(await report('expiring-certifications', given), 'Certificate', 'End Date');
    expect(await listed()).toEqual(['ESL|2026-02-28', 'Generalist|2027-05-31']);
    expect(await listed({ toDate: '2026-02-28' })).toEqual(['ESL|2026-02-28']);
    expect(await listed({ fromDate: '2026-03-01' })).toEqual(['Generalist|2027-05-31']);
  });
});

describe('the first 90 days of TRS', () => {
  it('are shortened by days with an earlier employer', async () => {
    // 70 days are left: 21 in November from the 10th, 31 in December and 18 in January.
    expect(lines(await report('HRS1250', { employee: [2, 3] }), 'End 90 Day Period')).toEqual(['2026-01-18', '']);
  });

  it('decide the months of the new member charge', async () => {
    const since = (date: string, days: number) => ({ employee: { 'TRS Begin Date': date, 'Earlier TRS Days': days } });
    // Day 90 is February 7, January 18, and past.
    const own = await SmallDistrict.of([since('2025-11-10', 0), since('2025-11-10', 20), since('2026-01-05', 90)]);
    await own.payEach([JANUARY, FEBRUARY], 'Net');
    const charged = (await own.trsMonths()).filter((row) => row['New Member'] !== '0.00');
    // 8.25% of 5,000.00
    expect(lines(charged, 'Emp Nbr', 'TRS Month', 'New Member').sort()).toEqual([
      '000001|2026-01|412.50',
      '000001|2026-02|412.50',
      '000002|2026-01|412.50',
    ]);
  });
});

describe('an import', () => {
  it.each<[string, Cells, RegExp]>([
    ['employees', { 'Termination Date': '2009-01-01' }, /^Termination Date: It is before the Employment Date/],
    ['employees', { 'Latest Re-Employ Date': '2009-01-01' }, /^Latest Re-Employ Date: It is before the Employment/],
    ['employees', { 'Employment Date': '1980-01-01' }, /before the Birth Date/],
    ['employees', { 'Alternate City': 'Elsewhere' }, /street and its city/],
    ['demographics', { 'Home Phone': '555-0100' }, /area code/],
    ['experience', { 'Prof Yrs In District': 16 }, /more than the total/],
    ['employment-info', { 'Retiree Employment Type': 'H' }, /date of retirement/],
    ['specialty-areas', { 'Specialty Area': 9 }, /no specialty code 09/],
    ['certifications', certificate('Art', '2025-01-01', '2024-01-01'), /before the Begin Date/],
  ])('of %s refuses %j', async (table, cells, problem) => {
    expect(await problemsOf(district.import({ [table]: [{ ...ANN, ...cells }] }))).toEqual([
      expect.stringMatching(problem),
    ]);
  });

  it("warns of a leaver's open assignments, and of W-4 counts with no amount", async () => {
    const { notices } = await district.import({ employees: [{ ...BEA, 'Termination Date': '2026-05-29' }] });
    expect(notices).toMatchObject([
      { code: 'ASSIGNMENTS_STILL_OPEN', message: expect.stringContaining('auxiliary-roles, certifications') as string },
    ]);
    const counts = (more: Cells) => district.import({ employees: [{ ...CAL, ...more }] });
    expect(codesOf(await counts({ 'Children Under 17': 1 }))).toEqual(['DEPENDENTS_AMT_UNCHANGED']);
    expect(codesOf(await counts({ 'Children Under 17': 2, 'Dependents Amt': 4400 }))).toEqual([]);
  });

  it('holds employees to the list of extract IDs once there is one', async () => {
    const give = (id: string) => district.import({ employees: [{ ...CAL, 'Extract ID': id }] });
    const list = await district.import({ 'extract-ids': [{ 'Extract ID': 'BUS', Description: 'Drivers' }] });
    expect(list.notices).toMatchObject([
      { code: 'EXTRACT_IDS_UNLISTED', message: expect.stringContaining('lacks: GO.') as string },
    ]);
    expect(await problemsOf(give('CAF'))).toEqual([expect.stringContaining('There is no extract ID CAF')]);
    await give('BUS');
    expect(await problemsOf(district.import({ 'extract-ids': [{ 'Extract ID': 'BUS', Remove: 'Y' }] }))).toEqual([
      expect.stringContaining('employee 000003 still names'),
    ]);
    expect((await refusalOf(district.ledger.undo(list.commit))).code).toBe('LATER_COMMITS_DEPEND');
  });
});
