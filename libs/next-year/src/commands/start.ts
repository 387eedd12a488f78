import { accounts, loadDistrict } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  counted,
  defaulted,
  indexBy,
  invalidInput,
  type Notice,
  optional,
  printedSchoolYear,
  Refusal,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { groupFilter, loadGroup } from '@pecan/mass-updates';
import {
  CarryOver,
  hasEnded,
  loadTimelines,
  plannedOf,
  plannedYear,
  planOptions,
  sharesNextYear,
  withPlan,
  type Working,
} from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { distributions, extraDuties, isLeaving, jobs, placeOfEmployee } from '@pecan/staff';
import { accountsFor, newAmong, planTables } from '../start/tables';

export const includeTerminated = defaulted('Include Terminated', types.yesNo, false, 'those with a Termination Date');

class StartPlan extends taking({
  schoolYear: optional('School Year', types.year, "blank is the one after the district's"),
  ...groupFilter,
  includeTerminated,
  bringBack: defaulted('Bring Back', types.yesNo, false, 'those who were taken out of the plan'),
}) {}

async function yearToPlan(snapshot: Snapshot, asked?: number): Promise<number> {
  const [{ schoolYear }, planned] = [await loadDistrict(snapshot), await plannedYear(snapshot)];
  const year = asked ?? schoolYear + 1;
  if (year !== schoolYear + 1 && year !== planned) {
    const message = `The district is in ${printedSchoolYear(schoolYear)}. Give ${schoolYear + 1}, or leave it blank.`;
    throw invalidInput([{ place: 'School Year', message }]);
  }
  if (year === planned || (await snapshot.find(plannedOf(jobs), { schoolYear: planned }, { limit: 1 })).length === 0)
    return year;
  throw new Refusal(
    'PLAN_NOT_MOVED',
    `The plan for ${printedSchoolYear(planned)} still has jobs. Use next-year move-staff or next-year drop first. To add to that plan, give School Year ${planned}.`,
  );
}

/** Those of the group who have no job in the new year yet, with the jobs that they will keep. */
async function returning(
  snapshot: Snapshot,
  command: StartPlan,
  year: number,
): Promise<{ wanted: Working[]; everyone: Working[]; notices: Notice[] }> {
  const picked = new Set((await loadGroup(snapshot, command, year - 1)).map(({ person }) => person.employee));
  const placed = new Set((await withPlan(snapshot).find(jobs, { schoolYear: year })).map(({ employee }) => employee));
  const everyone = (await loadGroup(snapshot, {}, year - 1)).flatMap(({ person, jobs: own }) =>
    own.map((job) => ({ person, job })),
  );
  const staying = everyone.filter(
    ({ person, job }) =>
      picked.has(person.employee) &&
      !placed.has(person.employee) &&
      (isLeaving(person) ? command.includeTerminated : !hasEnded(job)),
  );
  const lives = command.bringBack
    ? []
    : (await loadTimelines(snapshot, plannedOf(jobs), { schoolYear: year })).values();
  const once = new Set([...lives].map(({ versions }) => versions[0]?.document?.employee));
  const people = [...Map.groupBy(staying, ({ person }) => person.employee)];
  const dropped = people.filter(([employee]) => once.has(employee)).length;
  const wanted = people
    .filter(([employee]) => !once.has(employee))
    .flatMap(([, own]) =>
      own.some(({ job }) => job.primary)
        ? own
        : own.map((held, at) => ({ ...held, job: { ...held.job, primary: at === 0 } })),
    );
  const stayOut = `${counted(dropped, 'employee was', 'employees were')} taken out of the plan. To add them again, give Bring Back.`;
  return { wanted, everyone, notices: dropped > 0 ? [warning('DROPPED_STAY_OUT', stayOut)] : [] };
}

async function planStaff(
  ahead: Snapshot,
  schoolYear: number,
  wanted: readonly Working[],
  carry: CarryOver,
): Promise<Rows> {
  const [rows, lastYear] = [new Rows(), { schoolYear: schoolYear - 1 }];
  const shares = await Lookup.load(ahead, distributions, lastYear);
  const charged = wanted.flatMap((working) => {
    const place = placeOfEmployee(working.person);
    const held = shares.get(...jobs.keyOf(working.job));
    rows.put(plannedOf(jobs), carry.job(working), place);
    if (!held) return [];
    const next = sharesNextYear(held.rows);
    rows.put(plannedOf(distributions), { ...held, schoolYear, rows: next }, place);
    return next;
  });
  const people = indexBy(wanted, ({ job }) => job.employee);
  const duties = (await ahead.find(extraDuties, lastYear)).flatMap((duty) => {
    const person = people.get(duty.employee)?.person;
    return person ? carry.duty(duty, person.frequency) : [];
  });
  return rows
    .putAll(plannedOf(accounts), await accountsFor(ahead, [...charged, ...duties]))
    .putAll(plannedOf(extraDuties), await newAmong(ahead, extraDuties, duties));
}

export const startCommand = (importer: Importer): CommandDefinition<StartPlan> =>
  asImport(importer, {
    name: 'next-year start',
    description: "Start next year's plan from this year's tables and staff, or add those who are not in it yet",
    input: StartPlan,
    needs: 'change tables',
    async draft(command, { snapshot, pass }) {
      await pass.require('change staff', [{}]);
      const schoolYear = await yearToPlan(snapshot, command.schoolYear);
      const ahead = withPlan(snapshot);
      const tables = await planTables(ahead, schoolYear);
      const { wanted, everyone, notices } = await returning(snapshot, command, schoolYear);
      const carry = new CarryOver(everyone, tables);
      const staff = await planStaff(ahead, schoolYear, wanted, carry);
      const people = new Set(wanted.map(({ job }) => job.employee));
      const name = printedSchoolYear(schoolYear);
      const draftDates = warning(
        'DATES_CARRIED_OVER',
        `The dates of ${name} are this year's, a year on. Holidays move, so check the planned calendars and pay dates.`,
      );
      return {
        files: [new Rows().put(planOptions, { schoolYear }), tables.rows, staff],
        summary: `Plan for ${name}: ${counted(people.size, 'employee')} added, with ${counted(wanted.length, 'job')}`,
        unchanged: `The plan for ${name} has all these tables and staff already`,
        notices: [
          ...(tables.rows.isEmpty ? [] : [draftDates]),
          ...tables.notices,
          ...notices,
          ...wanted.flatMap((working) => carry.notices(working, 'planned-jobs')),
        ],
      };
    },
  });
