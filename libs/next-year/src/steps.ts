import { eoyBatches } from '@pecan/accruals';
import { districtOptions, payDates, periodsOf } from '@pecan/district';
import { accountingPeriods, PERIODS } from '@pecan/finance';
import { counted, monthOf, printedDate, printedSchoolYear, sumOf } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { loadGroup, massUpdates, type Member } from '@pecan/mass-updates';
import { payrolls } from '@pecan/payroll';
import { serviceRecords } from '@pecan/personnel';
import { plannedOf, plannedYear, planOptions, TABLES_TO_PLAN, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport, type Step, type StepCard, stepColumns } from '@pecan/reporting';
import { trsExtracts } from '@pecan/trs-reporting';
import { checkStaff } from './checks/checklist';
import {
  loadExperienceUnchanged,
  type LoadLacking,
  loadLeaveNotGiven,
  loadLeaveNotZeroed,
} from './checks/yearly-grants';
import { firstDayOfFiscalYear } from './fiscal-year';
import { type StartGroup, startGroupsOf } from './groups';

/** A step whose links take values of their own. */
export type YearStep = Step & Partial<Pick<StepCard, 'given'>>;

export interface YearCard {
  readonly title: string;
  readonly steps: readonly YearStep[];
}

const step = (title: string, state: Step['state'], note: string, more: Partial<YearStep> = {}): YearStep => ({
  ...{ title, state, note, commands: [], reports: [] },
  ...more,
});

function planning(schoolYear: number, isStarted: boolean, hasStaff: boolean): YearStep[] {
  const state = hasStaff ? 'Optional' : isStarted ? 'Done' : 'Later';
  const whilePlanned = (...commands: string[]): string[] => (hasStaff ? commands : []);
  return [
    step(
      'Start the plan',
      isStarted ? 'Done' : 'Next',
      isStarted
        ? 'Run it again to add those who were hired since.'
        : "It copies this year's tables and staff. No payroll reads the plan.",
      { commands: ['next-year start'], given: { schoolYear } },
    ),
    step('Correct the calendars', state, 'Holidays move, so check each one. Then bring the plan up to date.', {
      table: 'planned-workday-calendars',
    }),
    step('Correct the pay dates', state, 'Accrual days and payoffs go with a date that you change.', {
      commands: whilePlanned('next-year change-pay-date'),
      table: 'planned-pay-dates',
    }),
    step('Enter the new salary schedule', state, 'The other planned tables are under Tables.', {
      table: 'planned-annual-salaries',
      reports: ['what-if'],
    }),
    step('Step up', state, 'Those who earned a year of service go up a step, once.', {
      commands: whilePlanned('next-year step-up'),
    }),
    step(
      'Keep the plan up to date',
      state,
      "It follows corrected dates and this year's raises, transfers and leavers, and keeps your edits.",
      {
        commands: whilePlanned('next-year refresh', 'next-year drop'),
      },
    ),
    step("Change a group's jobs", state, 'Or open the table, to change one job.', {
      commands: whilePlanned('mass jobs'),
      table: 'planned-jobs',
      given: { plan: 'Y' },
    }),
    step('Price the jobs again', state, 'After a change to the schedule.', {
      commands: whilePlanned('mass salaries'),
      given: { plan: 'Y' },
    }),
    step('Forecast the positions', state, 'For a district that keeps positions.', {
      commands: whilePlanned('positions forecast', 'positions to-payroll'),
      reports: ['position-vacancies', 'position-differences'],
      given: { schoolYear },
    }),
    step('Compare with the budget', state, 'These post nothing.', {
      reports: ['HRS9960', 'budget-by-account', 'HRS6650'],
    }),
  ];
}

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

async function moving(snapshot: Snapshot, groups: readonly StartGroup[]): Promise<YearStep[]> {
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

async function turning(
  snapshot: Snapshot,
  year: number,
  staff: readonly Member[],
  isMoved: boolean,
): Promise<YearStep[]> {
  const district = await snapshot.get(districtOptions, OPTIONS);
  if (!district) return [];
  const updates = await snapshot.find(massUpdates, { schoolYear: year });
  const active = staff.filter(({ person }) => person.payStatus === 'Active');
  /** These are done a group at a time, so one update does not finish the step. */
  async function byGroups(name: string, lacking: LoadLacking, note: string): Promise<[Step['state'], string]> {
    if (!updates.some(({ command }) => command === name)) return ['Optional', note];
    const { size } = await lacking(snapshot, year, active);
    return size === 0 ? ['Done', note] : ['Optional', `${counted(size, 'employee')} still to go. ${note}`];
  }
  const firstDay = firstDayOfFiscalYear(year, district);
  const dates = (await withPlan(snapshot).find(payDates, { run: 'Regular' })).filter(
    (date) => periodsOf(date).schoolYear === year,
  );
  const firsts = dates.filter((date, at) => dates[at - 1]?.frequency !== date.frequency);
  const posted = await snapshot.find(payrolls, { run: 'regular', payDate: firsts.map(({ payDate }) => payDate) });
  const isPaid =
    firsts.length > 0 &&
    firsts.every((date) => posted.some((run) => run.frequency === date.frequency && run.payDate === date.payDate));
  const hasBegun = district.schoolYear >= year;
  const doneIf = (is: boolean): Step['state'] => (is ? 'Done' : 'Optional');
  const periods = await snapshot.get(accountingPeriods, PERIODS);
  const august = await snapshot.find(trsExtracts, { file: 'RP', month: `${year - 1}-08` });
  const served = await snapshot.find(serviceRecords, { schoolYear: year - 1, district: district.name }, { limit: 1 });
  const regularStaff = { schoolYear: year, payStatus: 'Active', payType: 'E' };
  const inWords = firsts
    .map(({ frequency, payDate }) => `${printedDate(payDate)} for frequency ${frequency}`)
    .join(', ');
  return [
    step(
      'Set the first pay date',
      firsts.length > 0 ? 'Done' : 'Later',
      `The school year-to-date begins on ${inWords || 'its first pay date'}.`,
      { commands: isPaid ? [] : ['next-year first-pay-date'] },
    ),
    step(
      'Accrue the days worked before the year end',
      doneIf((await snapshot.find(eoyBatches, { schoolYear: year })).length > 0),
      'Its steps are under Finance, Accruals and year end.',
      { reports: ['eoy-steps'] },
    ),
    step(
      "Close Finance's year",
      doneIf((periods?.current ?? '') >= monthOf(firstDay)),
      `The new fiscal year begins on ${printedDate(firstDay)}.`,
      { reports: ['accounting-periods'] },
    ),
    step('Report August to TRS', doneIf(august.some(({ submitted }) => submitted)), 'Its steps are under Filings.', {
      reports: ['trs-status'],
    }),
    step(
      'Begin the new year',
      hasBegun ? 'Done' : isMoved ? 'Next' : 'Later',
      "After the old fiscal year's last payroll. It turns the School Year and the clearing fund.",
      { commands: hasBegun ? [] : ['next-year begin'] },
    ),
    step("Make the old year's service records", doneIf(served.length > 0), 'Before leave and experience are updated.', {
      commands: ['service-records make'],
      given: { schoolYear: year - 1 },
    }),
    step(
      'Roll leave forward',
      ...(await byGroups('mass leave-zero', loadLeaveNotZeroed, "After the old year's last absences are posted.")),
      {
        commands: ['mass leave-zero'],
        reports: ['HRS7350'],
        given: regularStaff,
      },
    ),
    step(
      "Give the new year's leave",
      ...(await byGroups(
        'mass leave-increment',
        loadLeaveNotGiven,
        'Add a leave type to those who lack it, and then increment it.',
      )),
      { commands: ['mass leave-add', 'mass leave-increment'], reports: ['mass-update-changes'], given: regularStaff },
    ),
    step(
      'Add a year of experience',
      ...(await byGroups('mass experience', loadExperienceUnchanged, 'Responsibilities can be carried forward too.')),
      {
        commands: ['mass experience', 'mass responsibilities'],
        given: regularStaff,
      },
    ),
    step(
      "Load the new year's benefits",
      'Optional',
      "From the benefits administrator's file, or the plan's deductions.",
      { commands: ['benefits import-annual'], table: 'planned-deductions' },
    ),
    step(
      'Run the first payroll',
      isPaid ? 'Done' : hasBegun ? 'Next' : 'Later',
      'Preview it first: that is the sample payroll.',
      { commands: isPaid ? [] : ['payroll run'], reports: ['pre-edit', 'HRS1000', 'HRS2400', 'HRS3050', 'HRS3550'] },
    ),
  ];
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
