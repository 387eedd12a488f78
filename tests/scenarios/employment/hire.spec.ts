import { refusalOf } from '../../support/district';
import { explainAll } from '../../support/explained';
import { GENERAL, SCHOOL_YEAR, TITLE_I } from '../../support/small-district';
import { codeOf, DEC, JAN, office, WREN } from './office';

describe('staff hire', () => {
  it('prorates a late start, accrues it from its first day, and pays it to the cent', async () => {
    const { hire, gross, books, ledger, district } = await office([]);
    // 98 workdays from January 5, at 300.00, over January to August
    expect((await hire({ accrualCode: 'A' })).summary).toBe(
      'Hire of employee 000001 for job TCHR from 01-05-2026: 98 days at 300.000 are 29,400.00, in 8 payments of 3,675.00',
    );
    expect(await gross(DEC, JAN)).toEqual([undefined, '3675.00']);
    // 18 workdays to January 28
    expect(await books()).toMatchObject({ expense: 5400, accrued: -1725 });
    // 33,960 x 98 / 187 = 17,797.22, and an eighth of that
    expect(await district.trsMonths()).toMatchObject([{ 'State Minimum': '2224.65' }]);
    await explainAll(ledger);
    expect(await gross(...SCHOOL_YEAR.slice(5))).toEqual(Array(7).fill('3675.00'));
    expect(await books()).toEqual({ expense: 29400, accrued: 0, benefits: 0 });
  });

  it('is one commit with its accounts and deposit, which one undo takes back', async () => {
    const { hire, ledger, district } = await office([]);
    const bank = { routingNbr: '111000025', accountNbr: '700111222333', ssn: '900-11-2222' };
    const hired = await hire({ ...bank, accounts: `${GENERAL}=40,${TITLE_I}=60` });
    expect(JSON.stringify(hired)).not.toMatch(/700111222333|900112222/);
    expect(await ledger.report('HRS6150')).toMatchObject([{ 'Account Code': TITLE_I, 'Primary Campus': '001' }]);
    const paid = await district.pay(JAN);
    expect(paid.check).toMatchObject({ 'Paid By': 'Deposit' });
    await ledger.undo(paid.commit);
    await ledger.undo(hired.commit);
    expect(await ledger.report('HRS6150')).toEqual([]);
  });

  it('takes pay from each kind of table', async () => {
    const { hire } = await office([]);
    const payOf = async (given: object) =>
      (await hire({ beginDate: '2025-08-11', dryRun: true, ...given })).summary.split('2025')[1];
    expect(await payOf({ step: 1 })).toBe(': 59,840.00, in 12 payments of 4,986.67');
    expect(await payOf({ daysEmployed: 207, percentAssigned: 50 })).toContain('31,050.00'); // 300 x 207 / 2
    expect(await payOf({ salaryConcept: 'Midpoint', grade: 'M', percentOfMidpoint: 90 })).toContain('42,075.00'); // 225 x 187
    expect(await payOf({ job: 'CLRK', salaryConcept: 'hourly', grade: 'B', step: 1 })).toContain('25,946.25'); // 18.50 x 7.5 x 187
    expect(await payOf({ job: 'BUS', payType: 3, grade: 'B', step: 1 })).toBe(' at 18.50 an hour');
  });

  it("follows the district's options for numbers and capitals", async () => {
    const options = { 'Next Available Employee Number': 1, 'Set Demo Alpha Fields to Uppercase': 'Y' };
    const { hire, ledger, district } = await office([{}, {}], options);
    expect((await hire()).details.employee).toBe('000003');
    expect(await ledger.report('HRS6150', { employee: 3 })).toMatchObject([{ 'Employee Name': 'VILLAREAL, INES' }]);
    await district.import({ district: [{ Option: 'Auto Assign Employee Number', Value: 'N' }] });
    expect((await refusalOf(hire())).problems).toMatchObject([{ place: 'Emp Nbr' }]);
  });

  it('refuses what it cannot work out, and someone who is on file', async () => {
    const { hire, ledger } = await office({ employee: { SSN: '900112222' } });
    expect((await refusalOf(hire({ ssn: '900-11-2222' }))).message).toMatch(/000001 has this SSN.*staff rehire/);
    for (const [given, code] of [
      [{ employee: WREN }, 'ALREADY_ON_FILE'],
      [{ step: 9 }, 'NO_SALARY_ROW'],
      [{ calendar: undefined, daysEmployed: 187 }, 'NO_CALENDAR'],
      [{ calendar: 'XX' }, 'NO_CALENDAR'],
      [{ beginDate: '2026-08-10' }, 'NO_WORKDAYS'],
      [{ beginDate: '2026-09-10' }, 'INVALID_INPUT'],
      [
        { beginDate: '2026-08-10', schoolYear: 2027, calendar: undefined, daysEmployed: 187, annualSalary: 60000 },
        'NO_STATE_SCHEDULE',
      ],
      [{ payoffDate: '2027-06-25' }, 'NO_PAYMENT_LEFT'],
      [{ routingNbr: '111000025' }, 'INVALID_INPUT'],
      [{ accounts: `${GENERAL}=40` }, 'IMPORT_REFUSED'],
    ] as const) {
      expect([given, await codeOf(hire(given))]).toEqual([given, code]);
    }
    expect(await ledger.report('HRS6150')).toHaveLength(1);
  });
});
