import { everything } from '../../support/books';
import { refusalOf } from '../../support/district';
import { explainAll, inputOf } from '../../support/explained';
import { codeFor, deduction, duty, FEBRUARY, hourly, JANUARY, SmallDistrict } from '../../support/small-district';

const WHO = { frequency: 6, payDate: JANUARY, employee: 1, reason: 'Missed hours' };

/** A member at 20 an hour, who has had January's check for 100 hours. */
async function paidDriver() {
  const hours = [{ 'Job Code': 'BUS', 'Regular Units': 100 }];
  const district = await SmallDistrict.of({
    jobs: [hourly(20)],
    deductions: [deduction('CU', 50)],
    'hours-transmittals': hours,
  });
  await district.pay(JANUARY);
  const issue = (given: object) => district.ledger.do('payroll issue', { ...WHO, ...given });
  return { district, ledger: district.ledger, issue };
}

describe('an issued check', () => {
  it('pays missed hours beside the regular check, with no deductions, in the same TRS month', async () => {
    const { district, ledger, issue } = await paidDriver();
    const { commit } = await issue({ job: 'BUS', units: 10 });
    // TRS takes 16.50 and 1.30, Medicare 2.90, and income tax is 22% of 183.50.
    expect((await ledger.report('paychecks'))[1]).toMatchObject({
      ...{ Type: 'Issued', 'Adj Nbr': '1', 'Ck Nbr': '000002', Gross: '200.00' },
      ...{ 'Income Tax': '40.37', 'Other Deductions': '0.00', Net: '138.93' },
    });
    expect(await district.trsMonths()).toMatchObject([{ 'TRS Gross': '2200.00', PEEC: '44.00' }]);
    const [, issued] = await explainAll(ledger);
    expect(inputOf(issued!.amounts['unitPay.BUS'], 'Regular Units')).toMatchObject({
      source: 'Typed for the issued check',
      commit,
    });
  });

  it('leaves waiting transmittals to the supplemental run', async () => {
    const { district, issue } = await paidDriver();
    await district.import({ 'extra-duty-transmittals': [{ 'Pay Date': JANUARY, 'Emp Nbr': 1, ...duty('U', 75) }] });
    expect((await issue({ reimbursement: 30, deductionCode: codeFor('CU'), refund: 50 })).summary).toMatch(
      /net 80.00$/,
    );
    expect((await district.pay(JANUARY, { supplemental: true })).check).toMatchObject({
      Gross: '75.00',
      'Adj Nbr': '2',
    });
  });

  it('reaches someone who has left', async () => {
    const { district, issue } = await paidDriver();
    await district.import({ employees: [{ 'Emp Nbr': 1, 'Pay Status': 'Inactive' }] });
    expect((await issue({ reimbursement: 30 })).summary).toMatch(/net 30.00$/);
  });

  it('can be voided, reissued, moved and undone like any other', async () => {
    const { ledger, issue } = await paidDriver();
    const before = await everything(ledger);
    const { commit } = await issue({ dutyCode: 'U', extraDuty: 100, incomeTax: 'none' });
    for (const recalculate of [false, true]) {
      const { adjNbr } = (await ledger.report('paychecks')).map((row) => ({ adjNbr: row['Adj Nbr'] })).at(-1)!;
      await ledger.do('payroll void', { ...WHO, adjNbr });
      expect((await ledger.do('payroll reissue', { ...WHO, recalculate })).summary).toMatch(/net 89.65$/);
    }
    await ledger.do('payroll move', { frequency: 6, payDate: JANUARY, trsMonth: '2026-02', reason: 'A test' });
    expect(await ledger.report('trs-months')).toMatchObject([{ 'TRS Month': '2026-02', 'TRS Gross': '2100.00' }]);
    await ledger.undo(commit, { cascade: true });
    expect(await everything(ledger)).toEqual(before);
  });

  it.each([
    [{}, 'INVALID_INPUT'],
    [{ units: 5 }, 'INVALID_INPUT'],
    [{ job: 'TCHR', units: 5 }, 'INVALID_INPUT'],
    [{ dutyCode: 'ZZ', extraDuty: 5 }, 'INVALID_INPUT'],
    [{ deductionCode: codeFor('UD'), refund: 5 }, 'INVALID_INPUT'],
    [{ allowance: 5, account: '199-11-6119.00-009-611000' }, 'INVALID_INPUT'],
    [{ allowance: 5, employee: 9 }, 'UNKNOWN_EMPLOYEE'],
    [{ allowance: 5, payDate: FEBRUARY }, 'NOT_POSTED'],
  ])('refuses %j', async (given, code) => {
    expect((await refusalOf((await paidDriver()).issue(given))).code).toBe(code);
  });
});
