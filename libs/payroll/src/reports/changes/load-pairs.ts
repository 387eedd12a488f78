import { distinct, indexBy, type IsoDate, present } from '@pecan/kernel';
import { total, totalsOf } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { lastOfTheirLine, paychecks } from '../../paycheck';
import type { Payroll, PayrollKey } from '../../payroll';
import { hoursTransmittals } from '../../transmittals';
import type { Pair } from './compare-paychecks';
import { limitsReached } from './limits-reached';
import { loadOrders } from './load-orders';
import type { Side } from './reasons';

export type EmployeePair = Omit<Pair, 'person'> & PayrollKey & { readonly employee: string };

/** Equal rates become one object, so that a comparison sees at once that none changed. */
function ratesByCommit(runs: readonly Payroll[]): Map<number, Rates> {
  const one = indexBy(runs, ({ rates }) => JSON.stringify(rates));
  return new Map(runs.map(({ commit, rates }) => [commit, one.get(JSON.stringify(rates))?.rates ?? rates]));
}

/** Everyone with a regular paycheck in that payroll or in the one before it. `runs` are the frequency's regular ones. */
export async function loadPairs(
  snapshot: Snapshot,
  { frequency, payDate }: PayrollKey,
  runs: readonly Payroll[],
  named: readonly string[] | undefined,
): Promise<EmployeePair[]> {
  const lastPayDate = runs.findLast((run) => run.payDate < payDate)?.payDate;
  const rates = ratesByCommit(runs.filter((run) => run.payDate === payDate || run.payDate === lastPayDate));
  // An employee whose paycheck is void is there, with no side.
  const sidesOn = async (date: IsoDate | undefined): Promise<Map<string, Side | undefined>> => {
    const found = date ? await snapshot.find(paychecks, { payDate: date, frequency, employee: named }) : [];
    const regular = found.filter(({ run }) => run === 'regular');
    return new Map(
      [...Map.groupBy(regular, (check) => check.employee)].map(([employee, history]) => {
        const [check] = lastOfTheirLine(history, 'standing');
        if (!check) return [employee, undefined];
        const own = present(rates.get(check.calculatedIn), "the paycheck's payroll");
        return [employee, { check, totals: totalsOf(check.lines), rates: own }];
      }),
    );
  };
  const [before, after] = [await sidesOn(lastPayDate), await sidesOn(payDate)];
  const everyone = distinct([...before.keys(), ...after.keys()]);

  const differing = everyone.filter((employee) => {
    const [last, now] = [before.get(employee), after.get(employee)];
    return last && now && total(last.totals, 'net') !== total(now.totals, 'net');
  });
  for (const sides of [before, after]) {
    const asked = differing.flatMap((employee) => sides.get(employee) ?? []);
    const [reached, orders] = [await limitsReached(snapshot, asked), await loadOrders(snapshot, asked)];
    for (const side of asked) {
      const { employee } = side.check;
      sides.set(employee, { ...side, reached: reached.get(employee), orders: orders.get(employee) });
    }
  }

  const hours = await snapshot.find(hoursTransmittals, { payDate, employee: named });
  const withHours = new Set(hours.map(({ employee }) => employee));
  return everyone.map((employee) => {
    const [last, now] = [before.get(employee), after.get(employee)];
    const isVoid = (last ? after : before).has(employee) && !(last && now);
    return { employee, frequency, payDate, lastPayDate, last, now, isVoid, hasHours: withHours.has(employee) };
  });
}
