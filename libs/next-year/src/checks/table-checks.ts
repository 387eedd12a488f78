import { FREQUENCIES, periodsOf } from '@pecan/district';
import { distinct, printedDate, printedSchoolYear } from '@pecan/kernel';
import { digitOf } from '../fiscal-year';
import { type Check, ofDistrict } from './check';

export const TABLE_CHECKS: readonly Check[] = [
  ofDistrict(
    [
      'district-options',
      "The district's options are in the new year",
      "Use next-year begin, after the old fiscal year's last payroll.",
    ],
    ({ district: { schoolYear, clearingFund, peimsYear }, year }) => [
      schoolYear < year && `The School Year is ${schoolYear}.`,
      schoolYear <= year &&
        !clearingFund.endsWith(digitOf(year)) &&
        `The Payroll Clearing Fund/Year is ${clearingFund}.`,
      peimsYear !== undefined && peimsYear < year && `The school year for PEIMS is ${peimsYear}.`,
    ],
  ),
  ofDistrict(
    ['pay-dates', 'Each frequency has a whole year of pay dates', 'Add them to the pay dates.'],
    ({ staff, payDates, year }) =>
      distinct(staff.flatMap(({ person, jobs }) => (jobs.length > 0 ? person.frequency : []))).map((frequency) => {
        const count = (payDates.get(frequency) ?? []).filter((date) => periodsOf(date).schoolYear === year).length;
        const { name, periods } = FREQUENCIES[frequency];
        return (
          count < periods && `${name} has ${count} regular pay dates in ${printedSchoolYear(year)}, and not ${periods}.`
        );
      }),
  ),
  ofDistrict(
    ['accrual-calendars', 'Accrual calendars have every pay date', 'Add a row for each, even with no days.'],
    ({ staff, accrualCalendars, year }) =>
      [...accrualCalendars].flatMap(([frequency, calendars]) => {
        const codes = staff.flatMap(({ person, jobs }) =>
          person.frequency === frequency ? jobs.flatMap((job) => job.accrualCode ?? []) : [],
        );
        return distinct(codes).map((code) => {
          const gaps = calendars.gapsIn(code).filter((payDate) => payDate >= `${year - 1}-07-01`);
          return (
            gaps.length > 0 && `Calendar ${code} of frequency ${frequency} lacks ${gaps.map(printedDate).join(', ')}.`
          );
        });
      }),
  ),
  ofDistrict(
    ['accrual-expense', 'The accrual expense table has the new year', 'Add its rows to accrual-expense.'],
    ({ accrualExpense, year }) => {
      const fundsOf = (own: number): Set<string> =>
        new Set(accrualExpense.flatMap(({ schoolYear, fund }) => (schoolYear === own ? fund : [])));
      const lacking = [...fundsOf(year - 1).difference(fundsOf(year))];
      return (
        lacking.length > 0 &&
        `Fund ${lacking.join(', ')} has a row for ${printedSchoolYear(year - 1)}, and none for ${printedSchoolYear(year)}.`
      );
    },
  ),
  ofDistrict(
    [
      'trs-rates',
      "The new year's TRS rates are final",
      'Compare them with those that TRS publishes, and import them as Final.',
    ],
    ({ trs }) => (trs ? trs.status === 'Draft' && 'They are a draft.' : 'There are none.'),
  ),
  ofDistrict(
    [
      'tax-rates',
      'Both calendar years have tax and unemployment rates',
      "Import tax-rates and withholding-tables, and check the district's Unemployment Rate each January.",
    ],
    ({ taxYears }) =>
      [...taxYears].map(([year, rates]) =>
        rates ? rates.status === 'Draft' && `Those of ${year} are a draft.` : `There are none for ${year}.`,
      ),
  ),
];
