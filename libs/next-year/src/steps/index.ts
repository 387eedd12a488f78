import { districtOptions } from '@pecan/district';
import { counted, printedSchoolYear, sumOf } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { loadGroup, type Member } from '@pecan/mass-updates';
import { plannedYear, planOptions, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport, stepColumns } from '@pecan/reporting';
import { checkStaff } from '../checks/checklist';
import { startGroupsOf } from '../groups';
import { moving } from './moving';
import { planning } from './planning';
import { turning } from './turning';
import { step, type YearStep } from './year-step';

export interface YearCard {
  readonly title: string;
  readonly steps: readonly YearStep[];
}

/** Nothing, until a plan is started. */
async function loadPlannedStaff(snapshot: Snapshot): Promise<Member[] | undefined> {
  const plan = await snapshot.get(planOptions, OPTIONS);
  return plan && loadGroup(withPlan(snapshot), {}, plan.schoolYear);
}

async function loadCards(
  snapshot: Snapshot,
  staff?: readonly Member[],
): Promise<{ year?: string; toMove?: number; cards: YearCard[] }> {
  const district = await snapshot.get(districtOptions, OPTIONS);
  if (!district) return { cards: [] };
  const year = await plannedYear(snapshot);
  const groups = staff ? await startGroupsOf(snapshot, staff) : [];
  const toMove = sumOf(groups, (group) => group.toMove);
  const plan = { title: 'Plan', steps: planning(year, staff !== undefined, toMove > 0) };
  if (!staff) return { year: printedSchoolYear(year), cards: [plan] };
  const move = {
    title: toMove > 0 ? `Move: ${counted(toMove, 'employee')} to go` : 'Move',
    steps: await moving(snapshot, groups),
  };
  const turn = { title: 'Turn the year', steps: await turning(snapshot, year, staff, toMove === 0) };
  const after = step(
    `Start the plan for ${printedSchoolYear(year + 1)}`,
    'Later',
    'In the spring. These steps then begin again.',
    {
      commands: ['next-year start'],
      given: { schoolYear: year + 1 },
    },
  );
  const following = district.schoolYear >= year ? [{ title: 'The year after', steps: [after] }] : [];
  return { year: printedSchoolYear(year), toMove, cards: [plan, move, turn, ...following] };
}

const description = "The way from next year's plan to its first payroll, and where each step stands";

export const nextYearSteps = defineQuery({
  name: 'next-year',
  description,
  needs: 'read pay',
  parameters: {},
  async answer({ snapshot }) {
    const staff = await loadPlannedStaff(snapshot);
    const steps = await loadCards(snapshot, staff);
    const schoolYear = staff && (await plannedYear(snapshot));
    const checked = staff && schoolYear ? await checkStaff(snapshot, schoolYear, staff) : [];
    const checks = checked.map(({ group, check: { name, title, remedy }, findings }) => ({
      group,
      name,
      title,
      remedy,
      findings: findings.length,
    }));
    return { ...steps, schoolYear, checks };
  },
});

export const stepsReport = defineReport({
  code: 'next-year-steps',
  title: 'Next Year Steps',
  description,
  needs: 'read pay',
  rowName: 'step',
  parameters: {},
  rows: async (snapshot) =>
    (await loadCards(snapshot, await loadPlannedStaff(snapshot))).cards.flatMap(({ title, steps }) =>
      steps.map((one) => ({ ...one, group: title })),
    ),
  identity: ['Step'],
  columns: stepColumns,
});
