import { accounts } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import { counted, defaulted, printedSchoolYear, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { groupFilter, groupInWords } from '@pecan/mass-updates';
import { plannedOf, withPlan } from '@pecan/plan';
import { keyText } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { isLeaving, jobs } from '@pecan/staff';
import { allOf, loadDeductionDrift, loadStaffDrift } from '../drift/staff-drift';
import { CorrectedDates } from '../drift/table-dates';
import { PlanEdits } from '../plan-edits';
import { loadPlannedGroup } from '../planned-group';
import { accountsFor } from '../start/tables';
import { includeTerminated } from './start';

class RefreshPlan extends taking({
  ...groupFilter,
  override: defaulted('Override', types.yesNo, false, "this year's change also replaces an edit of the plan"),
  includeTerminated: { ...includeTerminated, help: 'keep those with a Termination Date in the plan' },
}) {}

export const refreshCommand = (importer: Importer): CommandDefinition<RefreshPlan> =>
  asImport(importer, {
    name: 'next-year refresh',
    description:
      "Bring later raises, transfers, leavers and corrected dates into the plan, and keep the planner's edits",
    input: RefreshPlan,
    needs: 'change staff',
    async draft(command, { snapshot: whole, pass }) {
      const [snapshot, ofPay] = [pass.narrow(whole, 'change staff'), pass.narrow(whole, 'change pay')];
      const { year, members } = await loadPlannedGroup(snapshot, command);
      const staff = members.map(({ person }) => person);
      const edits = await PlanEdits.of(snapshot, ofPay, year, staff);
      const leavers = members.filter(
        ({ person, planned }) => planned.length > 0 && isLeaving(person) && !command.includeTerminated,
      );
      edits.drop(new Set(leavers.map(({ person }) => person.employee)));

      const drift = await loadStaffDrift(snapshot, year, staff);
      const ofDeductions = await loadDeductionDrift(ofPay, edits.deductions.all);
      edits.distributions.follow(drift.distributions, command.override);
      edits.followJobs(drift.jobs, command.override);
      edits.duties.follow(drift.duties, command.override);
      edits.deductions.follow(ofDeductions, command.override);
      const dates = await new CorrectedDates(snapshot).ofJobs(year, staff);
      for (const job of edits.jobs.all) edits.jobs.put({ ...job, ...dates.get(keyText(jobs.keyOf(job))) });
      const current = await Lookup.load(snapshot, jobs, { schoolYear: year - 1 });
      edits.settlePrimaries(({ employee, job }) => current.get(year - 1, employee, job)?.primary === true);

      const used = [...edits.distributions.all.flatMap(({ rows }) => rows), ...edits.duties.all];
      const opened = await accountsFor(withPlan(snapshot), used);
      const { changed, rows } = edits.drafted();
      const kept = [...allOf(drift), ...ofDeductions].flatMap(({ subject, clash, employee }) => {
        const remedy = 'Correct the plan, or give Override.';
        const cause = `${subject} ${clash ?? ''}, and the plan keeps its own edit.`;
        return clash && !command.override ? warning('EDIT_KEPT', `${cause} ${remedy}`, employee) : [];
      });
      const left = leavers.map(({ person }) =>
        warning('LEFT_THE_PLAN', 'Has a Termination Date, and is taken out of the plan.', person.employee),
      );
      return {
        files: [rows.putAll(plannedOf(accounts), opened)],
        summary: `Plan for ${printedSchoolYear(year)}: ${counted(changed, 'employee')} brought up to date (${groupInWords(command)})`,
        unchanged: "The plan has all of this year's changes that it can follow",
        notices: [...kept, ...left],
      };
    },
  });
