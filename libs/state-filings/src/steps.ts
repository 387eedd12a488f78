import { payDates, periodsOf } from '@pecan/district';
import { dueNote, isOver } from '@pecan/filings';
import {
  counted,
  daysOfQuarter,
  distinct,
  type IsoDate,
  printedDate,
  printedMoney,
  printedSchoolYear,
  type Quarter,
  quartersOf,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import type { Step, StepCard } from '@pecan/reporting';
import { jobs } from '@pecan/staff';
import { tsdsExports } from './tsds/export-days-employed';
import { countChanged, loadSets, problemsOf } from './tsds/sets';
import { tsdsOptions, tsdsStaff } from './tsds/tables';
import { compareWithFiled, isChanged } from './twc/changes';
import { loadFilings, totalsOf } from './twc/filing';
import { dueDateOf, loadRate } from './twc/quarter';
import { twcOptions } from './twc/tables';
import { loadYearWages, type Wages } from './twc/wages';
import { loadUnposted } from './twc/warnings';

async function quarterSteps(
  snapshot: Snapshot,
  quarter: Quarter,
  wages: readonly Wages[],
  today?: IsoDate,
): Promise<Step[]> {
  const [report, ...adjustments] = await loadFilings(snapshot, quarter);
  const changed = report ? (await compareWithFiled(snapshot, quarter, wages)).filter(isChanged).length : 0;
  const totals = report ?? totalsOf(wages, await loadRate(snapshot, quarter));
  const figures = `${counted(totals.employees, 'employee')}, wages ${printedMoney(totals.wages)}, tax ${printedMoney(totals.tax)}.`;
  const unposted = report ? 0 : (await loadUnposted(snapshot, quarter)).length;
  const hasOptions = report !== undefined || (await snapshot.get(twcOptions, OPTIONS)) !== undefined;
  const waits = `${unposted > 0 ? ` ${counted(unposted, 'payroll is', 'payrolls are')} not posted.` : ''}${hasOptions ? '' : ' The TWC options are missing.'}`;
  const last = adjustments.at(-1);
  const unchanged = last
    ? `Nothing has changed since the adjustment of ${printedDate(last.filedOn)}.`
    : 'Nothing has changed since.';
  return [
    {
      title: 'TWC wage report',
      state: report ? 'Done' : unposted === 0 && isOver(daysOfQuarter(quarter).last, today) ? 'Next' : 'Later',
      note: `${report ? `Filed ${printedDate(report.filedOn)} in commit ${report.commit}.` : dueNote(dueDateOf(quarter), today)} ${figures}${waits}`,
      commands: report ? [] : ['twc file'],
      table: hasOptions ? undefined : twcOptions.name,
      reports: ['twc-wages'],
    },
    {
      title: 'TWC adjustments',
      state: !report ? 'Later' : changed > 0 ? 'Next' : 'Done',
      note: !report
        ? ''
        : changed > 0
          ? `${counted(changed, 'employee has', 'employees have')} changed since it was filed.`
          : unchanged,
      commands: changed > 0 ? ['twc adjust'] : [],
      reports: report ? ['twc-adjustments', 'twc-filings'] : [],
    },
    {
      title: "Workers' compensation",
      state: 'Optional',
      note: 'When the carrier asks for it.',
      ...{ commands: [], reports: ['HRS3100'] },
    },
  ];
}

async function tsdsCard(snapshot: Snapshot, schoolYear: number): Promise<StepCard[]> {
  const last = (await snapshot.find(tsdsExports, { schoolYear })).at(-1);
  // An open row is in force in every later year too, so a year needs jobs to have a card.
  const hasJobs = (await snapshot.find(jobs, { schoolYear }, { limit: 1 })).length > 0;
  const sets = hasJobs || last ? await loadSets(snapshot, schoolYear) : [];
  if (sets.length === 0 && !last) return [];
  const unfit = distinct(sets.flatMap((set) => (problemsOf(set).length > 0 ? set.employee : []))).length;
  const changed = last ? countChanged(await loadSets(snapshot.asOf(last.commit), schoolYear), sets) : 0;
  const hasOptions = (await snapshot.get(tsdsOptions, OPTIONS)) !== undefined;
  const notes = [
    last ? `Exported ${printedDate(last.date)} in commit ${last.commit}.` : "Due with TEA's PEIMS submissions.",
    last &&
      (changed > 0
        ? `${counted(changed, 'employee has', 'employees have')} changed since.`
        : 'Nothing has changed since.'),
    unfit > 0 && `${counted(unfit, 'employee')} would stop the file.`,
    !hasOptions && 'The TSDS options are missing.',
  ];
  const step: Step = {
    title: 'Days employed export',
    state: last && changed === 0 ? 'Done' : 'Next',
    note: notes.filter(Boolean).join(' '),
    ...{
      commands: ['tsds export'],
      table: (hasOptions ? tsdsStaff : tsdsOptions).name,
      reports: ['tsds-days-employed'],
    },
  };
  return [{ title: `TSDS ${printedSchoolYear(schoolYear)}`, given: { schoolYear }, steps: [step] }];
}

/** A card for each quarter with pay dates, wages or a filing, and for each school year that touches the year. It is for those who may see everyone. */
export async function stateFilingSteps(snapshot: Snapshot, year: number, today?: IsoDate): Promise<StepCard[]> {
  const wages = await loadYearWages(snapshot, year);
  const known = new Set([
    ...(await snapshot.find(payDates)).map((row) => periodsOf(row).twcQuarter),
    ...(await loadFilings(snapshot)).map(({ quarter }) => quarter),
  ]);
  const cards: StepCard[] = [];
  for (const quarter of quartersOf(year)) {
    const own = wages.get(quarter) ?? [];
    if (own.length > 0 || known.has(quarter))
      cards.push({
        title: `Texas ${quarter}`,
        given: { quarter },
        steps: await quarterSteps(snapshot, quarter, own, today),
      });
  }
  return [...cards, ...(await tsdsCard(snapshot, year)), ...(await tsdsCard(snapshot, year + 1))];
}
