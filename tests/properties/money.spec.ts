import * as fc from 'fast-check';
import { balanceOf, debitLessCredit, netBy } from '../support/books';
import { cents, type Row, sum, type TestDistrict } from '../support/district';
import { districts, numberOf, paidDistrict, type Plan } from './random-district';
import { choices, steps, take } from './random-work';
import { holds } from './seeded';

const WITHHELD = ['Income Tax', 'Social Security', 'Medicare', 'TRS Deposit', 'TRS Care', 'Other Deductions'];
const CHARGES = ['TRS 373', 'PEEC', 'Grant Deposit', 'Grant Care', 'New Member', 'Pension Surcharge', 'Care Surcharge'];

async function expectContractsClosed(district: TestDistrict, { staff }: Plan) {
  const checks = await district.report('paychecks');
  const byEmployee = (column: string) =>
    netBy(
      checks,
      (row) => row['Emp Nbr'],
      (row) => cents(row[column]),
    );
  expect(byEmployee('Standard Gross')).toEqual(Object.fromEntries(staff.map((own, at) => [numberOf(at), own.salary])));
  expect(byEmployee('Accrued Pay')).toEqual({});
  expect(byEmployee('Accrued Benefits')).toEqual({});
  const accrued = (await district.report('general-journal')).filter((row) =>
    /-(2161|2211)\./.test(row['Account Code']!),
  );
  expect(netBy(accrued, (row) => row['Account Code'], debitLessCredit)).toEqual({});
}

describe('in any district', () => {
  it('every fund balances in every journal, and the books agree with the paychecks, whatever was done', () =>
    holds(fc.tuple(districts, steps(16)), 20, async ([plan, work]) => {
      const district = await paidDistrict(plan, 2);
      for (const step of work) await take(district, plan, step);

      const journal = await district.report('general-journal');
      const place = (row: Row) => [row.Date, row.Journal, row.Status, row['JV Nbr'], row.Fund].join(' ');
      expect(netBy(journal, place, debitLessCredit)).toEqual({});
      expect(balanceOf(journal, /-(126|217)\d\./)).toBe(0);

      const checks = await district.report('paychecks');
      for (const check of checks) expect(sum([check], 'Net', ...WITHHELD)).toBe(cents(check.Gross));
      const paidToVendors = sum(await district.report('liabilities'), 'Paid');
      expect(balanceOf(journal, /-1110\./) + sum(checks, 'Net') + paidToVendors).toBe(0);
      // A variance or a zeroing accrues with no paycheck, so the accruals are taken from the school YTD.
      const accrued = sum(await district.report('HRS3050'), 'Accrued Pay');
      expect(balanceOf(journal, /-61[12]9\./)).toBe(sum(checks, 'Gross') + accrued);
      expect(balanceOf(journal, /-2161\./) + accrued).toBe(0);
      expect(sum(await district.report('HRS3000'), 'Net')).toBe(sum(checks, 'Net'));
      const months = await district.report('trs-months');
      const owedToTrs = sum(months, 'TRS Deposit', 'TRS Care', 'Employer TRS Care', ...CHARGES);
      expect(balanceOf(journal, /-2155\./) + owedToTrs).toBe(0);
      expect((await district.report('reconciliation-items')).filter((row) => row.Status === 'Differs')).toEqual([]);
    }));

  it('a contract is paid to the cent, and its accruals end at zero in every account', () =>
    holds(districts, 25, async (plan) => expectContractsClosed(await paidDistrict(plan), plan)));

  it('that stays so when its accounts change in mid-year', () =>
    holds(fc.tuple(districts, choices), 10, async ([plan, choice]) => {
      const district = await paidDistrict(plan, 2);
      await take(district, plan, { kind: 'new accounts', choice });
      while (await take(district, plan, { kind: 'run', choice: 0 }));
      await expectContractsClosed(district, plan);
    }));

  it('that stays so when any checks are voided, and reissued or recalculated', () =>
    holds(
      fc.tuple(districts, fc.array(fc.tuple(choices, fc.boolean()), { minLength: 1, maxLength: 3 })),
      15,
      async ([plan, picks]) => {
        const district = await paidDistrict(plan);
        for (const [choice, recalculate] of picks) {
          expect(await take(district, plan, { kind: 'void', choice })).toBeDefined();
          expect(await take(district, plan, { kind: recalculate ? 'recalculate' : 'reissue', choice })).toBeDefined();
        }
        await expectContractsClosed(district, plan);
      },
    ));
});
