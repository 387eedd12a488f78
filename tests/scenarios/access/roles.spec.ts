import { refusalOf } from '../../support/district';
import {
  ANN,
  BANKS,
  BEA,
  CAL,
  codeOf,
  DEE,
  EMPLOYEES,
  headOf,
  lines,
  mesquite,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';
import { granted, signedIn } from '../../support/signed-in';
import { newYear } from '../year-end/new-year';

const MONTHLY = { frequency: 6, payDate: SEPTEMBER };
const RUN = { ...MONTHLY, post: true };
const people = (rows: Record<string, string>[]) => rows.map((row) => row['Emp Nbr']).sort();

async function paid() {
  const district = await mesquite();
  await district.post(6, SEPTEMBER);
  return district;
}

describe('the pipeline', () => {
  it('denies a stranger, a user with no role for it, and one who is inactive, even a dry run', async () => {
    const district = await mesquite();
    const [auditor, clerk] = [await granted(district, 'al', 'auditor'), await granted(district, 'pat', 'payroll')];
    await district.import({ users: lines('User,Active', 'pat,N') });
    for (const user of [signedIn(district, 'nobody'), auditor, clerk]) {
      expect(await codeOf(user.do('payroll run', RUN))).toBe('FORBIDDEN');
      expect(await codeOf(user.do('payroll run', MONTHLY))).toBe('FORBIDDEN');
      expect(await codeOf(user.import(salary(ANN, 1)))).toBe('FORBIDDEN');
    }
    expect(await codeOf(signedIn(district, undefined).report('paychecks'))).toBe('FORBIDDEN');
    expect(await headOf(district)).toBe(4);
  });

  it('goes by the roles of today, also in a look at the past', async () => {
    const district = await paid();
    const reader = await granted(district, 'rae', 'reporting');
    expect(await reader.report('paychecks', { asOf: 2 })).toHaveLength(3);
    await district.do('access revoke', { user: 'rae', role: 'reporting' });
    expect(await codeOf(reader.report('paychecks', { asOf: 3 }))).toBe('FORBIDDEN');
  });

  it('asks for the permission of each table in an import, and takes none of it otherwise', async () => {
    const district = await mesquite();
    const personnel = await granted(district, 'per', 'personnel');
    const bank = { 'bank-accounts': lines(BANKS, '3,111000025,123456789,Checking,') };
    expect(await codeOf(personnel.import({ ...salary(ANN, 50000), ...bank }))).toBe('FORBIDDEN');
    expect(await codeOf(personnel.import({ roles: lines('User,Role', 'per,admin') }))).toBe('FORBIDDEN');
    expect((await personnel.import(salary(ANN, 50000))).commit).toBe(3);
  });

  it("does not repeat one user's answer to another who gives the same key", async () => {
    const district = await mesquite();
    const [pat, sam] = [await granted(district, 'pat', 'payroll'), await granted(district, 'sam', 'payroll')];
    await pat.do('payroll run', { ...RUN, idempotencyKey: 'k' });
    expect(await codeOf(sam.do('payroll run', { ...RUN, idempotencyKey: 'k' }))).toBe('IDEMPOTENCY_KEY_REUSED');
  });

  it('keeps an admin from unmaking themselves in any way, and lets another do it', async () => {
    const district = await mesquite();
    const [ada, bob] = [await granted(district, 'ada', 'admin'), await granted(district, 'bob', 'admin')];
    expect(await codeOf(ada.do('access revoke', { user: 'ada', role: 'admin' }))).toBe('OWN_ACCESS');
    expect(await codeOf(ada.import({ users: lines('User,Active', 'ada,N') }))).toBe('OWN_ACCESS');
    expect(await codeOf(ada.do('undo', { commit: 2, reason: 'A test' }))).toBe('OWN_ACCESS');
    expect((await bob.do('access revoke', { user: 'ada', role: 'admin' })).commit).toBe(4);
  });
});

describe('a role limited to a frequency', () => {
  it('runs that payroll and no other, and sees only its staff', async () => {
    const district = await paid();
    const clerk = await granted(district, 'pat', 'payroll', { frequencies: 5 });
    expect((await refusalOf(clerk.do('payroll run', { frequency: 6, payDate: OCTOBER }))).message).toContain(
      'only for semimonthly staff',
    );
    expect(await codeOf(clerk.do('payroll run', { frequency: 6, payDate: OCTOBER, employee: DEE }))).toBe('FORBIDDEN');
    expect((await clerk.do('payroll run', { frequency: 5, payDate: '2025-09-12' })).dryRun).toBe(true);
    expect(await clerk.report('paychecks')).toEqual([]);
    expect(await clerk.report('HRS3450')).toEqual([]);
    expect((await clerk.ask('employees')).items).toMatchObject([{ employee: DEE }]);
    expect(await codeOf(clerk.report('general-journal'))).toBe('FORBIDDEN');
  });

  it("keeps that frequency's own tables, and none of another's or of the district's", async () => {
    const district = await mesquite();
    const clerk = await granted(district, 'pat', 'payroll', { frequencies: 5 });
    const atCampus = await granted(district, 'sam', 'payroll', { frequencies: 5, campuses: '041' });
    const payDate = (frequency: number) => ({
      'pay-dates': lines(
        'Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter',
        `${frequency},03-13-2026,02-16-2026,02-28-2026,3,1`,
      ),
    });
    const position = (frequency: number) => ({
      positions: lines('Position,Title,Frequency,Job Code,Pay Type', `100,Teacher,${frequency},0001,1`),
    });
    await district.import(position(6));
    const refused = [
      () => clerk.import(payDate(6)),
      () => atCampus.import(payDate(5)),
      () => clerk.import({ campuses: lines('Campus,Name', '041,Mine') }),
      () => clerk.import(position(5)),
    ];
    for (const work of refused) expect(await codeOf(work())).toBe('FORBIDDEN');
    expect((await clerk.import(payDate(5))).commit).toBe(5);
  });

  it('populates its own EOY accrual table only', async () => {
    const { ledger: district } = await newYear();
    const [own, other] = [
      await granted(district, 'pat', 'payroll', { frequencies: 6 }),
      await granted(district, 'sam', 'payroll', { frequencies: 5 }),
    ];
    const populate = { schoolYear: 2026, frequency: 6 };
    expect(await codeOf(other.do('eoy populate', populate))).toBe('FORBIDDEN');
    expect((await own.do('eoy populate', populate)).summary).toContain('1 row filled');
  });
});

describe('a role limited to a campus', () => {
  // Campus 041 is Ann's primary campus and Cal's pay campus.
  async function atCampus() {
    const district = await paid();
    return { district, clerk: await granted(district, 'pat', 'payroll', { campuses: '041' }) };
  }

  it('sees its own staff in reports, projections, totals and explanations', async () => {
    const { clerk } = await atCampus();
    for (const code of ['paychecks', 'HRS2200', 'HRS3000', 'trs-months'])
      expect(people(await clerk.report(code))).toEqual([ANN, CAL]);
    expect(await clerk.report('HRS3450')).toMatchObject([{ Paychecks: '2', Net: '8068.50' }]);
    expect(await clerk.ask('projections calendar-ytd', { limit: 1 })).toMatchObject({ total: 2 });
    expect(await clerk.ask('explain', { ...MONTHLY, employee: ANN })).toMatchObject({ amount: 358600 });
    expect(await codeOf(clerk.ask('explain', { ...MONTHLY, employee: BEA }))).toBe('NO_SUCH_CHECK');
    expect(await codeOf(clerk.ask('employee', { employee: BEA }))).toBe('UNKNOWN_EMPLOYEE');
    expect(await codeOf(clerk.ask('employee history', { employee: BEA }))).toBe('UNKNOWN_EMPLOYEE');
  });

  it('changes its own staff, and cannot reach, fetch or send away anyone else', async () => {
    const { clerk } = await atCampus();
    const hire = (campus: string) => ({
      employees: lines(EMPLOYEES, `9,Elm,Eve,,6,Active,${campus},${campus},M,2,,Y`),
    });
    const refused = [
      () => clerk.do('payroll void', { ...MONTHLY, employee: BEA, reason: 'A test' }),
      () => clerk.do('payroll run', { frequency: 6, payDate: OCTOBER }),
      () => clerk.do('payroll ach', MONTHLY),
      () => clerk.do('reveal', { employee: BEA }),
      // It would change nothing, but saying so would confirm a guess at her salary.
      () => clerk.import(salary(BEA, 36000)),
      () => clerk.import({ employees: lines('Emp Nbr,Pay Campus', '2,041') }),
      () => clerk.import({ employees: lines('Emp Nbr,Pay Campus', '3,001') }),
      () => clerk.import(hire('001')),
      () => clerk.import({ campuses: lines('Campus,Name', '041,Mine') }),
    ];
    for (const work of refused) expect(await codeOf(work())).toBe('FORBIDDEN');
    expect((await clerk.import(hire('041'))).commit).toBe(4);
    expect((await clerk.do('payroll void', { ...MONTHLY, employee: ANN, reason: 'A test' })).commit).toBe(5);
  });

  it('stays limited when it is granted again with something else changed', async () => {
    const { district, clerk } = await atCampus();
    await district.do('access grant', { user: 'pat', role: 'payroll', email: 'pat@example.org' });
    expect(people(await clerk.report('paychecks'))).toEqual([ANN, CAL]);
  });

  it('loses sight of an employee who moves away, also in the past', async () => {
    const { district, clerk } = await atCampus();
    await district.import({ employees: lines('Emp Nbr,Pay Campus', '3,001') });
    expect(people(await clerk.report('paychecks', { asOf: 2 }))).toEqual([ANN]);
    expect((await clerk.ask('employees', { asOf: 2 })).items).toMatchObject([{ employee: ANN }]);
  });

  it('lends nothing of its reach to another role of the same user', async () => {
    const { district, clerk } = await atCampus();
    await granted(district, 'pat', 'personnel');
    expect((await clerk.ask('employee', { employee: BEA })).pay).toBeUndefined();
    expect((await clerk.ask('employee', { employee: ANN })).pay.paychecks).toHaveLength(1);
    expect(await codeOf(clerk.do('reveal', { table: 'bank-accounts', employee: BEA }))).toBe('FORBIDDEN');
  });
});

describe('the employee role', () => {
  it('shows their own records only', async () => {
    const district = await paid();
    const bea = await granted(district, 'bea', 'employee', { employee: BEA });
    expect(await bea.report('paychecks')).toMatchObject([{ 'Emp Nbr': BEA, Net: '2689.50' }]);
    expect((await bea.ask('projections employees')).items).toMatchObject([{ employee: BEA, ssn: '****1002' }]);
    expect(await codeOf(bea.ask('employee', { employee: ANN }))).toBe('UNKNOWN_EMPLOYEE');
    expect(await codeOf(bea.import(salary(BEA, 90000)))).toBe('FORBIDDEN');
    expect(await codeOf(bea.do('reveal', { table: 'district' }))).toBe('FORBIDDEN');
  });

  it("shows no notice about the whole payroll, and counts no one else's", async () => {
    const district = await mesquite();
    // September is posted after October, which the run as a whole is warned of.
    await district.post(6, '2025-10-24');
    await district.post(6, SEPTEMBER);
    const september = { payDate: SEPTEMBER };
    const all = await district.report('payroll-messages', september);
    expect(all.map((row) => row['Emp Nbr'])).toContain('');
    const own = all.filter((row) => row['Emp Nbr'] === BEA);
    const bea = await granted(district, 'bea', 'employee', { employee: BEA });
    expect(await bea.report('payroll-messages', september)).toEqual(own);
    expect(await bea.report('HRS3450', september)).toMatchObject([{ Paychecks: '1', Warnings: String(own.length) }]);
    expect((await bea.report('pre-edit')).filter((row) => row['Emp Nbr'] !== BEA)).toEqual([]);
  });

  it('is refused without an Emp Nbr, as are a limited admin, an unknown campus and a shared address', async () => {
    const district = await mesquite();
    await district.do('access grant', { user: 'al', role: 'auditor', email: 'al@example.org' });
    const places = async (given: object) =>
      (await refusalOf(district.do('access grant', { user: 'x', ...given }))).problems.map(({ place }) => place);
    expect(await places({ role: 'employee' })).toEqual(['Emp Nbr']);
    expect(await places({ user: 'al', role: 'employee' })).toEqual(['Role']);
    expect(await places({ role: 'admin', campuses: '001' })).toEqual(['Campuses']);
    expect(await places({ role: 'payroll', campuses: '555' })).toEqual(['Campuses']);
    expect(await places({ role: 'payroll', email: 'AL@example.org' })).toEqual(['Email']);
  });
});

describe('a reveal', () => {
  it('gives the number only with a commit that names who saw it, and leaves it out of the log', async () => {
    const district = await mesquite();
    const auditor = await granted(district, 'al', 'auditor');
    expect(JSON.stringify(await auditor.do('reveal', { employee: ANN, dryRun: true }))).not.toContain('899551001');
    const ssn = await auditor.do('reveal', { employee: ANN });
    const banks = await auditor.do('reveal', { table: 'bank-accounts', employee: BEA });
    expect([ssn.commit, ssn.disclosed]).toEqual([3, { secrets: [{ what: 'SSN', value: '899551001' }] }]);
    expect(banks.disclosed!.secrets).toMatchObject([{ value: '5566778899001' }, { value: '4433221100' }]);
    expect((await auditor.ask('commits', { employee: ANN, kind: 'reveal' })).items).toMatchObject([
      { number: 3, actor: 'al', signedIn: true },
    ]);
    for await (const commit of district.pecan.ledger.log.read(1))
      expect(JSON.stringify(commit)).not.toMatch(/899551001|4433221100/);
    expect(await codeOf(district.undo(3))).toBe('NOTHING_TO_UNDO');
    expect(await codeOf(auditor.do('reveal', { table: 'bank-accounts', employee: CAL }))).toBe('NOTHING_TO_REVEAL');
  });

  it('is recorded for the copy of a bank file too', async () => {
    const district = await paid();
    const clerk = await granted(district, 'pat', 'payroll');
    const [first, copy] = [await clerk.do('payroll ach', MONTHLY), await clerk.do('payroll ach', MONTHLY)];
    expect([first.commit, copy.commit, copy.file]).toEqual([4, 5, first.file]);
  });
});
