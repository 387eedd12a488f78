import { payDates } from '@pecan/district';
import { asImport, type Entry, type Importer, type Line, transcribe } from '@pecan/importing';
import { counted, indexBy, optional, printedDate, types } from '@pecan/kernel';
import type { CommandDefinition } from '@pecan/ledger';
import { actualHours } from '@pecan/payroll';
import { employeeColumn, employees } from '@pecan/staff';
import { fieldsOf, PayDateFiles } from './layout-input';

class ImportActualHours extends PayDateFiles {}

const DATE = optional('Actual Date', types.date);
const FIELDS = { employee: employeeColumn.label, date: DATE.label, hours: 'Actual Hours', job: 'Job Code' };

function entryOf(line: Line): Entry & { readonly employee: string } {
  const [employee, date, hours, job] = fieldsOf(line, Object.values(FIELDS), 3);
  return { employee: line.read(employeeColumn, employee), date: line.read(DATE, date), hours, job };
}

export function importActualHours(importer: Importer): CommandDefinition {
  const needs = `change ${actualHours.topic}` as const;
  return asImport(importer, {
    name: 'hours import',
    description: "Import a time clock's file of actual hours worked, for one pay date",
    input: ImportActualHours,
    // The import then asks it of each employee in the file.
    needs: { anyOf: [needs] },
    async draft({ files, payDate }, { snapshot, pass }) {
      const staff = indexBy(await pass.narrow(snapshot, needs).find(employees), ({ employee }) => employee);
      const paid = new Set((await snapshot.find(payDates, { payDate })).map(({ frequency }) => frequency));
      const { file, entries } = await transcribe(files, {
        table: actualHours,
        labels: { payDate: 'Pay Date', ...FIELDS },
        entryOf(line) {
          const entry = entryOf(line);
          const frequency = staff.get(entry.employee)?.frequency;
          if (frequency && !paid.has(frequency)) {
            const cause = `${printedDate(payDate)} is not a pay date of frequency ${frequency}, by which employee ${entry.employee} is paid.`;
            line.refuse(FIELDS.employee, `${cause} Correct --pay-date, or put the line in another file.`);
          }
          return { ...entry, payDate };
        },
      });
      const summary = `Import of ${counted(entries.length, 'line')} of actual hours for ${printedDate(payDate)}`;
      return { files: [file], summary };
    },
  });
}
