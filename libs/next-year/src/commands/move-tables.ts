import { accounts, frequency } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import { counted, optional, printedSchoolYear, Refusal, sumOf, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { plannedOf, TABLES_TO_PLAN } from '@pecan/plan';
import type { Where } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { accrualCode, calendarCode, payGrade } from '@pecan/staff';
import { startedYear } from '../planned-group';
import { outOfPlan } from '../out-of-plan';

const { listOf, choice } = types;

class MoveTables extends taking({
  tables: optional(
    'Tables',
    listOf(choice(TABLES_TO_PLAN.map(({ name }) => name))),
    'blank is all that you may change',
  ),
  frequency: optional('Frequency', frequency, 'only its pay dates and accrual calendars'),
  calendar: optional('Calendar', listOf(calendarCode), 'only these workday calendars'),
  accrualCode: optional('Accrual Code', listOf(accrualCode), 'only these accrual calendars'),
  payGrade: optional('Pay Grade', listOf(payGrade), 'only these grades of the salary tables'),
}) {}

function partOf({ name, key }: Table, command: MoveTables): Where {
  const codes: Record<string, readonly string[] | undefined> = {
    'workday-calendars': command.calendar,
    'accrual-calendars': command.accrualCode,
  };
  const wanted: Where = { frequency: command.frequency, grade: command.payGrade, code: codes[name] };
  return Object.fromEntries(Object.entries(wanted).filter(([field]) => key.includes(field)));
}

export const moveTablesCommand = (importer: Importer): CommandDefinition<MoveTables> =>
  asImport(importer, {
    name: 'next-year move-tables',
    description: "Move the plan's tables, or parts of them, to the current year",
    input: MoveTables,
    needs: { anyOf: ['change tables', 'change chart'] },
    async draft(command, { snapshot, pass }) {
      const year = await startedYear(snapshot);
      const asked = TABLES_TO_PLAN.filter(
        ({ name, topic }) => command.tables?.includes(name) ?? pass.holds(`change ${topic}`),
      );
      const moving: { table: Table; records: object[] }[] = [];
      for (const table of asked) {
        await pass.require(`change ${table.topic}`, [{}]);
        const records = await snapshot.find(plannedOf(table), partOf(table, command));
        if (records.length > 0) moving.push({ table, records });
      }
      if (moving.length === 0)
        throw new Refusal(
          'NOTHING_TO_MOVE',
          'The plan has none of these tables left. The report next-year-steps shows what it has.',
        );
      const waiting = asked.includes(accounts) ? [] : await snapshot.find(plannedOf(accounts));
      const count = sumOf(moving, ({ records }) => records.length);
      return {
        files: moving.map(({ table, records }) => new Rows().putAll(table, records)),
        events: () => moving.flatMap(({ table, records }) => outOfPlan(table, records)),
        summary: `Move to ${printedSchoolYear(year)}: ${counted(count, 'record')} of ${moving.map(({ table }) => table.name).join(', ')}`,
        notices:
          waiting.length > 0
            ? [
                warning(
                  'ACCOUNTS_STILL_PLANNED',
                  `The plan still has ${counted(waiting.length, 'account')}. Whoever keeps the chart must move them before the staff.`,
                ),
              ]
            : [],
      };
    },
  });
