import { distinct, invalidInput } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { leaveToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { distributions, jobs } from '@pecan/staff';
import type { Setting } from '../calculation/inputs';
import type { LeaveFile, LeaveTables, Substitution } from '../calculation/leave-inputs';
import { payrolls } from '../payroll';
import { NONE, type OfEmployee, type StaffLoader } from './staff-loader';

export async function loadLeaveTables(snapshot: Snapshot): Promise<LeaveTables> {
  return {
    leaveTypes: await Lookup.load(snapshot, leave.leaveTypes),
    dockTiers: await Lookup.load(snapshot, leave.dockTiers),
    substituteRates: await Lookup.load(snapshot, leave.substituteRates),
  };
}

/** Balances are read only for those who need them. */
export async function loadLeaveFiles(
  loader: StaffLoader,
  staff: readonly string[],
  setting: Setting,
): Promise<(employee: string) => LeaveFile> {
  const { run, increments, periods } = setting;
  const { payDate } = setting.payDate;
  if (increments) await refuseIncrements(loader.snapshots.totals, setting);
  const regular = run === 'regular' ? loader.named : NONE;
  const leaveOf = await loader.load(leave.leaveTransmittals, { payDate }, regular);
  const refundsOf = await loader.load(leave.absenceRefunds, { payDate }, regular);
  const compTimeOf = await loader.load(leave.compTimeTransmittals, { payDate }, regular);
  const payoutsOf = await loader.load(leave.leavePayouts, { payDate }, regular);
  const coverOf = await loader.load(leave.substituteTransmittals, { payDate }, regular);

  const having = (...entries: readonly OfEmployee<unknown>[]): string[] =>
    staff.filter((employee) => entries.some((of) => of(employee).length > 0));
  const moved = increments ? staff : having(leaveOf, refundsOf, compTimeOf, payoutsOf);
  const balancesOf = await loader.load(leave.leaveBalances, {}, moved);
  const toDateOf = await loader.load(leaveToDate, {}, moved);
  const tiersOf = await loader.load(leave.tiersToDate, { year: periods.schoolYear }, having(leaveOf));
  const givenOf = await loader.load(leave.incrementsGiven, { payDate }, increments ? loader.named : NONE);
  const refunded = having(refundsOf);
  const leaveDate = distinct(refunded.flatMap(refundsOf).map((refund) => refund.leaveDate));
  const absencesOf = await loader.load(leave.absences, { leaveDate }, refunded);
  const substitutionsOf = await loadSubstitutions(loader, having(coverOf).flatMap(coverOf), setting);

  return (employee) => ({
    leaveBalances: balancesOf(employee),
    leaveToDate: toDateOf(employee),
    tiersToDate: tiersOf(employee),
    incrementsGiven: givenOf(employee),
    absences: absencesOf(employee),
    leave: leaveOf(employee),
    absenceRefunds: refundsOf(employee),
    compTime: compTimeOf(employee),
    leavePayouts: payoutsOf(employee),
    substitutions: substitutionsOf(employee),
  });
}

/** The absent employees may be of any frequency. */
async function loadSubstitutions(
  loader: StaffLoader,
  entries: readonly leave.SubstituteTransmittal[],
  { periods: { schoolYear } }: Setting,
): Promise<OfEmployee<Substitution>> {
  const charged = distinct(entries.flatMap((entry) => (entry.chargeAbsent ? entry.absent : [])));
  const years = { schoolYear: [schoolYear - 1, schoolYear, schoolYear + 1] };
  const jobsOf = await loader.load(jobs, years, charged);
  const distributionsOf = await loader.load(distributions, years, charged);
  const substitutions = entries.map((entry): Substitution => {
    const held = entry.chargeAbsent ? jobsOf(entry.absent) : NONE;
    const job = held.findLast(({ primary, beginDate }) => primary && beginDate <= entry.leaveDate);
    const own = distributionsOf(entry.absent).find((row) => row.job === job?.job && row.schoolYear === job.schoolYear);
    return { entry, distribution: own };
  });
  const groups = Map.groupBy(substitutions, ({ entry }) => entry.employee);
  return (employee) => groups.get(employee) ?? NONE;
}

async function refuseIncrements(snapshot: Snapshot, setting: Setting): Promise<void> {
  const { frequency, payDate } = setting.payDate;
  const codes = setting.increments?.map(({ code }) => code) ?? [];
  const fault =
    (setting.run !== 'regular' && 'Only a regular run increments leave. Leave this out, or use leave adjust.') ||
    (distinct(codes).length < codes.length && 'A leave type is listed twice. Keep one.');
  if (fault) throw invalidInput([{ place: 'Increment Leave', message: fault }]);
  // A payroll that is posted can still be corrected and completed after its type has become inactive.
  const begun = (await snapshot.find(payrolls, { payDate, frequency })).flatMap((run) => run.increments ?? []);
  for (const code of codes) {
    const type = setting.tables.leaveTypes.get(code);
    if (!type) throw leave.unknownLeaveType(code);
    if (type.status === 'Inactive' && !begun.some((other) => other.code === code)) throw leave.inactiveLeaveType(type);
  }
}
