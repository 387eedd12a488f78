import { asImport, type Importer } from '@pecan/importing';
import { counted, printedSchoolYear } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { groupFilter, groupInWords } from '@pecan/mass-updates';
import { PlanEdits } from '../plan-edits';
import { loadPlannedGroup } from '../planned-group';

class DropFromPlan extends taking(groupFilter) {}

export const dropCommand = (importer: Importer): CommandDefinition<DropFromPlan> =>
  asImport(importer, {
    name: 'next-year drop',
    description: 'Take a group out of the plan, with their jobs, distributions, extra duty and planned deductions',
    input: DropFromPlan,
    needs: 'change staff',
    async draft(command, { snapshot: whole, pass }) {
      const snapshot = pass.narrow(whole, 'change staff');
      const { year, members } = await loadPlannedGroup(snapshot, command);
      const staff = members.flatMap(({ person, picked }) => (picked.length > 0 ? person : []));
      const edits = await PlanEdits.of(snapshot, pass.narrow(whole, 'change pay'), year, staff);
      edits.drop(new Set(staff.map(({ employee }) => employee)));
      const { changed, rows } = edits.drafted();
      return {
        files: [rows],
        summary: `Plan for ${printedSchoolYear(year)}: ${counted(changed, 'employee')} taken out (${groupInWords(command)})`,
        unchanged: 'Nobody in this group has a job in the plan',
      };
    },
  });
