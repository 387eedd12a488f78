import { eoyBatches } from '@pecan/accruals';
import { districtOptions, payDates, periodsOf } from '@pecan/district';
import { accountingPeriods, PERIODS } from '@pecan/finance';
import { counted, monthOf, printedDate } from '@pecan/kernel';
import { massUpdates, type Member } from '@pecan/mass-updates';
import { payrolls } from '@pecan/payroll';
import { serviceRecords } from '@pecan/personnel';
import { withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import type { Step } from '@pecan/reporting';
import { trsExtracts } from '@pecan/trs-reporting';
import {
  loadExperienceUnchanged,
  type LoadLacking,
  loadLeaveNotGiven,
  loadLeaveNotZeroed,
} from '../checks/yearly-grants';
import { firstDayOfFiscalYear } from '../fiscal-year';
import { step, type YearStep } from './year-step';

export async function turning(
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
