import { campuses, deductionCodes, jobCodes, payDates } from '@pecan/district';
import { distinct, type IsoDate, schoolYearOf } from '@pecan/kernel';
import { leaveTypes } from '@pecan/leave';
import type { Snapshot } from '@pecan/read-store';

export interface DistrictIndex {
  readonly payDates: readonly IsoDate[];
  /** Every school year that a job which is paid on those dates could have. */
  readonly schoolYears: readonly number[];
  /** What each code stands for, by the name of its table. */
  readonly names: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** The district's short lists, which every look at an employee needs. Ask for it through `Snapshot.remember`. */
export async function districtIndex(snapshot: Snapshot): Promise<DistrictIndex> {
  const dates = distinct((await snapshot.find(payDates)).map((row) => row.payDate)).sort();
  const names: Record<string, Record<string, string>> = {
    [campuses.name]: Object.fromEntries((await snapshot.find(campuses)).map(({ campus, name }) => [campus, name])),
  };
  const described = { 'job-codes': jobCodes, 'deduction-codes': deductionCodes, 'leave-types': leaveTypes };
  for (const [name, table] of Object.entries(described)) {
    const rows = await snapshot.find<{ code: string; description: string }>(table);
    names[name] = Object.fromEntries(rows.map(({ code, description }) => [code, description]));
  }
  const years = distinct(dates.map(schoolYearOf)).flatMap((year) => [year - 1, year, year + 1]);
  return { payDates: dates, schoolYears: distinct(years), names };
}
