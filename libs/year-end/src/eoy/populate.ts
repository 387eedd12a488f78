import { loadDistrict } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  counted,
  type DecimalText,
  distinct,
  type FieldType,
  invalidInput,
  type IsoDate,
  optional,
  printedDate,
  type Problem,
  Refusal,
  types,
  Unreadable,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import type { Job } from '@pecan/staff';
import { loadCandidates, yearEndBefore } from './candidates';
import { loadCounter } from './start-dates';
import { eoyTable, type Estimate, estimate, frequencyField, newSchoolYear, tableTypeOf } from './tables';

/** What to do with a start date. With neither an estimate nor a deletion, each job's calendar is counted. */
interface Order {
  readonly startDate: IsoDate;
  readonly units?: DecimalText;
  readonly deletes?: boolean;
}

const order: FieldType<Order> = {
  hint: 'date=estimate',
  show: ({ startDate, units, deletes }) =>
    [printedDate(startDate), deletes ? 'delete' : units].filter((part) => part !== undefined).join('='),
  parse(given) {
    const [date = '', units, ...more] = given.split('=');
    if (units === '' || more.length > 0)
      throw new Unreadable(
        'is not a list of start dates. Write each like 08-11-2025=15, 08-11-2025 or 08-11-2025=delete.',
      );
    const startDate = types.date.parse(date);
    if (units === undefined) return { startDate };
    return units.toLowerCase() === 'delete'
      ? { startDate, deletes: true }
      : { startDate, units: estimate.parse(units) };
  },
};

const Populate = taking({
  schoolYear: newSchoolYear,
  frequency: frequencyField,
  daily: optional(
    'Daily',
    types.listOf(order),
    "start dates with their days, like 08-11-2025=15; a date alone counts each job's calendar, and =delete takes it out",
  ),
  hourly: optional(
    'Hourly',
    types.listOf(order),
    'the same, in hours; with neither, each job that lacks an estimate is counted',
  ),
});
type Populate = InstanceType<typeof Populate>;

type Dated = Pick<Estimate, 'type' | 'startDate'>;
const dateKey = ({ type, startDate }: Dated): string => type + startDate;
const rowKey = (row: Dated & Pick<Estimate, 'job'>): string => dateKey(row) + row.job;
const rowOf = (job: Job): Dated & Pick<Estimate, 'job'> => ({
  type: tableTypeOf(job),
  startDate: job.beginDate,
  job: job.job,
});

const ordersIn = ({ daily = [], hourly = [] }: Populate): (Order & Dated)[] => [
  ...daily.map((one) => ({ ...one, type: 'Daily' as const })),
  ...hourly.map((one) => ({ ...one, type: 'Hourly' as const })),
];

function refuseIdle(orders: readonly (Order & Dated)[], begun: readonly Dated[], standing: readonly Dated[]): void {
  const problems = orders.flatMap((one, at): Problem | [] => {
    const isIn = (rows: readonly Dated[]): boolean => rows.some((row) => dateKey(row) === dateKey(one));
    const date = printedDate(one.startDate);
    const message = isIn(orders.slice(0, at))
      ? `${date} is given twice. Keep one.`
      : one.deletes
        ? !isIn(standing) && `The table has no row for ${date}. Check the date.`
        : !isIn(begun) && `No such job begins on ${date}. Report eoy-start-dates lists their dates.`;
    return message ? { place: one.type, message } : [];
  });
  if (problems.length > 0) throw invalidInput(problems);
}

export function populateCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'eoy populate',
    description: "Fill the EOY accrual table with the new year's job codes, by start date",
    input: Populate,
    needs: 'change tables',
    async draft(command, { snapshot }) {
      const { schoolYear, frequency } = command;
      const district = await loadDistrict(snapshot);
      const yearEnd = yearEndBefore(schoolYear, district);
      const orders = ordersIn(command);
      const orderOf = (row: Dated): Order | undefined => orders.find((one) => dateKey(one) === dateKey(row));
      const candidates = await loadCandidates(snapshot, frequency, yearEnd);
      const standing = await snapshot.find(eoyTable, { schoolYear, frequency });
      const wanted = candidates.flatMap(({ job, isNonStandard }) => {
        const own = orderOf(rowOf(job));
        return (orders.length > 0 ? own && !own.deletes : !isNonStandard) ? job : [];
      });
      if (wanted.length === 0 && (orders.length === 0 || candidates.length + standing.length === 0)) {
        const remedy = "Import the new year's jobs first. Report eoy-start-dates lists their dates.";
        throw new Refusal(
          'NO_JOB',
          `No such job of frequency ${frequency} begins by ${printedDate(yearEnd)}. ${remedy}`,
        );
      }
      refuseIdle(orders, wanted.map(rowOf), standing);

      const countOf = await loadCounter(snapshot, schoolYear, district);
      const found = Map.groupBy(wanted, (job) => rowKey(rowOf(job)));
      const stale = standing.filter((row) => orderOf(row) && !found.has(rowKey(row)));
      // Populating again for a late hire must not wipe out what was typed.
      if (orders.length === 0) for (const row of standing) found.delete(rowKey(row));
      const lacking = [...found.values()].flatMap((same) =>
        same.slice(0, 1).map((job) => {
          const counts = distinct(same.flatMap(countOf));
          return { ...rowOf(job), units: orderOf(rowOf(job))?.units ?? (counts.length === 1 ? counts[0] : undefined) };
        }),
      );
      const filled = lacking.filter(({ units }) => units !== undefined);
      const rows = new Rows();
      for (const row of filled) rows.change(eoyTable, { ...row, schoolYear, frequency });
      for (const row of stale) rows.remove(eoyTable, row);
      const uncounted = lacking
        .filter(({ units }) => units === undefined)
        .map(({ type, job, startDate }) => ({
          place: type,
          message: `Job code ${job} from ${printedDate(startDate)} has no one workday calendar to count by. Give its ${type} estimate.`,
        }));
      if (rows.isEmpty)
        throw invalidInput(
          uncounted.length > 0
            ? uncounted
            : [{ place: 'Daily', message: 'Each job has its estimate. To count them again, give their start dates.' }],
        );
      return {
        files: [rows],
        summary: `EOY accrual table of frequency ${frequency}: ${counted(filled.length, 'row')} filled, ${stale.length} removed`,
        notices: uncounted.map(({ message }) => warning('NO_ESTIMATE', message)),
      };
    },
  });
}
