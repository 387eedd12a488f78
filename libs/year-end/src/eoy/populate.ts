import { fullDayOf, jobCodes, loadDistrict } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  counted,
  defaulted,
  distinct,
  exact,
  invalidInput,
  optional,
  printedDate,
  Refusal,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { Lookup } from '@pecan/records';
import { type Job, workdayCalendars, workdaysBetween } from '@pecan/staff';
import { loadCandidates, yearEndBefore } from './candidates';
import { eoyTable, type Estimate, estimate, frequencyField, newSchoolYear, tableType, tableTypeOf } from './tables';

const Populate = taking({
  schoolYear: newSchoolYear,
  frequency: frequencyField,
  type: optional('Table Type', tableType, 'blank is both'),
  startDate: optional('Start Date', types.listOf(types.date), 'blank is each standard job that has no estimate yet'),
  units: optional('Estimated Units', estimate, "days or hours; blank counts each job's workday calendar"),
  delete: defaulted('Delete', types.yesNo, false, "take the Start Date's rows out of the table"),
});
type Populate = InstanceType<typeof Populate>;

function refuseVague({ type, startDate, units, delete: deletes }: Populate): void {
  const problems = [
    !startDate &&
      (deletes || units !== undefined) && { place: 'Start Date', message: 'Give the start dates that this is for.' },
    !type && units !== undefined && { place: 'Table Type', message: 'Say whether the estimate is Daily or Hourly.' },
    deletes &&
      units !== undefined && { place: 'Delete', message: 'It removes the rows. Leave out this, or the estimate.' },
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw invalidInput(problems);
}

type RowKey = Pick<Estimate, 'type' | 'startDate' | 'job'>;
const isSameRow = (one: RowKey, other: RowKey): boolean =>
  one.type === other.type && one.startDate === other.startDate && one.job === other.job;

export function populateCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'eoy populate',
    description: "Fill the EOY accrual table with the new year's job codes, by start date",
    input: Populate,
    needs: 'change tables',
    async draft(command, { snapshot }) {
      refuseVague(command);
      const { schoolYear, frequency, type, startDate } = command;
      const district = await loadDistrict(snapshot);
      const yearEnd = yearEndBefore(schoolYear, district);
      const calendars = await Lookup.load(snapshot, workdayCalendars, { schoolYear });
      const codes = await Lookup.load(snapshot, jobCodes);
      const counts = (job: Job): string[] => {
        const calendar = job.calendar === undefined ? undefined : calendars.get(schoolYear, job.calendar);
        const perDay = tableTypeOf(job) === 'Daily' ? 1 : (job.hoursPerDay ?? fullDayOf(codes.get(job.job), district));
        return calendar
          ? [
              exact(workdaysBetween(calendar, job.beginDate, yearEnd))
                .times(perDay)
                .toFixed(2),
            ]
          : [];
      };
      const wanted = (command.delete ? [] : await loadCandidates(snapshot, frequency, yearEnd))
        .filter(
          ({ job, isNonStandard }) =>
            (startDate?.includes(job.beginDate) ?? !isNonStandard) && (type ?? tableTypeOf(job)) === tableTypeOf(job),
        )
        .map(({ job }) => job);
      if (wanted.length === 0 && !command.delete) {
        const remedy = "Import the new year's jobs first. Report eoy-start-dates lists their dates.";
        throw new Refusal(
          'NO_JOB',
          `No such job of frequency ${frequency} begins by ${printedDate(yearEnd)}. ${remedy}`,
        );
      }
      const found = [...Map.groupBy(wanted, (job) => tableTypeOf(job) + job.beginDate + job.job).values()].flatMap(
        ([job, ...others]) => {
          const estimates = job
            ? distinct(command.units === undefined ? [job, ...others].flatMap(counts) : [command.units])
            : [];
          return job
            ? {
                type: tableTypeOf(job),
                startDate: job.beginDate,
                job: job.job,
                units: estimates.length === 1 ? estimates[0] : undefined,
              }
            : [];
        },
      );
      const standing = await snapshot.find(eoyTable, { schoolYear, frequency, type, startDate });
      const stale = (startDate ? standing : []).filter((row) => !found.some((own) => isSameRow(own, row)));
      // Populating again for a late hire must not wipe out what was typed.
      const isKept = (row: (typeof found)[number]): boolean =>
        !startDate && standing.some((own) => isSameRow(own, row));
      const lacking = found.filter((row) => !isKept(row));
      const filled = lacking.filter(({ units }) => units !== undefined);
      const rows = new Rows();
      for (const row of filled) rows.change(eoyTable, { ...row, schoolYear, frequency });
      for (const row of stale) rows.remove(eoyTable, row);
      const notices = lacking
        .filter(({ units }) => units === undefined)
        .map((row) =>
          warning(
            'NO_ESTIMATE',
            `Job code ${row.job} from ${printedDate(row.startDate)} has no one workday calendar to count by. Give its ${row.type} estimate.`,
          ),
        );
      if (rows.isEmpty) {
        const problems = notices.map(({ message }) => ({ place: 'Estimated Units', message }));
        throw invalidInput(
          problems.length > 0
            ? problems
            : [
                {
                  place: 'Start Date',
                  message: startDate
                    ? 'The table has no row for it. Check the date.'
                    : 'Each job has its estimate. To count them again, give their start dates.',
                },
              ],
        );
      }
      return {
        files: [rows],
        summary: `EOY accrual table of frequency ${frequency}: ${counted(filled.length, 'row')} filled, ${stale.length} removed`,
        notices,
      };
    },
  });
}
