import type { TestDistrict } from '../../support/district';
import { ANN, codeOf, mesquite, SEPTEMBER } from '../../support/mesquite';
import { granted } from '../../support/signed-in';
import { problemsOf, run } from './support';

let district: TestDistrict;

beforeAll(async () => {
  district = await mesquite();
  await district.post(6, SEPTEMBER);
});

it('needs the permission of every table that is read, shown or not', async () => {
  const personnel = await granted(district, 'per', 'personnel');
  const jobs = { source: 'jobs', columns: 'Annual Salary' };
  expect(await run(personnel, { ...jobs, summary: true })).toEqual(['4|144000.00']);
  for (const given of [
    ...['columns', 'sort', 'group', 'total'].map((use) => ({ ...jobs, [use]: 'Contract Balance' })),
    { ...jobs, where: 'Contract Balance > 0' },
    ...['paychecks', 'deductions'].map((source) => ({ source, columns: 'Last Name' })),
    { source: 'paychecks', list: 'columns' },
  ])
    expect(await codeOf(run(personnel, given))).toBe('FORBIDDEN');
  expect((await run(personnel, { list: 'sources' })).join()).not.toMatch(/paychecks|bank-accounts/);
  expect((await run(personnel, { source: 'jobs', list: 'columns' })).join()).not.toContain('WC Remaining Payments');
});

it('keeps a limited user to their own staff, and district-wide figures from them', async () => {
  const clerk = await granted(district, 'cam', 'payroll', { campuses: '041' });
  // Campus 041 is Ann's primary campus and Cal's pay campus.
  expect(await run(clerk, { columns: 'First Name' })).toEqual(['Ann', 'Cal']);
  expect(await run(clerk, { source: 'paychecks', columns: 'Gross', summary: true })).toEqual(['2|9000.00']);
  expect(await codeOf(run(clerk, { source: 'general-journal' }))).toBe('FORBIDDEN');
});

it('takes the narrowest reach when two roles give the permissions', async () => {
  await granted(district, 'two', 'personnel');
  const user = await granted(district, 'two', 'employee', { employee: ANN });
  expect(await run(user, { source: 'jobs', columns: 'First Name' })).toHaveLength(4);
  expect(await run(user, { source: 'jobs', columns: 'First Name, Contract Balance' })).toEqual(['Ann|44000.00']);
});

it('is closed to the employee role', async () => {
  expect(await codeOf(run(await granted(district, 'ann', 'employee', { employee: ANN }), {}))).toBe('FORBIDDEN');
});

it('shows users and roles only to those who may read them', async () => {
  const [auditor, reporting] = [await granted(district, 'al', 'auditor'), await granted(district, 'rae', 'reporting')];
  expect(await run(auditor, { source: 'roles', columns: 'Role', where: 'User = rae' })).toEqual(['reporting']);
  for (const source of ['users', 'roles', 'controls'])
    expect(await codeOf(run(reporting, { source }))).toBe('FORBIDDEN');
});

it('masks secrets, and never filters, sorts or groups by one', async () => {
  const given = { source: 'bank-accounts', columns: 'SSN, Account Nbr' };
  expect((await run(district, given))[0]).toBe('****1001|****1223');
  for (const use of [
    { where: 'SSN = 899-55-1001' },
    { where: 'Account Nbr contains 77' },
    { sort: 'SSN' },
    { group: 'Account Nbr' },
  ]) {
    const problems = await problemsOf(run(district, { ...given, ...use }));
    expect(problems).toEqual([expect.stringContaining('is a secret')]);
    expect(problems.join()).not.toContain('899');
  }
});

it('has no source that needs a second permission, which a source would not ask for', async () => {
  const clerk = await granted(district, 'lim', 'payroll', { campuses: '041' });
  for (const source of ['print-bank-checks', 'print-liability-checks'])
    expect(await problemsOf(run(clerk, { source }))).toEqual([expect.stringContaining('is not a source')]);
});
