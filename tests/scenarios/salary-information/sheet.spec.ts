import { type FormPart, render } from '@pecan/reporting';
import { refusalOf, sum } from '../../support/district';
import { granted } from '../../support/signed-in';
import { codeFor, FEBRUARY, JANUARY, MARCH, type SmallDistrict } from '../../support/small-district';
import { littleCreek, readPdf } from './staff';

let district: SmallDistrict;
beforeAll(async () => {
  district = await littleCreek();
});

const rows = (given = {}) => district.ledger.report('HRS1650', given);
const flat = (parts: readonly FormPart[]): FormPart[] =>
  parts.flatMap((part) => (part.kind === 'columns' ? flat(part.columns.flat()) : part));
const partsOf = async (given = {}) =>
  flat((await district.ledger.sheet('HRS1650', { employee: 1, ...given })).forms![0]!.parts);
const titles = async (given = {}) =>
  (await partsOf(given)).flatMap((part) =>
    'title' in part && !(part.kind === 'table' && part.rows.length === 0) ? part.title!.split(':')[0] : [],
  );
const html = async (given = {}) =>
  Buffer.from(await render(await district.ledger.sheet('HRS1650', given), 'html'))
    .toString()
    .replace(/<style.*?<\/style>/gs, '');

test("ASCENDER's sample job reproduces: 5,150.00 a month, 330.48 a day, and a state minimum of 54,540.00", async () => {
  expect((await rows({ employee: 1 }))[0]).toMatchObject({
    ...{ 'Contract Amount': '61800.00', 'Contract Balance': '61800.00', 'Remaining Payments': '12' },
    ...{ 'Pay Rate': '5150.00', 'Daily Rate': '330.481', 'State Min Salary': '54540.00', 'State Step': '20' },
    ...{ 'Days Employed': '187', 'Pay Step': '22', 'Pay Schedule': 'B', 'Prof Yrs Total': '22', SSN: '' },
    ...{ 'XTRA Duty Amount': '2400.00', 'Miscellaneous Pay Amount': '600.00' },
    // 75% and 25% of 61,800.
    Budget: expect.stringMatching(/199-.*75%, Amount 46,350.00; .*211-.*25%, Amount 15,450.00$/),
    Deduction: expect.stringContaining('D1, 5% of pay'),
    'Emergency Contact': 'Obi Abara, Relationship Brother',
    'Specialty Area': 'BI Bilingual, Years 6',
    Bank: expect.stringMatching(/^111000025, Account \*+1561, Type Checking, Amount The rest$/),
  });
});

test('a midpoint job has no step or schedule, and each job has a row', async () => {
  expect(await rows({ employee: '2,4' })).toMatchObject([
    // 84,000 + 18.50 x 2 hours x 170 days.
    { 'Pay Grade': 'AD1', 'Pay Step': '', 'Pay Schedule': '', 'Estimated Annual Salary': '90290.00' },
    { 'Job Code': 'BUS', 'Hourly Rate': '18.50', 'Overtime Rate': '27.75', 'Contract Amount': '' },
    { 'Emp Nbr': '000004', 'Job Code': '' },
  ]);
  expect(await html({ employee: 2 })).not.toMatch(/Pay Step|Pay Schedule/);
  expect(await html({ employee: 1 })).toMatch(/Pay Step.*Pay Schedule/s);
});

test('a teacher with all ten sections fits one page, and each employee has their own', async () => {
  expect(await titles()).toHaveLength(10);
  const sheet = await district.ledger.sheet('HRS1650', { includeSsn: 'Y', sort: 'C' });
  const { pages } = await readPdf(await render(sheet, 'pdf'));
  expect(pages.map((page) => /Abara|Brandt|Cruz|Dunn/.exec(page)?.[0])).toEqual(['Abara', 'Cruz', 'Dunn', 'Brandt']);
  for (const text of ['2025-26', '5,150.00', '330.481', '54,540.00', '*3456', 'Employeesignature'])
    expect(pages[0]).toContain(text);
  expect(pages[0]).not.toMatch(/900-?12|777001561/);
});

test("sections are chosen by name or by ASCENDER's ten answers, in the rows too", async () => {
  expect(await titles({ sections: 'Y,Y,N,N,N,Y,Y,N,N,N' })).toEqual([
    'Emergency Contact',
    'Job',
    'Deduction',
    'XTRA Duty',
  ]);
  expect(await titles({ sections: 'bank, extra duty,Salary' })).toEqual(['Salary', 'XTRA Duty', 'Bank']);
  expect(await titles({ sections: 'N,N,N,N,N,N,N,N,N,N' })).toEqual([]);
  const given = { employee: 1, sections: 'Leave' };
  expect(JSON.stringify(await rows(given)) + (await html(given))).not.toMatch(/61,?800|5,?150|2,?400|1561|Obi/);
});

test.each([
  [{ sections: 'Y,N,Y' }, /does not have ten answers/],
  [{ sections: 'Job,Pension' }, /is not one of Emergency Contact, Job/],
  [{ signature: 1 }, /Type the statement/],
])('%j is refused', async (given, message) => {
  expect((await refusalOf(rows(given))).problems[0]?.message).toMatch(message);
});

test('days employed can be left out', async () => {
  expect(await html()).toMatch(/Days Employed.*Days in Contract/s);
  expect(await html({ employee: 1, includeDays: 'N' })).not.toMatch(/>Days (Employed|in Contract)|>187</);
  expect((await rows({ includeDays: 'N' }))[0]).toMatchObject({ 'Days Employed': '', 'Days in Contract': '' });
});

test('the signature statement is new, original or none', async () => {
  const statement = async (signature: number) =>
    (await partsOf({ signature, newStatement: 'I agree.' })).find((part) => part.kind === 'signature')?.statement;
  expect(await statement(1)).toBe('I agree.');
  expect(await statement(2)).toMatch(/^I have checked the pay/);
  expect(await statement(3)).toBeUndefined();
});

test('an employee gets only their own sheet, and personnel none', async () => {
  const bea = await granted(district.ledger, 'bea', 'employee', { employee: 2 });
  expect((await bea.report('HRS1650')).map((row) => row['Emp Nbr'])).toEqual(['000002', '000002']);
  expect((await refusalOf(bea.report('HRS1650', { employee: 1 }))).code).toBe('UNKNOWN_EMPLOYEE');
  const personnel = await granted(district.ledger, 'pat', 'personnel');
  expect((await refusalOf(personnel.report('HRS1650'))).code).toBe('FORBIDDEN');
});

test("balances count the paychecks that stand, agree with HRS6150, and are each school year's own", async () => {
  const { commit } = await district.pay(JANUARY);
  await district.pay(FEBRUARY);
  await district.ledger.do('payroll void', { frequency: 6, payDate: FEBRUARY, employee: 1, reason: 'A test' });
  await district.ledger.undo((await district.pay(MARCH)).commit);
  await district.amend({
    employee: { 'First Name': 'Ann', 'Last Name': 'Abara' },
    jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10', 'Annual Salary': 63000 }],
  });
  const all = await rows();
  // Ann has January's alone: 61,800 - 5,150, and a twelfth of each duty. Bea has two: 84,000 - 2 x 7,000.
  expect(all[0]).toMatchObject({
    ...{ 'Contract Balance': '56650.00', 'Remaining Payments': '11' },
    'XTRA Duty': 'G Duty G, Amount 2,400.00, Balance 2,200.00, Pymts Left 11',
    'Miscellaneous Pay': 'B Duty B, Amount 600.00, Balance 550.00, Pymts Left 11',
    Deduction: expect.stringContaining(`${codeFor('UD')} UD, Amount 20.00, District 0.00, Left 9`),
    Leave: expect.stringContaining('State personal, Beginning 109.000, Earned 0.000, Used 1.000, Ending 108.000'),
  });
  expect(all[1]?.['Contract Balance']).toBe('70000.00');
  const listing = await district.ledger.report('HRS6150', { schoolYear: 2026 });
  for (const column of ['Contract Amount', 'Contract Balance', 'Pay Rate'])
    expect(sum(all, column)).toBe(sum(listing, column));
  expect((await rows({ asOf: commit! - 1 }))[0]?.['Contract Balance']).toBe('61800.00');
  expect((await rows({ schoolYear: 2027 }))[0]).toMatchObject({ 'Contract Balance': '63000.00', 'XTRA Duty': '' });
});

test('a service record is a document for each employee, with lines to sign', async () => {
  await district.ledger.do('service-records make', { schoolYear: 2026, employee: '1,2' });
  const sheet = await district.ledger.sheet('service-record');
  const { pages } = await readPdf(await render(sheet, 'pdf'));
  expect(sheet.rows).toHaveLength(3);
  expect(pages).toEqual([
    expect.stringMatching(/Abara.*\*3456.*Teacher.*Authorizedsignature/),
    expect.stringMatching(/Brandt.*Teacher.*Busdriver.*Authorizedsignature/),
  ]);
});
