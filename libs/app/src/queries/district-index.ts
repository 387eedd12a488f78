import { campuses, deductionCodes, jobCodes, payDates } from '@pecan/district';
import { distinct, type IsoDate, schoolYearOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';

export interface DistrictIndex {
  readonly payDates: readonly IsoDate[];
  /** Every school year that a job which is paid on those dates could have. */
  readonly schoolYears: readonly number[];
  /** What each code stands for, by the name of its table. */
  readonly names: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The kind of each deduction code that is a garnishment. */
  readonly garnishments: Readonly<Record<string, string | undefined>>;
}

/** The district's short lists, which every look at an employee needs. Ask for it through `Snapshot.remember`. */
export async function districtIndex(snapshot: Snapshot): Promise<DistrictIndex> {
  const dates = distinct((await snapshot.find(payDates)).map((row) => row.payDate)).sort();
  const names: Record<string, Record<string, string>> = {
    [campuses.name]: Object.fromEntries((await snapshot.find(campuses)).map(({ campus, name }) => [campus, name])),
  };
  const described = { 'job-codes': jobCodes, 'deduction-codes': deductionCodes };
  for (const [name, table] of Object.entries(described)) {
    const rows = await snapshot.find<{ code: string; description: string }>(table);
    names[name] = Object.fromEntries(rows.map(({ code, description }) => [code, description]));
  }
  const years = distinct(dates.map(schoolYearOf)).flatMap((year) => [year - 1, year, year + 1]);
  const garnishments = Object.fromEntries(
    (await snapshot.find(deductionCodes)).map((row) => [row.code, row.garnishment]),
  );
  return { payDates: dates, schoolYears: distinct(years), names, garnishments };
}
