import { printedDate } from '@pecan/kernel';
import { plannedOf, TABLES_TO_PLAN } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import type { Step } from '@pecan/reporting';
import type { StartGroup } from '../groups';
import { step, type YearStep } from './year-step';

function groupStep(group: StartGroup, state: Step['state']): YearStep {
  const { frequency, contractBegins, firstPayDate, moved, toMove, heldBack } = group;
  const paid = firstPayDate ? `First paid on ${printedDate(firstPayDate)}` : 'No pay date pays them yet';
  const held = heldBack > 0 ? ` Inactive or terminated, and left in the plan: ${heldBack}.` : '';
  const begin = contractBegins.map(printedDate).join(' to ');
  return step(
    `Move those of frequency ${frequency} who begin ${contractBegins.length > 1 ? 'from' : 'on'} ${begin}`,
    state,
    `${paid}: ${moved} moved, ${toMove} to move.${held}`,
    {
      commands: firstPayDate && toMove + heldBack > 0 ? ['next-year move-staff'] : [],
      reports: toMove > 0 ? ['new-year-findings'] : ['HRS6000', 'HRS6150', 'HRS6050', 'HRS1100', 'HRS1650'],
      given: { frequency, firstPaidOn: firstPayDate },
    },
  );
}

export async function moving(snapshot: Snapshot, groups: readonly StartGroup[]): Promise<YearStep[]> {
  const left: string[] = [];
  for (const table of TABLES_TO_PLAN)
    if ((await snapshot.find(plannedOf(table), {}, { limit: 1 })).length > 0) left.push(table.name);
  const next = left.length > 0 ? undefined : groups.find(({ toMove }) => toMove > 0);
  return [
    left.length > 0
      ? step('Move the tables', 'Next', `Still in the plan: ${left.join(', ')}.`, {
          commands: ['next-year move-tables'],
        })
      : step('Move the tables', 'Done', 'None is left in the plan.'),
    ...groups.map((group) =>
      groupStep(group, group.toMove === 0 ? 'Done' : group.firstPayDate === next?.firstPayDate ? 'Next' : 'Later'),
    ),
  ];
}
