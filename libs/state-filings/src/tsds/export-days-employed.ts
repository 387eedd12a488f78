import { loadDistrict } from '@pecan/district';
import { copyField, copyWarning } from '@pecan/filings';
import {
  counted,
  distinct,
  type IsoDate,
  optional,
  present,
  printedSchoolYear,
  Refusal,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, defineEvent, Input, LedgerCommand, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { employees, jobs, placeOfEmployee } from '@pecan/staff';
import { type DaysEmployedSet, loadSets, problemsOf } from './sets';
import { tsdsOptions } from './tables';

/** What it held is the ledger as of its commit. */
export interface TsdsExport {
  readonly schoolYear: number;
  readonly commit: number;
  readonly date: IsoDate;
  readonly employees: number;
  readonly sets: number;
}

export const tsdsExports = defineCollection<TsdsExport>('tsds-exports', ['schoolYear', 'commit']);

const storyOf =
  (action: Story['action']) =>
  ({ schoolYear }: TsdsExport): Story => ({
    ...{ subject: `TSDS days employed of ${printedSchoolYear(schoolYear)}`, permission: 'read staff' },
    ...{ action, changes: [] },
  });

/** An export for TSDS was undone. */
export const DaysEmployedWithdrawn = defineEvent<TsdsExport>('DaysEmployedWithdrawn', { story: storyOf('removed') });

/** The days employed were written to a file for TSDS. */
export const DaysEmployedExported = defineEvent<TsdsExport>('DaysEmployedExported', {
  story: storyOf('added'),
  undoing: {
    provides: () => [],
    restsOn: () => [],
    inverse: (made) => [DaysEmployedWithdrawn.of(made)],
    caution: ({ commit }) =>
      warning(
        'FILING_OUTSIDE',
        `Commit ${commit} made a TSDS file, and an undo does not recall it. If it was sent, TEA still has it.`,
      ),
  },
});

export class ExportDaysEmployed extends LedgerCommand {
  @Input(optional('School Year', types.year, "the year it ends in; blank is the district's"))
  readonly schoolYear?: number;

  @Input(copyField)
  readonly copy?: number;
}

/** A line of JSON for each staffEducationOrganizationEmploymentAssociation, in the form of the Ed-Fi API. */
function jsonLines(sets: readonly DaysEmployedSet[], district: string, extension: string): Uint8Array {
  const lines = [...Map.groupBy(sets, (set) => `${set.employee} ${set.hireDate ?? ''}`).values()].map((own) => {
    const { uniqueId, status, hireDate, leftOn } = present(own[0], 'a set');
    const daysEmployedSets = own.map(({ beginDate, endDate, days, percentDay }) => ({
      ...{ beginDate, endDate },
      ...{ numberDaysEmployed: Number(days), percentDayEmployed: percentDay },
    }));
    return JSON.stringify({
      educationOrganizationReference: { educationOrganizationId: Number(district.replace('-', '')) },
      staffReference: { staffUniqueId: uniqueId },
      ...{ employmentStatusDescriptor: status, hireDate, endDate: leftOn },
      _ext: { [extension]: { daysEmployedSets } },
    });
  });
  return Buffer.from(lines.map((line) => `${line}\n`).join(''));
}

const UNCONFIRMED = warning(
  'LAYOUT_UNCONFIRMED',
  "The file's JSON names follow Ed-Fi's usual form, and are not confirmed against TEA's API. It holds no auxiliary roles, so have your TSDS coordinator merge it into the district's records.",
);

export const exportDaysEmployed = defineCommand({
  name: 'tsds export',
  description: "Write a school year's DaysEmployedSet records for TSDS, as lines of Ed-Fi JSON",
  input: ExportDaysEmployed,
  needs: 'change staff',
  makesFile: true,

  async load({ schoolYear: asked, copy }, { snapshot: now }) {
    const [copyOf] = copy ? await now.find(tsdsExports, { schoolYear: asked, commit: copy }) : [];
    if (copy && !copyOf) throw new Refusal('UNKNOWN_COMMIT', `Commit ${copy} is no such TSDS export. See pecan log.`);
    const snapshot = now.asOf(copy ?? now.commit);
    const district = await loadDistrict(snapshot);
    const schoolYear = copyOf?.schoolYear ?? asked ?? district.schoolYear;
    const working = new Set((await snapshot.find(jobs, { schoolYear })).map((job) => job.employee));
    return {
      ...{ copyOf, schoolYear, district, options: await snapshot.get(tsdsOptions, OPTIONS) },
      sets: await loadSets(snapshot, schoolYear),
      noStatus: (await snapshot.find(employees)).filter((one) => !one.employeeStatus && working.has(one.employee))
        .length,
    };
  },

  decide({ copyOf, schoolYear, district, options, sets, noStatus }, _command, { commit, today }) {
    const year = printedSchoolYear(schoolYear);
    if (sets.length === 0)
      throw new Refusal(
        'NO_DAYS_EMPLOYED',
        `Nobody has days employed in ${year}. They need Employee Status 1 to 5 or A.`,
      );
    if (!options)
      throw new Refusal(
        'TSDS_OPTIONS_MISSING',
        'The file needs an Employment Status Descriptor. Import tsds-options.csv.',
      );
    const staff = [...Map.groupBy(sets, (set) => set.person)];
    const problems = staff.flatMap(([person, own]) =>
      distinct(own.flatMap(problemsOf)).map((message) => ({ place: placeOfEmployee(person), message })),
    );
    if (problems.length > 0) throw new Refusal('VALUE_DOES_NOT_FIT', 'The file was not written.', problems);
    const contents = `${counted(staff.length, 'employee')}, ${counted(sets.length, 'set')}`;
    const made = { schoolYear, commit, date: today, employees: staff.length, sets: sets.length };
    const leftOut = `${counted(noStatus, 'employee has', 'employees have')} a job in ${year} and no Employee Status. Give it, if they belong in the file.`;
    return {
      summary: copyOf
        ? `Copy of the TSDS file of commit ${copyOf.commit}: ${contents}`
        : `TSDS days employed of ${year}: ${contents}`,
      events: copyOf ? [] : [DaysEmployedExported.of(made)],
      notices: [
        ...(copyOf ? [copyWarning('TEA')] : []),
        ...(noStatus > 0 ? [warning('NO_EMPLOYEE_STATUS', leftOut)] : []),
        UNCONFIRMED,
      ],
      file: jsonLines(sets, district.number, options.extension),
    };
  },

  describe(events) {
    const [made] = DaysEmployedExported.in(events);
    return made ? { schoolYear: made.schoolYear, employees: made.employees, sets: made.sets } : {};
  },
});
