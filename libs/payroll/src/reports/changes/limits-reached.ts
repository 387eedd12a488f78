import { deductionCodes, deductionType } from '@pecan/district';
import { indexBy, plusDays, present } from '@pecan/kernel';
import { calendarYtd, negated, type Tally, total, type Totals, totalsOf, trsYtd } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { deductions, employees } from '@pecan/staff';
import { YearlyLimits } from '../../calculation/yearly-limits';
import { type Paycheck, paychecks } from '../../paycheck';
import type { Reached, Side } from './reasons';

function without(totals: Totals | undefined, checks: readonly Paycheck[]): Totals {
  if (checks.length === 0) return totals ?? {};
  const lines = Object.entries(totals ?? {}).map(([kind, amount]) => ({ kind: kind as keyof Totals, amount }));
  return totalsOf([...lines, ...checks.flatMap((check) => negated(check.lines))]);
}

/** By employee, the yearly limits that were reached once these paychecks, all of one payroll, were paid. */
export async function limitsReached(snapshot: Snapshot, sides: readonly Side[]): Promise<Map<string, Reached>> {
  if (!sides[0]) return new Map();
  const { payDate, periods } = sides[0].check;
  const employee = sides.map(({ check }) => check.employee);
  const byEmployee = (tallies: readonly Tally[]): Map<string, Tally> => indexBy(tallies, (tally) => tally.employee);
  const thisYear = byEmployee(await snapshot.find(calendarYtd, { year: periods.calendarYear, employee }));
  const lastYear = byEmployee(await snapshot.find(calendarYtd, { year: periods.calendarYear - 1, employee }));
  const trsYear = byEmployee(await snapshot.find(trsYtd, { year: periods.trsYear, employee }));
  const people = indexBy(await snapshot.find(employees, { employee }), (person) => person.employee);
  const plans = new Map(
    (await snapshot.find(deductionCodes)).flatMap(({ code, type, healthFsa }) => {
      const plan = healthFsa ? 'healthFsa' : deductionType(type).plan;
      // Dependent care goes on past its limit, and is taxed.
      return plan && plan !== 'dependentCare' ? [[code, plan] as const] : [];
    }),
  );
  const held = Map.groupBy(
    await snapshot.find(deductions, { employee, code: [...plans.keys()] }),
    (row) => row.employee,
  );

  const reachedBy = ({ check: { employee }, rates: { tax, trs } }: Side, later: readonly Paycheck[]): Reached => {
    const inYear = (year: 'calendarYear' | 'trsYear'): Paycheck[] =>
      later.filter((check) => check.periods[year] === periods[year]);
    const file = {
      employee: present(people.get(employee), `employee ${employee}`),
      calendarYtd: without(thisYear.get(employee)?.totals, inYear('calendarYear')),
      catchUpMustBeRoth:
        total(lastYear.get(employee)?.totals, 'socialSecurityWages') > (tax.rothCatchUpAbove ?? Infinity),
    };
    return {
      deductions: (held.get(employee) ?? [])
        .filter((row) => new YearlyLimits(file, tax).fit(1, present(plans.get(row.code), 'a plan'), row) === 0)
        .map(({ code }) => code),
      socialSecurity: total(file.calendarYtd, 'socialSecurityWages') >= tax.socialSecurityBase,
      // Pay goes past the cap only for those whom it does not bind.
      trs: total(without(trsYear.get(employee)?.totals, inYear('trsYear')), 'trsGross') === trs.salaryCap,
    };
  };

  // The totals take in later payrolls too. Those are read only for the few who have reached a limit by now.
  const few = sides.filter((side) => {
    const { deductions, socialSecurity, trs } = reachedBy(side, []);
    return deductions.length > 0 || socialSecurity || trs;
  });
  if (few.length === 0) return new Map();
  const since = { from: plusDays(payDate, 1), through: plusDays(payDate, 400) };
  const later = Map.groupBy(
    await snapshot.find(paychecks, { payDate: since, employee: few.map(({ check }) => check.employee) }),
    (check) => check.employee,
  );
  return new Map(few.map((side) => [side.check.employee, reachedBy(side, later.get(side.check.employee) ?? [])]));
}
