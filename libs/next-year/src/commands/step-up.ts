import { SalaryTables } from '@pecan/employment';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  counted,
  defaulted,
  exact,
  indexBy,
  type Notice,
  optional,
  printedSchoolYear,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { groupFilter, groupInWords } from '@pecan/mass-updates';
import { plannedOf, steppedUp, withPlan } from '@pecan/plan';
import { occupants, positions } from '@pecan/positions';
import { keyText, type Snapshot } from '@pecan/read-store';
import { changedFields, Lookup } from '@pecan/records';
import { type Employee, employeeNumber, isSalaried, type Job, jobs, refuseUnknownStaff } from '@pecan/staff';
import { loadStaffDrift } from '../drift/staff-drift';
import { loadPlannedGroup } from '../planned-group';

class StepUp extends taking({
  ...groupFilter,
  except: optional('Except', types.listOf(employeeNumber), 'employees who keep their steps'),
  payStep: defaulted('Pay Step', types.yesNo, true, "go up a step of the district's schedule"),
  stateStep: defaulted('State Step', types.yesNo, true, "go up a step of the state's"),
}) {}

const keyOf = ({ employee, job = '' }: { employee: string; job?: string }): string => keyText([employee, job]);

/** The jobs whose occupant is not Increase Eligible. */
async function notIncreaseEligible(snapshot: Snapshot, schoolYear: number): Promise<Set<string>> {
  const held = await Lookup.load(snapshot, positions, { schoolYear });
  const marked = (await snapshot.find(occupants, { schoolYear })).filter(
    (row) => !row.increaseEligible && !row.vacated,
  );
  return new Set(marked.map(({ employee, position }) => keyOf({ employee, job: held.get(schoolYear, position)?.job })));
}

function repriced(job: Job, person: Employee, tables: SalaryTables, notices: Notice[]): Job {
  const { annualSalary, rate } = tables.dueTo(job, person) ?? {};
  const stateMinimum = tables.stateMinimumOf(job, person) ?? job.stateMinimum;
  const [offered, own] = isSalaried(job) ? [annualSalary, job.annualSalary] : [rate, job.rate];
  if (offered !== undefined && !exact(offered).lessThan(own ?? 0))
    return { ...job, stateMinimum, ...(isSalaried(job) ? { annualSalary } : { rate }) };
  if (offered !== undefined)
    notices.push(
      warning(
        'ABOVE_SCHEDULE',
        `Job ${job.job} is paid more than its table gives, and keeps its pay. Use mass salaries to lower it.`,
        job.employee,
      ),
    );
  return { ...job, stateMinimum };
}

export const stepUpCommand = (importer: Importer): CommandDefinition<StepUp> =>
  asImport(importer, {
    name: 'next-year step-up',
    description: 'In the plan, put those who earned a year of service up a step, and price their jobs from its tables',
    input: StepUp,
    needs: 'change staff',
    async draft(command, { snapshot: whole, pass }) {
      const snapshot = pass.narrow(whole, 'change staff');
      await refuseUnknownStaff(snapshot, { employee: command.except });
      const { year, members } = await loadPlannedGroup(snapshot, command);
      const tables = await SalaryTables.load(withPlan(snapshot));
      const current = await Lookup.load(snapshot, jobs, { schoolYear: year - 1 });
      const heldBack = await notIncreaseEligible(snapshot, year - 1);
      // Pay that is priced here counts as edited, so a raise since the start must be taken in first.
      const drift = await loadStaffDrift(
        snapshot,
        year,
        members.map(({ person }) => person),
      );
      const fresh = indexBy(
        drift.jobs.flatMap(({ followed }) => followed ?? []),
        keyOf,
      );
      const notices: Notice[] = [];
      let raised = 0;
      const changed = members.flatMap(({ person, picked }) =>
        picked.flatMap((planned) => {
          const job = { ...(fresh.get(keyOf(planned)) ?? planned), primary: planned.primary };
          const now = current.get(year - 1, job.employee, job.job);
          const stepping = {
            tables,
            notices,
            stateStep: command.stateStep,
            payStep: command.payStep && !heldBack.has(keyOf(job)),
          };
          const isWanted = now && !command.except?.includes(job.employee);
          const placed = isWanted ? steppedUp(job, { person, job: now }, stepping) : job;
          if (changedFields(job, placed).length > 0) raised++;
          const next = repriced(placed, person, tables, notices);
          return changedFields(planned, next).length > 0 ? next : [];
        }),
      );
      return {
        files: [new Rows().putAll(plannedOf(jobs), changed)],
        summary: `Plan for ${printedSchoolYear(year)}: ${counted(raised, 'job')} stepped up, ${counted(changed.length, 'job')} changed in all (${groupInWords(command)})`,
        unchanged: 'Nobody in this group has a step to go up, or a new price',
        notices,
      };
    },
  });
