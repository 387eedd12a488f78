import { reports } from '@pecan/app';
import { refusalOf, type TestDistrict } from '../../support/district';
import {
  ANN,
  BANKS,
  BEA,
  CAL,
  codeOf,
  DEE,
  DUTY,
  headOf,
  HOURS,
  lines,
  mesquite,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';
import { granted } from '../../support/signed-in';

const reviewOf = async (district: TestDistrict, given = {}) =>
  (await district.post(6, SEPTEMBER, { dryRun: true, ...given })).review;

describe('a posting that names its review', () => {
  it('goes through after work that does not bear on it', async () => {
    const district = await mesquite();
    const reviewed = await reviewOf(district);
    await district.import({ employees: lines('Emp Nbr,Address', '1,5 Elm St') });
    await district.import({ 'hours-transmittals': lines(HOURS, `2025-09-12,${DEE},0720,40,0`) });
    await district.do('reveal', { employee: ANN });
    district.now = new Date('2025-09-30T12:00:00Z');
    expect((await refusalOf(district.post(6, SEPTEMBER, { reviewed, paymentMethod: 'check' }))).code).toBe(
      'NOT_AS_REVIEWED',
    );
    district.now = new Date('2025-09-02T12:00:00Z');
    expect(await district.post(6, SEPTEMBER, { reviewed })).toMatchObject({
      commit: 5,
      details: { totals: [{ net: '10758.00' }] },
    });
  });

  it.each([
    ['a raise', salary(ANN, 49200), 'Job 2026 000001 0001: Annual Salary from 48,000.00 to 49,200.00'],
    [
      'a bank account',
      { 'bank-accounts': lines(BANKS, '1,111000025,999888777,Checking,') },
      'Account Nbr from ****1223 to ****8777',
    ],
    [
      'a transmittal',
      { 'extra-duty-transmittals': lines(DUTY, `${SEPTEMBER},${CAL},08,100`) },
      `Extra duty transmittal ${SEPTEMBER} 000003 08 added`,
    ],
    [
      'someone gone',
      { employees: lines('Emp Nbr,Pay Status', '2,Inactive') },
      'Employee 000002: Pay Status from Active to Inactive',
    ],
    ['a name', { employees: lines('Emp Nbr,Last Name', '1,Ash') }, 'Last Name from Alder to Ash'],
    ['an option', { district: lines('Option,Value', 'Unemployment Rate,2%') }, 'Unemployment Rate from'],
  ])('is refused after %s, which it names with its commit, and nothing else', async (_, files, told) => {
    const district = await mesquite();
    const reviewed = await reviewOf(district);
    await district.import({ employees: lines('Emp Nbr,City', '4,Elgin') });
    await district.import(files, { actor: 'sam' });
    const { code, problems } = await refusalOf(district.post(6, SEPTEMBER, { reviewed }));
    expect([code, await headOf(district)]).toEqual(['CHANGED_SINCE_REVIEW', 3]);
    expect(problems).toEqual([
      { place: expect.stringMatching(/^Commit 3, by sam/), message: expect.stringContaining(told) },
    ]);
  });

  it('is refused when another payroll has taken its check numbers', async () => {
    const district = await mesquite({ 'hours-transmittals': lines(HOURS, `2025-09-12,${DEE},0720,40,0`) });
    const reviewed = await reviewOf(district);
    await district.post(5, '2025-09-12');
    const { problems } = await refusalOf(district.post(6, SEPTEMBER, { reviewed }));
    expect(problems).toMatchObject([{ message: 'Check numbers 1 to 1 used' }]);
  });

  it('tells a limited user nothing of someone who has left their reach', async () => {
    const district = await mesquite();
    const clerk = await granted(district, 'pat', 'payroll', { frequencies: 6 });
    const reviewed = await reviewOf(district);
    await district.import({ employees: lines('Emp Nbr,Frequency,Last Name', '1,5,Ash') });
    const { problems } = await refusalOf(
      clerk.do('payroll run', { frequency: 6, payDate: SEPTEMBER, post: true, reviewed }),
    );
    expect(problems).toEqual([{ place: expect.stringMatching(/^Commit 3/), message: 'import' }]);
  });

  it('is refused with a code that no preview gave', async () => {
    const district = await mesquite();
    expect(await codeOf(district.post(6, SEPTEMBER, { reviewed: 'yes' }))).toBe('INVALID_INPUT');
    expect(await codeOf(district.post(6, SEPTEMBER, { reviewed: `1-a-${'0'.repeat(32)}` }))).toBe('NOT_AS_REVIEWED');
    expect(await codeOf(district.post(6, SEPTEMBER, { reviewed: `9-a-${'0'.repeat(32)}` }))).toBe('UNKNOWN_COMMIT');
  });
});

describe('a look at a preview', () => {
  it.each([
    ['payroll run', { frequency: 6, payDate: OCTOBER, post: true }],
    ['payroll void', { frequency: 6, payDate: SEPTEMBER, employee: BEA, reason: 'A test' }],
    ['undo', { commit: 3, cascade: true, reason: 'A test' }],
  ])('of %s gives every report just as it is once that is done', async (command, input) => {
    const district = await mesquite({ 'extra-duty-transmittals': lines(DUTY, `${OCTOBER},${CAL},08,100`) });
    const admin = await granted(district, 'ada', 'admin');
    await district.post(6, SEPTEMBER);
    await district.do('finance interface', { all: true });
    const given = { ...input, reviewed: (await admin.do(command, { ...input, dryRun: true })).review };
    const everything = async (pending?: { command: string; given: typeof given }) => [
      ...(await Promise.all(reports.map(({ code }) => admin.report(code, {}, pending)))),
      await admin.ask('projections calendar-ytd', { offset: 1, limit: 1 }, pending),
      await admin.ask('employee', { employee: BEA }, pending),
    ];
    const [before, previewed] = [await everything(), await everything({ command, given })];
    expect(await headOf(district)).toBe(4);
    await admin.do(command, given);
    expect(previewed).toEqual(await everything());
    expect(previewed).not.toEqual(before);
  });

  it('stays as it was reviewed while others work, and is only for someone who could post it', async () => {
    const district = await mesquite();
    const [clerk, reader] = [await granted(district, 'pat', 'payroll'), await granted(district, 'rae', 'reporting')];
    const pending = {
      command: 'payroll run',
      given: { frequency: 6, payDate: SEPTEMBER, reviewed: await reviewOf(district) },
    };
    await district.import(salary(ANN, 60000));
    expect(await clerk.report('paychecks', { employee: ANN }, pending)).toMatchObject([{ Gross: '4000.00' }]);
    expect(await codeOf(reader.report('paychecks', {}, pending))).toBe('FORBIDDEN');
  });
});

describe('a run with Except', () => {
  it('leaves those out, says so for good, and lets them be paid later', async () => {
    const district = await mesquite();
    expect(await codeOf(district.post(6, SEPTEMBER, { employee: [] }))).toBe('INVALID_INPUT');
    expect(await codeOf(district.post(6, SEPTEMBER, { except: DEE }))).toBe('UNKNOWN_EMPLOYEE');
    expect(await codeOf(district.post(6, SEPTEMBER, { except: ANN, employee: BEA }))).toBe('INVALID_INPUT');
    const posted = await district.post(6, SEPTEMBER, { except: ANN });
    expect(posted.details.totals).toMatchObject([{ net: '7172.00' }]);
    expect((await district.post(6, SEPTEMBER, { unpaid: true })).details.paychecks).toMatchObject([{ employee: ANN }]);
    expect((await district.report('payroll-messages')).filter((row) => row.Code === 'LEFT_OUT')).toMatchObject([
      { 'Employee Name': 'Alder, Ann', Commit: '2' },
    ]);
  });
});
