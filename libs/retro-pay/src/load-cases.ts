import { districtOptions } from '@pecan/district';
import { distinct, indexBy, present } from '@pecan/kernel';
import { type Payroll, payrolls, type RetroPayment, retroPayments } from '@pecan/payroll';
import { contractsToDate, dutiesToDate, type Totals } from '@pecan/postings';
import { keyText, type Snapshot, type Where } from '@pecan/read-store';
import { Lookup, OPTIONS } from '@pecan/records';
import { type Distribution, distributions, type Employee, type Job, StaffSelection } from '@pecan/staff';
import { isOfDuty, type Source } from './differences/difference';
import type { Reckoning } from './differences/history';
import { loadChanged, loadHistories } from './differences/load-histories';
import { Terms } from './differences/terms';
import type { RetroParameters } from './parameters';
import { loadOffers } from './raises/offers';
import { NO_RAISES, type Raises, raisesAmong } from './raises/raises';
import { loadSelection } from './selection';
import { type Dates, loadDates, loadSetting, type Setting } from './setting';

/** All that retro pay knows of one selected employee whose rates change or have changed, or who has had some. */
export interface Case extends Reckoning, Raises {
  readonly employee: string;
  readonly person: Employee;
  readonly setting: Setting;
  readonly dates: Dates;
  /** With the raises. */
  readonly now: Terms;
  readonly distributions: Lookup<Distribution>;
  /** Whatever pay dates and jobs they are for. */
  readonly earlierPayments: readonly RetroPayment[];
  paidOf(source: Source): Totals | undefined;
  primaryJobIn(schoolYear: number): Job | undefined;
}

async function loadPaid(
  snapshot: Snapshot,
  where: Where,
): Promise<(employee: string, source: Source) => Totals | undefined> {
  const contracts = indexBy(await snapshot.find(contractsToDate, where), (sum) => keyText(contractsToDate.keyOf(sum)));
  const duties = indexBy(await snapshot.find(dutiesToDate, where), (sum) => keyText(dutiesToDate.keyOf(sum)));
  return (employee, item) =>
    (isOfDuty(item) ? duties : contracts).get(keyText([item.schoolYear, employee, item.source]))?.totals;
}

/** The payrolls from the First Pay Date on. A supplemental one pays nothing that goes by a rate. */
export async function loadRuns(snapshot: Snapshot, parameters: RetroParameters): Promise<Payroll[]> {
  const { schoolYear = 0 } = (await snapshot.get(districtOptions, OPTIONS)) ?? {};
  const posted = await snapshot.find(payrolls);
  const from = parameters.firstPayDate ?? posted.find((run) => run.periods.schoolYear >= schoolYear)?.payDate;
  return posted.filter((run) => from !== undefined && run.payDate >= from && run.run !== 'supplemental');
}

/** By employee number. */
export async function loadCases(snapshot: Snapshot, parameters: RetroParameters): Promise<Case[]> {
  if (!(await snapshot.get(districtOptions, OPTIONS))) return [];
  const setting = await loadSetting(snapshot, parameters);
  const { employee: named, newRates } = parameters;
  const { schoolYear } = setting.district;
  const staff = (await StaffSelection.ofEmployees(snapshot, named, 'E')).everyone();
  const runs = await loadRuns(snapshot, parameters);
  const from = parameters.firstPayDate ?? runs[0]?.payDate;
  // A contract may be paid from the July before its school year to the summer after.
  const paidYears = [...runs.map(({ periods }) => periods.schoolYear), schoolYear];
  const years = distinct(paidYears.flatMap((year) => [year - 1, year, year + 1]));
  const onFile = await Terms.load(snapshot, years, named);
  const isSelected = await loadSelection(snapshot, parameters, onFile);
  const selected = indexBy(
    staff.filter(({ person }) => isSelected.anyOf(person)),
    ({ employee }) => employee,
  );
  const dates = await loadDates(snapshot, parameters);
  const paidOf = await loadPaid(snapshot, { year: years, employee: named });
  const { raises, passedOver } =
    newRates === 'On File'
      ? NO_RAISES
      : raisesAmong(await loadOffers(snapshot, schoolYear, newRates === 'Forecast'), {
          ...{ onFile, dates, paidOf },
          isSelected: (person, source) => selected.has(person.employee) && isSelected.item(person, source),
        });
  const now = onFile.with(
    raises.flatMap(({ job }) => job?.raised ?? []),
    raises.flatMap(({ duty }) => duty?.raised ?? []),
  );

  const past = { snapshot, runs, years, now };
  const raisesOf = Map.groupBy(raises, ({ holder }) => holder.person.employee);
  const passedOverOf = Map.groupBy(passedOver, ({ employee }) => employee);
  const payments = Map.groupBy(await snapshot.find(retroPayments, { employee: named }), (payment) => payment.employee);
  const changed = new Set(await loadChanged(past, named));
  const people = [...selected.values()].filter(({ employee }) =>
    [changed, payments, raisesOf, passedOverOf].some((those) => those.has(employee)),
  );
  if (people.length === 0) return [];

  const employee = people.map((one) => one.employee);
  const histories = await loadHistories(past, employee);
  const shares = await Lookup.load(snapshot, distributions, { schoolYear: years, employee });
  return people.map(({ person, employee }) => {
    const earlierPayments = payments.get(employee) ?? [];
    const given = earlierPayments.flatMap(({ items }) =>
      items.filter(({ paidOn }) => from !== undefined && paidOn >= from),
    );
    const paid: Case['paidOf'] = (source) => paidOf(employee, source);
    const reckoning = present(histories.get(employee), 'a history').reckon(given, paid);
    return {
      ...reckoning,
      ...{ employee, person, setting, now, distributions: shares, earlierPayments, paidOf: paid },
      ...{ raises: raisesOf.get(employee) ?? [], passedOver: passedOverOf.get(employee) ?? [] },
      differences: reckoning.differences.filter((item) => isSelected.item(person, item)),
      primaryJobIn: (year) => now.jobsOf(employee).findLast((job) => job.primary && job.schoolYear <= year),
      dates: dates.get(person.frequency) ?? {},
    };
  });
}
