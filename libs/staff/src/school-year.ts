import { districtOptions } from '@pecan/district';
import { optional, types } from '@pecan/kernel';
import { OPTIONS, type Records } from '@pecan/records';

export const schoolYearColumn = optional('School Year', types.year, "blank is the district's");
export const inDistrictYear = (records: Records): { schoolYear?: number } => ({
  schoolYear: records.find(districtOptions, OPTIONS)?.schoolYear,
});
