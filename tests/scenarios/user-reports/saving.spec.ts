import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { commandLine } from '../../support/command-line';
import { csvRows, EXAMPLE, refusalOf } from '../../support/district';
import { ANN, codeOf, headOf, lines, mesquite, salary } from '../../support/mesquite';
import { granted } from '../../support/signed-in';
import { problemsOf, run } from './support';

const [SAVE, DELETE] = ['user-report save', 'user-report delete'];
const HIGH = {
  name: 'High salaries',
  source: 'jobs',
  columns: 'First Name, Annual Salary',
  where: 'Annual Salary > 40000',
};
const saved = { saved: 'HIGH salaries' };

it('saves after a dry run that writes nothing, and runs by name', async () => {
  const district = await mesquite();
  await district.do(SAVE, { ...HIGH, dryRun: true });
  expect(await codeOf(run(district, saved))).toBe('UNKNOWN_SAVED_REPORT');
  await district.do(SAVE, HIGH);
  expect(await run(district, saved)).toEqual(['Ann|48000.00', 'Cal|60000.00']);
  expect(await district.sheet('HRS9000', saved)).toMatchObject({
    title: 'High salaries',
    selection: ['Source jobs', 'Where Annual Salary > 40000'],
  });
  expect(await run(district, { ...saved, where: 'Pay Campus = 1', columns: 'Last Name' })).toEqual(['Alder']);
  expect(await run(district, { list: 'saved' })).toEqual(['High salaries|jobs|']);
  expect((await refusalOf(run(district, { saved: 'salary' }))).message).toContain('The nearest are: High salaries');
});

it('replaces only when asked to, wholly, and each step can be undone or looked back at', async () => {
  const district = await mesquite();
  await district.import(salary(ANN, 50000));
  const first = await district.do(SAVE, HIGH);
  const other = { name: 'high SALARIES', columns: 'Emp Nbr', summary: true };
  expect(await codeOf(district.do(SAVE, other))).toBe('ALREADY_SAVED');
  const replaced = await district.do(SAVE, { ...other, replace: true });
  expect(await run(district, saved)).toEqual(['4']);
  expect(await run(district, { ...saved, asOf: first.commit })).toEqual(['Ann|50000.00', 'Cal|60000.00']);
  // Before it was first saved, today's design runs on the figures of then.
  expect(await run(district, { ...saved, asOf: 1 })).toEqual(['4']);

  await district.undo(replaced.commit);
  expect(await run(district, { ...saved, asOf: 1 })).toEqual(['Ann|48000.00', 'Cal|60000.00']);
  const deleted = await district.do(DELETE, { name: 'high salaries' });
  expect(await codeOf(district.do(DELETE, { name: HIGH.name }))).toBe('UNKNOWN_SAVED_REPORT');
  await district.undo(deleted.commit);
  expect(await run(district, saved)).toHaveLength(2);
  await district.undo(first.commit);
  expect(await run(district, { list: 'saved' })).toEqual([]);
});

it('refuses to save what would not run, by the command or in a file', async () => {
  const district = await mesquite();
  expect(await problemsOf(district.do(SAVE, { ...HIGH, sort: 'SSN', group: 'Campus' }))).toEqual([
    expect.stringMatching(/^Sort: SSN is a secret/),
    expect.stringMatching(/^Group: .*Pay Campus/),
  ]);
  const file = lines('Report Name,Source,Where', 'One,jobs,Pay Type = 7', 'Two,,', 'TWO,,');
  expect(await problemsOf(district.import({ 'user-reports': file }))).toEqual([
    expect.stringMatching(/row 2, column Where: For Pay Type/),
    expect.stringMatching(/row 3, column Report Name: "TWO" differs only/),
    expect.stringMatching(/row 4, column Report Name: "Two" differs only/),
  ]);
  expect(await headOf(district)).toBe(1);
});

it('is shared in the district, and gives nobody more than their own roles do', async () => {
  const district = await mesquite();
  const [reporting, auditor, personnel, limited] = [
    await granted(district, 'rae', 'reporting'),
    await granted(district, 'al', 'auditor'),
    await granted(district, 'per', 'personnel'),
    await granted(district, 'cam', 'payroll', { campuses: '101' }),
  ];
  const balances = { name: 'Balances', source: 'jobs', columns: 'Contract Balance' };
  expect(await codeOf(personnel.do(SAVE, balances))).toBe('FORBIDDEN');
  await reporting.do(SAVE, HIGH);
  await reporting.do(SAVE, balances);
  expect(await run(auditor, saved)).toHaveLength(2);
  expect(await run(limited, saved)).toEqual([]);
  expect(await codeOf(run(personnel, { saved: 'Balances' }))).toBe('FORBIDDEN');
  for (const user of [auditor, limited]) {
    expect(await codeOf(user.do(SAVE, { ...HIGH, name: 'Mine' }))).toBe('FORBIDDEN');
    expect(await codeOf(user.do(DELETE, { name: HIGH.name }))).toBe('FORBIDDEN');
  }
  expect(await codeOf(reporting.import(salary(ANN, 1)))).toBe('FORBIDDEN');
});

it('works from the command line, as does each example that ships', async () => {
  const pecan = commandLine();
  const examples = shippedFile('examples', 'user-reports.csv');
  await pecan('import', EXAMPLE);
  expect(await pecan('import', examples)).toMatchObject({ status: 0 });
  for (const row of csvRows(readFileSync(examples))) {
    const { status, out } = await pecan('report HRS9000 --saved', row['Report Name']!);
    expect([status, out]).toEqual([0, expect.stringContaining(row['Report Name']!)]);
  }
  await pecan('user-report save First --columns', 'Emp Nbr', '--columns', 'Frequency', '--where', 'Emp Nbr = 1');
  expect((await pecan('report HRS9000 --saved first --format csv')).out).toBe('Emp Nbr,Frequency\n000001,6\n');
});
