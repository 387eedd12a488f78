import type { District, JobCode } from '@pecan/district';
import { by, type Notice, plainUnits, printedSchoolYear, warning } from '@pecan/kernel';
import { type Employee, type Job, terminationOf } from '@pecan/staff';
import { percentDayOf } from '../days-employed/table';
import type { Experience } from '../records/employment-info';
import { balanceOf, type LeaveCells, type ServiceRecord, STATE_LEAVE, type StateLeave } from './service-records';
import type { LeaveOf } from './year-of-leave';

/** What is the same for everyone. */
export interface Year {
  readonly schoolYear: number;
  readonly district: District;
  readonly jobCodes: ReadonlyMap<string, JobCode>;
  readonly leaveOf: LeaveOf;
  readonly replace: boolean;
  readonly notices: Notice[];
}

export interface Career {
  readonly person: Employee;
  /** Of that year. */
  readonly jobs: readonly Job[];
  readonly experience?: Experience;
  /** Oldest first. */
  readonly records: readonly ServiceRecord[];
}

const PROFESSIONAL_POSITIONS = ['01', '02', '05'];

export const leaveCodeOf = (district: District, kind: StateLeave): string | undefined =>
  kind === 'sick' ? district.stateSickLeave : district.statePersonalLeave;

/** It starts from the last record's balance, so that the years chain, and ends at the balance that Pecan holds. */
function leaveCells(kind: StateLeave, { person: { employee }, records }: Career, year: Year): LeaveCells {
  const code = leaveCodeOf(year.district, kind);
  const leave = code && year.leaveOf(employee, code);
  if (!leave) return {};
  // Someone who came during the year may bring a record of its first part.
  const earlier = records.filter(
    ({ schoolYear, district }) =>
      schoolYear < year.schoolYear || (schoolYear === year.schoolYear && district !== year.district.name),
  );
  const carried = earlier.flatMap((record) => balanceOf(record, kind) ?? []).at(-1);
  const used = Math.max(0, leave.used);
  const available = Math.max(0, leave.closing) + used;
  const prior = Math.min(carried ?? Math.max(0, leave.opening), available);
  if (carried !== undefined && carried > available) {
    const cause = `The last service record of employee ${employee} leaves ${plainUnits(carried)} days of state ${kind} leave, but ${printedSchoolYear(year.schoolYear)} had only ${plainUnits(available)}.`;
    year.notices.push(
      warning('SERVICE_LEAVE_DIFFERS', `${cause} Check that record and the balance of leave type ${code}.`, employee),
    );
  }
  return { [`${kind}Prior`]: prior, [`${kind}Earned`]: available - prior, [`${kind}Used`]: used };
}

function serviceIn(
  job: Job,
  { person, experience }: Career,
  year: Year,
): Omit<ServiceRecord, 'row' | 'grades' | 'fullSemester' | keyof LeaveCells> {
  const code = year.jobCodes.get(job.job);
  const isProfessional = PROFESSIONAL_POSITIONS.includes(job.trsPosition ?? code?.trsPosition ?? '');
  return {
    ...{ employee: job.employee, schoolYear: job.schoolYear, job: job.job, beginDate: job.beginDate },
    district: year.district.name,
    position: code?.description.slice(0, 60) ?? job.job,
    years: isProfessional ? experience?.professional : experience?.nonProfessional,
    percentDay: percentDayOf(person),
    days: job.daysEmployed,
    endDate: [job.endDate, terminationOf(person)].sort()[0],
  };
}

/** A record for each job that was begun. One that is on file keeps what the clerk made of it, and only its leave is brought up to date. */
export function draftRecords(career: Career, year: Year): Partial<ServiceRecord>[] {
  const onFile = career.records.filter(({ schoolYear }) => schoolYear === year.schoolYear);
  const leave = STATE_LEAVE.map((kind) => leaveCells(kind, career, year)).reduce((all, cells) => ({
    ...all,
    ...cells,
  }));
  const noLeave = Object.fromEntries(Object.keys(leave).map((cell) => [cell, undefined]));
  let number = Math.max(0, ...onFile.map(({ row }) => row));
  return career.jobs
    .filter(({ beginDate }) => beginDate <= (terminationOf(career.person) ?? beginDate))
    .toSorted(
      by(
        (job) => job.beginDate,
        (job) => (job.primary ? 0 : 1),
      ),
    )
    .map((job) => {
      const stored = onFile.find((record) => record.job === job.job);
      const service = stored && !year.replace ? {} : serviceIn(job, career, year);
      return { ...(stored ?? { row: ++number }), ...service, ...(job.primary ? leave : noLeave) };
    });
}
