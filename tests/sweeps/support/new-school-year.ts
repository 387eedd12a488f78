import { reports, tableNamed } from '@pecan/app';
import { everyRecord } from '../../support/books';
import { TestDistrict } from '../../support/district';
import { lines } from '../../support/mesquite';

export const [TEACHER, SUPERINTENDENT, LEAVER, CUSTODIAN] = ['000001', '000002', '000003', '000024'];
export const [JULY, AUGUST, BIWEEKLY] = ['000901', '000902', '000903'];
const HOURLY = [CUSTODIAN, '000025', '000027', '000041', '000045'];

const OFFICE = '199-11-6119.00-101-611000';

/** Every other Friday from 09-05-2025, each for the two weeks that end on it. */
const BIWEEKLY_DATES = Array.from({ length: 26 }, (_, at) => {
  const day = (offset: number) => new Date(Date.UTC(2025, 8, 5 + 14 * at + offset)).toISOString().slice(0, 10);
  const month = Number(day(0).slice(5, 7));
  return [4, day(0), day(-13), day(0), month, Math.ceil(month / 3)].join();
});

/** Pecan Grove has no July or August contract, no biweekly payroll and no salary table, so it is given them. */
const ADDITIONS = {
  district: lines('Option,Value', 'Leave Code for State Personal,08'),
  'pay-dates': lines('Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter', ...BIWEEKLY_DATES),
  employees: lines(
    'Emp Nbr,Last Name,First Name,Frequency,Pay Status,Pay Campus,Primary Campus,FICA Eligibility,TRS Status,TRS Begin Date',
    ...['901,Juniper,Jo,6', '902,Ash,Al,6', '903,Birch,Bea,4'].map((who) => `${who},Active,101,101,M,1,08-01-2010`),
  ),
  jobs: lines(
    'Emp Nbr,Job Code,Primary,Pay Type,Begin Date,End Date,Annual Salary,Days Employed,Annual Payments,Payoff Date,Contract Months,Contract Balance,Remaining Payments',
    '901,0002,Y,1,07-01-2025,06-30-2026,120000,226,12,06-25-2026,12,100000,10',
    '902,0002,Y,1,08-01-2025,06-30-2026,96000,207,12,07-24-2026,11,88000,11',
    '903,0020,Y,2,09-01-2025,08-31-2026,39000,260,26,08-21-2026,12,,',
  ),
  distributions: lines(
    'Emp Nbr,Job Code,Account Code,Percent',
    ...['901,0002', '902,0002', '903,0020'].map((job) => `${job},${OFFICE},100`),
  ),
  'leave-balances': lines('Emp Nbr,Leave Type,Balance', '901,08,25', '901,01,28', '902,08,2'),
  experience: lines('Emp Nbr,Prof Yrs Total,Prof Yrs In District', '1,19,18', '901,22,15', '902,9,9'),
};

/** Invented, and published only in September. Step 19 is 54,000. */
const STATE_MINIMUMS = Array.from({ length: 21 }, (_, step) => `2027,${step},${35_000 + 1000 * step}`);

const PLAN = {
  'planned-annual-salaries': lines('Pay Grade,Pay Step,Days,Annual Salary', 'T,19,187,65450'),
  'planned-hourly-daily-rates': lines('Pay Grade,Pay Step,Per,Rate', 'C,2,Hour,15.75'),
  'planned-jobs': lines('Emp Nbr,Job Code,Annual Salary', '901,0002,126000', '902,0002,102000', '903,0020,40560'),
  'planned-accrual-calendars': lines(
    'Accrual Code,Frequency,Pay Date,Days Worked',
    ...['B,6,08-31-2026,15', 'B,6,09-25-2026,21', 'A,6,08-31-2026,20', 'A,6,09-25-2026,21'],
  ),
};

export const SHOWING_THE_MOVE = ['HRS2800', 'HRS6150', 'HRS6400', 'chart-of-accounts', 'next-year-groups'];

/** Each report with no parameters, and again for 2026-27 if it takes a year, with every record. Nothing is left out or netted. */
async function wholeLedger(ledger: TestDistrict, only?: string[]) {
  const found: Record<string, unknown> = {};
  for (const { code, parameters } of reports.filter((report) => only?.includes(report.code) ?? true)) {
    const year = ['schoolYear', 'year'].find((name) => name in parameters);
    found[code] = await ledger.report(code);
    if (year) found[`${code} 2027`] = await ledger.report(code, { [year]: 2027 });
  }
  const chart = await ledger.pecan.ledger.read((snapshot) => snapshot.find(tableNamed('accounts')));
  return { reports: found, records: { ...(await everyRecord(ledger)), chart } };
}

/** The sample district, from its first payroll of 2025-26 to its last of January 2027, as its office would take it. */
export class NewSchoolYear {
  /** What did not reconcile, and whoever a payroll or the accrual failed. */
  readonly faults: string[] = [];
  undoing!: Record<'before' | 'moved' | 'undone', Awaited<ReturnType<typeof wholeLedger>>>;
  private paidThrough = '';

  private constructor(readonly ledger: TestDistrict) {}

  static async run() {
    const year = new NewSchoolYear(await TestDistrict.example());
    await year.oldYear();
    await year.plan();
    await year.moveAndUndo();
    await year.summer();
    await year.accrueAndBegin();
    await year.autumn();
    return year;
  }

  private async oldYear() {
    await this.ledger.import(ADDITIONS);
    await this.ledger.import({
      jobs: lines('Emp Nbr,Job Code,Pay Grade,Pay Step,State Step', '1,0001,T,18,18', '24,0701,C,1,'),
    });
    await this.payThrough('2026-06-30');
    await this.ledger.import({ employees: lines('Emp Nbr,Termination Date', `${LEAVER},06-03-2026`) });
  }

  private async plan() {
    await this.do('next-year start');
    await this.ledger.import(PLAN);
    await this.do('next-year step-up');
  }

  private async moveAndUndo() {
    const before = await wholeLedger(this.ledger);
    const moves = [await this.do('next-year move-tables'), await this.do('next-year move-staff')];
    const moved = await wholeLedger(this.ledger, SHOWING_THE_MOVE);
    for (const { commit } of moves.toReversed()) await this.ledger.undo(commit);
    this.undoing = { before, moved, undone: await wholeLedger(this.ledger) };
  }

  private async summer() {
    await this.do('next-year move-tables');
    await this.do('next-year move-staff', { contractBegin: '2026-07-01' });
    await this.rollOver({ employee: JULY });
    await this.absent(JULY, '2026-07-24', '2026-07-13');
    await this.payThrough('2026-07-31');
    await this.do('next-year move-staff', { contractMonths: 11 });
    await this.rollOver({ employee: AUGUST });
    await this.payThrough('2026-08-31');
    await this.do('next-year move-staff');
  }

  private async accrueAndBegin() {
    const year = { frequency: 6, schoolYear: 2027 };
    await this.do('eoy populate', { ...year, daily: '2026-08-10=15' });
    await this.do('eoy populate', { ...year, daily: '2026-08-03=20' });
    await this.do('eoy populate', { ...year, hourly: '2026-08-10=0' });
    await this.do('eoy calculate', { frequency: 6, date: '2026-08-31' });
    for (const step of ['journal', 'interface']) await this.do(`eoy ${step}`, year);
    await this.reconcile('the accrual');
    await this.do('next-year begin');
    for (const step of ['post', 'reverse']) await this.do(`eoy ${step}`, year);
    await this.reconcile('the new year');
  }

  private async autumn() {
    // Everyone, so the July and August groups are picked a second time.
    await this.rollOver({});
    await this.ledger.import({ 'state-minimums': lines('School Year,State Step,Annual Salary', ...STATE_MINIMUMS) });
    await this.do('mass salaries', { calculate: 'Minimum', payType: 1 });
    for (const [frequency, employerAmount] of [
      [6, 375],
      [5, 187.5],
    ])
      await this.do('mass deductions', { action: 'Change', code: '025', frequency, employerAmount });
    const dates = (await this.payDates()).filter(
      ({ frequency, payDate }) => frequency === 5 && payDate > this.paidThrough && payDate < '2027-02',
    );
    await this.ledger.import({
      'hours-transmittals': lines(
        'Pay Date,Emp Nbr,Job Code,Regular Units,Overtime Hours',
        ...dates.flatMap(({ payDate }, at) =>
          HOURLY.map((who) => [payDate, who, who === '000025' ? '0720' : '0701', 80, at === 1 ? 4 : ''].join()),
        ),
        '2026-09-25,26,0900,3,',
      ),
    });
    await this.absent(TEACHER, '2026-10-23', '2026-10-05');
    for (const last of ['2026-09-30', '2026-10-31', '2026-11-30', '2026-12-31', '2027-01-31'])
      await this.payThrough(last);
  }

  /** The service records, and then the leave and the experience. */
  private async rollOver(group: object) {
    await this.do('service-records make', { schoolYear: 2026, ...group });
    const given = { schoolYear: 2027, payStatus: 'Active', payType: 'E', ...group };
    await this.do('mass leave-zero', { ...given, leaveType: '01,08', zeroBalance: '12' });
    for (const leaveType of ['01', '08']) await this.do('mass leave-add', { ...given, leaveType });
    await this.do('mass leave-increment', { ...given, increment: '01=5,08=5' });
    await this.do('mass experience', { ...given, professional: true, professionalHere: true });
  }

  private absent(employee: string, payDate: string, day: string) {
    const heading = 'Pay Date,Emp Nbr,Leave Date,Leave Type,Units';
    return this.ledger.import({ 'leave-transmittals': lines(heading, `${payDate},${employee},${day},08,1`) });
  }

  private async do(command: string, given = {}) {
    const outcome = await this.ledger.do(command, given);
    if (outcome.failures > 0) this.faults.push(`${command} ${JSON.stringify([given, outcome.notices])}`);
    return outcome;
  }

  private async payDates() {
    const { 'pay-dates': dates } = await everyRecord(this.ledger);
    return (dates as { frequency: number; payDate: string; run: string }[]).toSorted((a, b) =>
      a.payDate.localeCompare(b.payDate),
    );
  }

  /** Every frequency's payrolls, in the order of their dates. */
  private async payThrough(last: string) {
    for (const { frequency, payDate, run } of await this.payDates()) {
      if (payDate <= this.paidThrough || payDate > last) continue;
      const options = run === 'Supplemental' ? { supplemental: true, incomeTax: 'flat' } : {};
      await this.do('payroll run', { frequency, payDate, post: true, ...options });
    }
    this.paidThrough = last;
    await this.reconcile(last);
  }

  private async reconcile(moment: string) {
    await this.ledger.do('finance interface', { all: true });
    const rows = await this.ledger.report('reconciliation');
    if (rows.length === 0) this.faults.push(`${moment}: nothing was compared`);
    for (const row of rows) if (Number(row.Difference) !== 0) this.faults.push(`${moment}: ${JSON.stringify(row)}`);
  }
}
