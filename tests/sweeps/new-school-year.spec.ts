import { reports } from '@pecan/app';
import { netBy, pick } from '../support/books';
import { cents, type Row } from '../support/district';
import {
  AUGUST,
  BIWEEKLY,
  CUSTODIAN,
  JULY,
  LEAVER,
  NewSchoolYear,
  SHOWING_THE_MOVE,
  SUPERINTENDENT,
  TEACHER,
} from './support/new-school-year';

const times = (count: number, amount: string) => Array(count).fill(amount);

describe('Pecan Grove goes from 2025-26 into 2026-27', () => {
  let year: NewSchoolYear;
  let checks: Row[];

  const report = (code: string, given = {}) => year.ledger.report(code, given);
  const paid = (employee: string, from: string) =>
    checks.filter((row) => row['Emp Nbr'] === employee && row['Pay Date']! >= from);
  const gross = (employee: string, from: string) => paid(employee, from).map((row) => row.Gross);

  beforeAll(async () => {
    year = await NewSchoolYear.run();
    checks = await report('paychecks');
  }, 400_000);

  it('fails nobody, and reconciles throughout', () => expect(year.faults).toEqual([]));

  it('has every report and record as before, once the move is undone', () => {
    const { before, moved, undone } = year.undoing;
    expect(Object.keys(before.reports)).toEqual(expect.arrayContaining(reports.map(({ code }) => code)));
    for (const code of SHOWING_THE_MOVE) expect(moved.reports[code], code).not.toEqual(before.reports[code]);
    expect(undone).toEqual(before);
  });

  it('pays out each old contract, and each new one from its own month', () => {
    // 126,000 and 102,000 over 12, 65,450 over 12, and 40,560 over 26.
    expect(gross(JULY, '2026-06')).toEqual(['10000.00', ...times(7, '10500.00')]);
    expect(gross(AUGUST, '2026-06')).toEqual([...times(2, '8000.00'), ...times(6, '8500.00')]);
    expect(gross(TEACHER, '2026-06')).toEqual([...times(3, '5150.00'), ...times(5, '5454.17')]);
    expect(gross(BIWEEKLY, '2026-08')).toEqual([...times(2, '1500.00'), ...times(11, '1560.00')]);
    expect(paid(LEAVER, '2026-08').map((row) => row['Pay Date'])).toEqual(['2026-08-25']);
  });

  it("pays August's hours at the old rate, and September's at the new step's", () => {
    // 83.25 hours and 5.75 of overtime at 15.20; then 80 hours at 15.75, once with 4 of overtime.
    expect(gross(CUSTODIAN, '2026-08-31')).toEqual(['1396.50', '1260.00', '1354.50', ...times(8, '1260.00')]);
  });

  it("takes the teacher's new pay through TRS and Medicare, and charges TRS 373 above the new state minimum", async () => {
    // 8.25% and 0.65% of 5,454.17, and 1.45% of it less 118.98 of cafeteria.
    expect(pick(paid(TEACHER, '2027'), 'TRS Deposit', 'TRS Care', 'Medicare')).toEqual([['449.97', '35.45', '77.36']]);
    // 8.25% of what is above 54,000 / 12, and 2% of the 4,500.
    const [january] = (await report('trs-months', { employee: TEACHER })).slice(-1);
    expect(january).toMatchObject({ 'TRS Month': '2027-01', 'TRS 373': '78.72', PEEC: '90.00' });
  });

  it("gives the district's new share of health insurance from September, in each frequency", () => {
    const share = (employee: string, from: string) => paid(employee, from).map((row) => row['Employer Contributions']);
    // With 0.65 of group life.
    expect(share('000020', '2026-08')).toEqual(['350.65', ...times(5, '375.65')]);
    expect(share(CUSTODIAN, '2026-08-31')).toEqual(['175.65', ...times(10, '188.15')]);
  });

  it('turns the school year in September and the calendar year in January, for everyone', async () => {
    const byEmployee = (rows: Row[]) =>
      netBy(
        rows,
        (row) => row['Emp Nbr'],
        (row) => cents(row.Gross),
      );
    const between = (from: string, to: string) =>
      byEmployee(checks.filter((row) => from <= row['Pay Date']! && row['Pay Date']! < to));
    const toDate = async (code: string, of: number) => byEmployee(await report(code, { year: of }));
    const [school, calendar] = [await toDate('HRS3050', 2027), await toDate('HRS3000', 2026)];
    expect(school).toEqual(between('2026-09', '2027-09'));
    expect(calendar).toEqual(between('2026', '2027'));
    expect(await toDate('HRS3000', 2027)).toEqual(between('2027', '2028'));
    expect([school[TEACHER], calendar[TEACHER]]).toEqual([5 * 5454_17, 8 * 5150_00 + 4 * 5454_17]);
    // A July contract's first two payments are the old school year's.
    expect([(await toDate('HRS3050', 2026))[JULY], school[JULY]]).toEqual([100_000_00 + 2 * 10_500_00, 5 * 10_500_00]);
  });

  it('starts the TRS salary cap again in September, and not in January', async () => {
    // Nine payments of 35,167.51 leave 33,492.41 of the 350,000.
    expect(pick(paid(SUPERINTENDENT, '2026-06'), 'TRS Gross').flat()).toEqual([
      ...['33492.41', '0.00', '0.00'],
      ...times(5, '35167.51'),
    ]);
  });

  it("accrues the teacher's 15 August days at the new 350.00, and carries them into January", async () => {
    expect(pick(await report('HRS9920', { employee: TEACHER }), 'Accrued Pay')).toEqual([['5250.00']]);
    // 107 days earn 37,450.00, of which five payments have paid 27,270.85.
    expect(pick(await report('HRS3550', { employee: TEACHER, schoolYear: 2027 }), 'Fund/Yr', 'Accrued Pay')).toEqual([
      ['199/7', '10179.15'],
    ]);
  });

  it("charges the summer's pay to the old fiscal year's accounts, and the autumn's to the new", async () => {
    const yearsIn = async (fromPayDate: string, toPayDate: string) => [
      ...new Set(
        (await report('account-distribution', { fromPayDate, toPayDate })).map((row) => row['Account Code']!.at(-6)),
      ),
    ];
    expect(await yearsIn('2026-07-01', '2026-08-31')).toEqual(['6']);
    expect(await yearsIn('2026-09-01', '2027-01-31')).toEqual(['7']);
  });

  it("rolls each group's leave once, up to the maximum, and gives the leaver none", async () => {
    const leave = async (employee: string) =>
      pick(await report('HRS7350', { employee, leaveType: '01,08' }), 'Beg Bal', 'Earned', 'Used', 'End Bal').map(
        (row) => row.map(Number),
      );
    expect(await leave(JULY)).toEqual([
      [28, 2, 0, 30],
      [25, 5, 1, 29],
    ]);
    expect(await leave(AUGUST)).toEqual([
      [0, 5, 0, 5],
      [2, 5, 0, 7],
    ]);
    expect(await leave(TEACHER)).toEqual([
      [5, 5, 0, 10],
      [5, 5, 1, 9],
    ]);
    expect((await leave(LEAVER)).map(([, earned]) => earned)).toEqual([0, 0]);
  });

  it("keeps the old year's experience and leave in its service records, and then adds one year", async () => {
    const given = { employee: [TEACHER, JULY].join(), sort: 'E' };
    const records = await report('service-record', given);
    expect(pick(records, 'Yrs Experience', 'State Personal Used', 'State Personal Balance')).toEqual([
      ['19', '0.000', '5.000'],
      ['22', '0.000', '25.000'],
    ]);
    expect(pick(await report('HRS1100', given), 'Prof Yrs Total', 'Prof Yrs In District')).toEqual([
      ['20', '19'],
      ['23', '16'],
    ]);
  });

  it('leaves no contract and no accrual out of balance', async () => {
    expect([await report('HRS6050'), await report('HRS8350', { threshold: 1 })]).toEqual([[], []]);
  });

  it('shows each step as done', async () => {
    const steps = (await report('next-year-steps')).filter(({ Step }) =>
      /^(Move|Begin|Accrue|Make|Roll|Give|Add|Run)/.test(Step!),
    );
    expect(steps.filter(({ State }) => State !== 'Done')).toEqual([]);
    expect(pick(steps, 'Note').flat()).toContain('First paid on 07-24-2026: 1 moved, 0 to move.');
  });
});
