import { asImport, type Entry, type Importer, type Line, transcribe } from '@pecan/importing';
import { counted, indexBy, plainUnits, printedDate, required, types } from '@pecan/kernel';
import { leaveTransmittals } from '@pecan/leave';
import type { CommandDefinition } from '@pecan/ledger';
import { type Employee, employeeColumn, employees } from '@pecan/staff';
import { PayDateFiles } from './layout-input';

class ImportLeave extends PayDateFiles {}

const LINE_LENGTH = 32;
const SEQUENCE = required('Sequence', types.digits(6));
const GAP = 'Positions 17 and 18';
const UNITS = required('Units', types.pattern(/^\d{1,6}$/, '013250 for 13.25'));
const DATE = required('Leave Date', types.pattern(/^(19|20)\d{6}$/, '20251022'));
const LABELS = {
  ...{ payDate: 'Pay Date', employee: employeeColumn.label, code: 'Leave Type', reason: 'Absence Reason' },
  ...{ units: UNITS.label, leaveDate: DATE.label },
};

/** The digit in `timelev6.txt` is the frequency of everyone in the file. */
function checkFrequency(line: Line, person: Employee | undefined): void {
  const named = /timelev(\d)(?!\d)[^/\\]*$/i.exec(line.source)?.[1];
  if (!named || !person || person.frequency === Number(named)) return;
  const cause = `The file is for frequency ${named}, and employee ${person.employee} is paid by frequency ${person.frequency}.`;
  line.refuse(LABELS.employee, `${cause} Move the line to timelev${person.frequency}.txt.`);
}

function entryOf(line: Line, staff: ReadonlyMap<string, Employee>): Entry {
  const text = line.row.cells.join('');
  if (text.length !== LINE_LENGTH) {
    const cause = `The line has ${counted(text.length, 'character')}, and the layout has ${LINE_LENGTH}.`;
    line.refuse(undefined, `${cause} Check that it is a leave transmittal file, as its maker wrote it.`);
  }
  const at = (first: number, last: number): string => text.slice(first - 1, last).trim();
  const employee = line.read(employeeColumn, at(1, 6));
  // It only tells one employee's lines apart, but anything else here means that the fields are out of place.
  line.read(SEQUENCE, at(7, 12));
  if (at(17, 18)) line.refuse(GAP, 'They must be blank, so the fields may be out of place. Check the line.');
  checkFrequency(line, staff.get(employee));
  const units = plainUnits(Number(line.read(UNITS, at(19, 24))));
  return { employee, code: at(13, 14), reason: at(15, 16), units, leaveDate: line.read(DATE, at(25, 32)) };
}

export function importLeave(importer: Importer): CommandDefinition {
  const needs = `change ${leaveTransmittals.topic}` as const;
  return asImport(importer, {
    name: 'leave import',
    description: "Import an absence system's leave transmittal file, timelev#.txt, for one pay date",
    input: ImportLeave,
    // The import then asks it of each employee in the file, so a clerk of one campus can load that campus.
    needs: { anyOf: [needs] },
    async draft({ files, payDate }, { snapshot, pass }) {
      const staff = indexBy(await pass.narrow(snapshot, needs).find(employees), ({ employee }) => employee);
      const { file, entries } = await transcribe(files, {
        ...{ table: leaveTransmittals, labels: LABELS, isFixedWidth: true },
        entryOf: (line) => ({ ...entryOf(line, staff), payDate }),
      });
      return {
        files: [file],
        summary: `Import of ${counted(entries.length, 'line')} of leave for ${printedDate(payDate)}`,
      };
    },
  });
}
