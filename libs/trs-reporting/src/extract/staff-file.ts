import { printedDate } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { isRetiree } from '@pecan/trs';
import { type Finding, trsRecords } from '../extracts';
import { leftOn } from '../month/job-terms';
import type { Month } from '../month/load-month';
import type { MonthSetting, StaffMonth } from '../month/staff-month';
import { employeeDataOf, type Known, knownFrom, personOf } from '../staff/employee-data';
import { loadTerminations } from '../staff/terminations';
import type { StaffRecord } from '../team-records';
import { caution } from './checks';
import { type Asked, type DraftFile, filedOf } from './draft';

/** What a clerk should confirm before TRS is told it. */
function doubtsOf(
  records: readonly StaffRecord[],
  { person }: StaffMonth,
  known: Known | undefined,
  { firstDay, lastDay }: MonthSetting,
): Finding[] {
  const told = known?.termination?.date;
  const isOpenMember =
    !told && [...(known?.contracts.values() ?? [])].some(({ eligible, endDate }) => eligible && endDate >= firstDay);
  const findings = [
    told !== undefined &&
      (person.reEmploymentDate ?? '') <= told &&
      records.some(({ type }) => type === 'ED20') &&
      caution(
        'TRS_TERMINATION_WITHDRAWN',
        `TRS was told of a termination on ${printedDate(told)}, which no longer stands. No record takes an ED90 back, so this is sent as a rehire. Tell TRS.`,
      ),
    isOpenMember &&
      isRetiree(person) &&
      !leftOn(person, lastDay) &&
      caution(
        'TRS_RETIREE_NOT_TERMINATED',
        'This member is now a retiree, and TRS has had no ED90. Retiring takes a termination: use staff terminate, and staff rehire for later work.',
      ),
    records.some(
      (record) => record.type === 'ED45' && record.reason === 'E' && record.was.eligible !== record.contract?.eligible,
    ) &&
      caution(
        'TRS_ELIGIBILITY_RESTATED',
        'This changes TRS eligibility for the whole contract. If it changed on a date, undo that import and use staff change.',
      ),
    records.some((record) => record.type === 'ED90' && record.termination.reason === 'D') &&
      caution(
        'TRS_DEATH_REPORTED',
        'The ED90 reports a death, because of the Termination Reason. If that is wrong, reword it.',
      ),
  ];
  return findings.filter((finding) => finding !== false);
}

/** The ED file: how the staff records differ from all that TRS has been told. */
export async function draftStaffFile(snapshot: Snapshot, asked: Asked, { setting, staff }: Month): Promise<DraftFile> {
  const { file, month, submitted } = asked;
  const first = submitted[0] ?? asked;
  const beginning = {
    from: first.options.contractsFrom ?? `${first.month}-01`,
    isFirst: submitted.length === 0,
    firstTime: first.options.firstTime === true,
  };
  const sent = await snapshot.find(trsRecords, { file, month: submitted.map((one) => one.month) });
  const sentOf = Map.groupBy(sent, ({ employee }) => employee);
  const files = staff.map((own) => ({
    own,
    known: knownFrom(sentOf.get(own.person.employee) ?? []),
    isPaid: own.checks.some(({ trs }) => !trs.retiree),
  }));
  const leavers = files.flatMap(({ own: { person, jobs }, known, isPaid }) => {
    const date = leftOn(person, setting.lastDay);
    if (date === undefined || date > setting.lastDay) return [];
    // A retiree who leaves again is not reported again.
    const isUntold = known
      ? !known.termination || (known.termination.date !== date && !isRetiree(person))
      : date >= beginning.from;
    return isUntold || isPaid ? { person, jobs, date } : [];
  });
  const terminations = await loadTerminations(snapshot, month, leavers);
  const filed = files.flatMap(({ own, known, isPaid }) => {
    const { employee } = own.person;
    const records = employeeDataOf(own, { known, isPaid, termination: terminations.get(employee) }, beginning, setting);
    return filedOf(asked, {
      employee,
      person: personOf(own.person),
      records,
      findings: doubtsOf(records, own, known, setting),
    });
  });
  return { file, month, filed, findings: [], settlements: [] };
}
