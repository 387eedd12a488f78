import { accrualCalendars } from '@pecan/accruals';
import { frequency, type PayDate, payDates } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  invalidInput,
  type IsoDate,
  monthNumberOf,
  printedDate,
  quarterNumberOf,
  required,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { bankingDayBy } from '@pecan/payroll';
import { plannedOf, withPlan } from '@pecan/plan';
import { occupants } from '@pecan/positions';
import type { Table } from '@pecan/records';
import { deductions, employees, extraDuties, jobs } from '@pecan/staff';

class ChangePayDate extends taking({
  frequency: required('Frequency', frequency),
  payDate: required('Pay Date', types.date, 'as it is planned'),
  newPayDate: required('New Pay Date', types.date),
}) {}

/** Its period stays. A TRS month or a quarter that was the date's own goes with it. */
function onAnotherDay(date: PayDate, payDate: IsoDate): PayDate {
  const trsMonth = date.trsMonth === monthNumberOf(date.payDate) ? monthNumberOf(payDate) : date.trsMonth;
  const twcQuarter = date.twcQuarter === quarterNumberOf(date.payDate) ? quarterNumberOf(payDate) : date.twcQuarter;
  return { ...date, payDate, trsMonth, twcQuarter };
}

export const changePayDateCommand = (importer: Importer): CommandDefinition<ChangePayDate> =>
  asImport(importer, {
    name: 'next-year change-pay-date',
    description:
      'Put a planned pay date on another day, with the accrual days, payoffs and first payments that are on it',
    input: ChangePayDate,
    needs: 'change tables',
    async draft({ frequency, payDate, newPayDate }, { snapshot, pass }) {
      await pass.require('change tables', [{}]);
      const date = await snapshot.get(plannedOf(payDates), frequency, payDate);
      if (!date) {
        const message = `It is no planned pay date of frequency ${frequency}. Give one from planned-pay-dates.`;
        throw invalidInput([{ place: 'Pay Date', message }]);
      }
      if (await snapshot.get(payDates, frequency, payDate)) {
        const message = 'It is in pay-dates too, so its period would be paid on both days. Remove it there first.';
        throw invalidInput([{ place: 'Pay Date', message }]);
      }
      if (await withPlan(snapshot).get(payDates, frequency, newPayDate)) {
        const message = `It is a pay date of frequency ${frequency} already. Give another day.`;
        throw invalidInput([{ place: 'New Pay Date', message }]);
      }
      const rows = new Rows()
        .remove(plannedOf(payDates), date)
        .put(plannedOf(payDates), onAnotherDay(date, newPayDate));
      for (const row of await snapshot.find(plannedOf(accrualCalendars), { frequency, payDate }))
        rows.remove(plannedOf(accrualCalendars), row).put(plannedOf(accrualCalendars), { ...row, payDate: newPayDate });

      const staff = new Set((await snapshot.find(employees, { frequency })).map(({ employee }) => employee));
      async function follow<R extends { readonly employee: string }>(
        table: Table<R>,
        ...fields: (keyof R)[]
      ): Promise<void> {
        for (const record of await snapshot.find(table)) {
          const moved = fields
            .filter((field) => record[field] === payDate)
            .map((field) => [field, newPayDate] as const);
          if (moved.length > 0 && staff.has(record.employee))
            rows.put(table, { ...record, ...Object.fromEntries(moved) }, `Employee ${record.employee}`);
        }
      }
      // A record that is on file may name the day too: a deduction runs on into the new year with no plan of its own.
      for (const table of [jobs, plannedOf(jobs)]) await follow(table, 'payoffDate');
      for (const table of [extraDuties, plannedOf(extraDuties)]) await follow(table, 'beginDate');
      for (const table of [deductions, plannedOf(deductions)]) await follow(table, 'beginDate', 'endDate');
      await follow(occupants, 'payoffDate');

      const [from, to] = [printedDate(payDate), printedDate(newPayDate)];
      const closed = `Banks are closed on ${to}. The banking day before it is ${printedDate(bankingDayBy(newPayDate))}.`;
      return {
        files: [rows],
        summary: `Planned pay date of frequency ${frequency} changed from ${from} to ${to}`,
        notices: bankingDayBy(newPayDate) === newPayDate ? [] : [warning('BANKS_CLOSED', closed)],
      };
    },
  });
