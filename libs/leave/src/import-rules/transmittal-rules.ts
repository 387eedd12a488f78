import { districtOptions } from '@pecan/district';
import type { Change, ImportRule, Review } from '@pecan/importing';
import { distinct, printedDate } from '@pecan/kernel';
import { OPTIONS } from '@pecan/records';
import { employees, jobs } from '@pecan/staff';
import { absenceKey, absences } from '../absences';
import { giveBack } from '../give-back';
import * as tables from '../tables';
import { printedLeave } from '../units';

const { absenceReasons, absenceRefunds, compTimeTransmittals, leavePayouts, leaveTransmittals, leaveTypes } = tables;

const saved = <R extends object>(changes: readonly Change<R>[]): Change<R>[] => changes.filter(({ after }) => after);

/** What was entered before a type or a reason became inactive still posts, and can still be corrected. */
export const refuseInactiveTypes: ImportRule = (review) => {
  for (const change of [...review.changesTo(leaveTransmittals), ...review.changesTo(compTimeTransmittals)]) {
    const { code } = change.record;
    if (!change.before && review.find(leaveTypes, code)?.status === 'Inactive')
      review.refuse(change, 'code', `Leave type ${code} is inactive. Use another, or make it active.`);
  }
};

function faultOfReason(code: string, leaveType: string, review: Review): string | undefined {
  const reason = review.find(absenceReasons, code);
  if (!reason) {
    if (review.isDoubtful(absenceReasons, [code])) return undefined;
    return `There is no absence reason ${code}. Correct it, or add it to absence-reasons.csv.`;
  }
  if (reason.status === 'Inactive') return `Absence reason ${code} is inactive. Use another, or make it active.`;
  // Education Code 22.003: a district may not limit what state personal leave is used for.
  const isFree = leaveType === review.find(districtOptions, OPTIONS)?.statePersonalLeave;
  if (isFree || reason.allowed.length === 0 || reason.allowed.includes(leaveType)) return undefined;
  return `Absence reason ${code} is only for leave type ${reason.allowed.join(' or ')}. Change the reason or the type.`;
}

/** A district that keeps no table of reasons may use any code. */
export const checkAbsenceReasons: ImportRule = (review) => {
  if (review.all(absenceReasons).length === 0) return;
  for (const change of saved(review.changesTo(leaveTransmittals))) {
    for (const reason of distinct(change.record.rows.flatMap((row) => row.reason ?? []))) {
      if (change.before?.rows.some((row) => row.reason === reason)) continue;
      const fault = faultOfReason(reason, change.record.code, review);
      if (fault) review.refuse(change, 'reason', fault);
    }
  }
};

export const checkAbsenceRefunds: ImportRule = async (review) => {
  const changes = saved(review.changesTo(absenceRefunds));
  const keys = changes.map(({ record }) => absenceKey({ ...record, asked: record.code }));
  const standing = await review.snapshot.getEach(absences, keys);
  changes.forEach((change, at) => {
    const { employee, leaveDate, code, units, giveBack: wanted } = change.record;
    const absence = `absence of leave type ${code} on ${printedDate(leaveDate)}`;
    const parts = standing[at]?.parts;
    if (!parts) {
      const cause = `Employee ${employee} has no posted ${absence} left to refund.`;
      review.refuse(change, 'leaveDate', `${cause} See report HRS7150. One not yet posted can simply be changed.`);
      return;
    }
    const { rest } = giveBack(change.record, parts, []);
    const what = { Both: 'taken', Dock: 'docked', Leave: 'taken from leave' }[wanted];
    if (rest > 0) {
      const left = printedLeave(units - rest, review.find(leaveTypes, code));
      review.refuse(change, 'units', `Of the ${absence}, ${left} stand as ${what}. Refund no more than that.`);
    }
  });
};

export const checkCompTime: ImportRule = (review) => {
  for (const change of saved(review.changesTo(compTimeTransmittals))) {
    const type = review.find(leaveTypes, change.record.code);
    if (type && !type.compTimeCap)
      review.refuse(change, 'code', `Leave type ${type.code} is not comp time. Use one with a Comp Time Cap.`);
  }
};

export const checkJobsNamed: ImportRule = (review) => {
  const changes = [
    ...review.changesTo(compTimeTransmittals),
    ...review.changesTo(leavePayouts),
    ...review.changesTo(tables.substituteTransmittals),
  ].filter(({ after }) => after?.job);
  if (changes.length === 0 || review.isDoubtful(jobs)) return;
  const held = Map.groupBy(review.all(jobs), (job) => job.employee);
  for (const change of changes) {
    const { employee, job = '' } = change.record;
    if (review.find(employees, employee) && !held.get(employee)?.some((own) => own.job === job))
      review.refuse(change, 'job', `Employee ${employee} has no job ${job}. Correct it, or add it to jobs.csv.`);
  }
};
