import { frequency, type PayDate, payDates, periodsOf } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  invalidInput,
  printedDate,
  printedSchoolYear,
  Refusal,
  required,
  schoolYearOf,
  types,
  warning,
  yearOf,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { payrolls } from '@pecan/payroll';
import { plannedOf } from '@pecan/plan';

class FirstPayDate extends taking({
  frequency: required('Frequency', frequency),
  payDate: required('Pay Date', types.date, 'from July to October; with none set, it is the first from September 1'),
}) {}

export const firstPayDateCommand = (importer: Importer): CommandDefinition<FirstPayDate> =>
  asImport(importer, {
    name: 'next-year first-pay-date',
    description: 'Say which payroll begins the school year-to-date. The TRS year still goes by the TRS month',
    input: FirstPayDate,
    needs: 'change tables',
    async draft({ frequency, payDate: first }, { snapshot, pass }) {
      await pass.require('change tables', [{}]);
      const year = yearOf(first) + 1;
      const turn = { from: `${year - 1}-07-01`, through: `${year - 1}-10-31` };
      const where = { frequency, payDate: turn };
      const [current, planned] = [
        await snapshot.find(payDates, where),
        await snapshot.find(plannedOf(payDates), where),
      ];
      if (![...current, ...planned].some(({ payDate }) => payDate === first))
        throw invalidInput([
          {
            place: 'Pay Date',
            message: `It is no pay date of frequency ${frequency} from July to October. Give one from pay-dates or planned-pay-dates.`,
          },
        ]);
      const yearOfDate = ({ payDate }: PayDate): number => (payDate < first ? year - 1 : year);
      const changing = (dates: readonly PayDate[]): PayDate[] =>
        dates
          .filter((date) => periodsOf(date).schoolYear !== yearOfDate(date))
          .map((date) => ({
            ...date,
            schoolYear: yearOfDate(date) === schoolYearOf(date.payDate) ? undefined : yearOfDate(date),
          }));
      const posted = await snapshot.find(payrolls, where);
      const paid = changing(current).filter(({ payDate }) => posted.some((run) => run.payDate === payDate));
      if (paid.length > 0)
        throw new Refusal(
          'ALREADY_POSTED',
          `This would change the school year of ${paid.map(({ payDate }) => printedDate(payDate)).join(', ')}, which is posted. Choose another date, or use payroll move.`,
        );
      const name = printedSchoolYear(year);
      const early = `Every contract of ${name} that has begun is paid from this date, and TRS still counts that pay in ${printedSchoolYear(year - 1)} until September.`;
      return {
        files: [new Rows().putAll(payDates, changing(current)).putAll(plannedOf(payDates), changing(planned))],
        summary: `First pay date of ${name} for frequency ${frequency}: ${printedDate(first)}`,
        unchanged: `${printedDate(first)} is the first pay date of ${name} already`,
        notices: schoolYearOf(first) < year ? [warning('YEAR_BEGINS_EARLY', early)] : [],
      };
    },
  });
