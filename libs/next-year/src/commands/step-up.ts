import { SalaryTables } from '@pecan/employment';
import { asImport, type Importer } from '@pecan/importing';
import { counted, defaulted, exact, type Notice, optional, printedSchoolYear, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { earnedAYear, groupFilter, groupInWords } from '@pecan/mass-updates';
import { withPlan } from '@pecan/plan';
import { changedFields } from '@pecan/records';
import { type Employee, employeeNumber, isSalaried, type Job, jobs, refuseUnknownStaff } from '@pecan/staff';
import { loadPlannedGroup } from '../planned-group';
import { plannedFileOf } from '../record-files';

class StepUp extends taking({
  ...groupFilter,
  except: optional('Except', types.listOf(employeeNumber), 'employees who keep their steps'),
  payStep: defaulted('Pay Step', types.yesNo, true, "go up a step of the district's schedule"),
  stateStep: defaulted('State Step', types.yesNo, true, "go up a step of the state's"),
}) {}

const TOP_STATE_STEP = 20;

/** The steps follow from this year's, so a second run raises nobody twice. */
function stepped(job: Job, now: Job, command: StepUp, hasRow: (job: Job) => boolean): Job {
  const isSameGrade = job.grade === now.grade && job.schedule === now.schedule;
  const above = { ...job, step: Math.max(job.step ?? 0, (now.step ?? 0) + 1) };
  const next = command.payStep && isSameGrade && now.step !== undefined && hasRow(above) ? above : job;
  if (!command.stateStep || now.stateStep === undefined || now.stateStep >= TOP_STATE_STEP) return next;
  return { ...next, stateStep: Math.max(job.stateStep ?? 0, now.stateStep + 1) };
}

function repriced(job: Job, person: Employee, tables: SalaryTables, notices: Notice[]): Job {
  const { annualSalary, rate } = tables.payOf(job, person) ?? {};
  const stateMinimum = tables.stateMinimumOf(job, person) ?? job.stateMinimum;
  const [offered, own] = isSalaried(job) ? [annualSalary, job.annualSalary] : [rate, job.rate];
  if (offered !== undefined && !exact(offered).lessThan(own ?? 0))
    return { ...job, stateMinimum, ...(isSalaried(job) ? { annualSalary } : { rate }) };
  if (offered !== undefined)
    notices.push(
      warning(
        'ABOVE_SCHEDULE',
        `Job ${job.job} is paid more than its step, and keeps its pay. Use mass salaries to lower it.`,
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
      const held = members.flatMap(({ person, picked }) => picked.map((job) => ({ person, job })));
      const current = await snapshot.getEach(
        jobs,
        held.map(({ job }) => [year - 1, job.employee, job.job]),
      );
      const notices: Notice[] = [];
      let raised = 0;
      const changed = held.flatMap(({ person, job }, at) => {
        const now = current[at];
        const isWanted = now && (now.step ?? now.stateStep) !== undefined && !command.except?.includes(job.employee);
        const isEligible = isWanted && earnedAYear(now, person);
        if (isWanted && !isEligible)
          notices.push(
            warning(
              'NO_CREDITABLE_YEAR',
              `Job ${job.job} has not earned a year of service, and keeps its steps.`,
              job.employee,
            ),
          );
        const placed = isEligible ? stepped(job, now, command, (one) => tables.payOf(one, person) !== undefined) : job;
        if (changedFields(job, placed).length > 0) raised++;
        const next = repriced(placed, person, tables, notices);
        return changedFields(job, next).length > 0 ? next : [];
      });
      return {
        files: plannedFileOf(jobs, changed),
        summary: `Plan for ${printedSchoolYear(year)}: ${counted(raised, 'job')} stepped up, ${changed.length} changed in all (${groupInWords(command)})`,
        unchanged: 'Nobody in this group has a step to go up, or a new price',
        notices,
      };
    },
  });
