import { type Frequency, jobCodes, loadDistrict } from '@pecan/district';
import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  counted,
  defaulted,
  indexBy,
  optional,
  printedSchoolYear,
  readFields,
  Refusal,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, Input, LedgerCommand } from '@pecan/ledger';
import { leaveTypes } from '@pecan/leave';
import { jobs, staffParameters, StaffSelection } from '@pecan/staff';
import { experience } from '../records/employment-info';
import { draftRecords, leaveCodeOf, type Year } from './draft-records';
import { serviceRecords, STATE_LEAVE } from './service-records';
import { loadYearOfLeave } from './year-of-leave';

export class MakeServiceRecords extends LedgerCommand {
  @Input(optional('School Year', types.year, "blank is the district's"))
  readonly schoolYear?: number;

  @Input(staffParameters.frequency)
  readonly frequency?: Frequency;

  @Input(staffParameters.employee)
  readonly employee?: readonly string[];

  @Input(defaulted('Primary Only', types.yesNo, false, 'no records for second jobs'))
  readonly primaryOnly!: boolean;

  @Input(
    defaulted('Replace', types.yesNo, false, 'write over the records on file; otherwise only their leave is updated'),
  )
  readonly replace!: boolean;
}

export function makeServiceRecords(importer: Importer): CommandDefinition<MakeServiceRecords> {
  return asImport(importer, {
    name: 'service-records make',
    description: "Make a school year's service records from its jobs and its state leave",
    input: MakeServiceRecords,
    needs: 'change staff',
    async draft({ employee, frequency, primaryOnly, replace, ...asked }, { snapshot }) {
      const district = await loadDistrict(snapshot);
      const schoolYear = asked.schoolYear ?? district.schoolYear;
      const printedYear = printedSchoolYear(schoolYear);
      const staff = await StaffSelection.load(snapshot, readFields(staffParameters, { employee, frequency }));
      const held = (await snapshot.find(jobs, { schoolYear, employee })).filter(
        (job) => job.payType !== 4 && (job.primary || !primaryOnly),
      );
      const year: Year = {
        ...{ schoolYear, district, replace, notices: [] },
        jobCodes: indexBy(await snapshot.find(jobCodes), (row) => row.code),
        leaveOf: await loadYearOfLeave(snapshot, schoolYear, employee),
      };
      for (const kind of STATE_LEAVE) {
        const code = leaveCodeOf(district, kind);
        const option = `Leave Code for State ${kind === 'sick' ? 'Sick' : 'Personal'}`;
        if (code && !(await snapshot.get(leaveTypes, code)))
          throw new Refusal(
            'UNKNOWN_LEAVE_TYPE',
            `The district's ${option} is ${code}, which is no leave type. Correct the option.`,
          );
        // State sick leave has not been earned since 1995, and many districts have none left.
        if (!code && kind === 'personal')
          year.notices.push(
            warning(
              'NO_STATE_LEAVE_CODE',
              `The district has no ${option}, so the records lack that leave. Set it, and make them again.`,
            ),
          );
      }

      const jobsOf = Map.groupBy(held, (job) => job.employee);
      const years = indexBy(await snapshot.find(experience, { employee }), (row) => row.employee);
      const onFile = Map.groupBy(await snapshot.find(serviceRecords, { employee }), (row) => row.employee);
      const records = staff.everyone().flatMap(({ person, employee: number }) => {
        const own = jobsOf.get(number);
        return own
          ? draftRecords({ person, jobs: own, experience: years.get(number), records: onFile.get(number) ?? [] }, year)
          : [];
      });
      if (records.length === 0) {
        const cause = `None of these employees has a job in ${printedYear}, other than as a substitute.`;
        throw new Refusal('NO_SERVICE', `${cause} Check the School Year, or import service-records.csv.`);
      }
      return {
        files: [new Rows().putAll(serviceRecords, records)],
        summary: `Service records of ${printedYear}: ${counted(records.length, 'record')}`,
        unchanged: `The service records of ${printedYear} are up to date`,
        notices: year.notices,
      };
    },
  });
}
