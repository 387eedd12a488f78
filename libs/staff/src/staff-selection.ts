import { campuses, campusId, frequency } from '@pecan/district';
import { by, defaulted, indexBy, optional, present, readFields, Refusal, types, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import type { Column } from '@pecan/reporting';
import { type Employee, employeeNumber, employees, extractId, payStatus } from './employees';
import { jobs, PAY_TYPES } from './jobs';
import { alphabetical, nameOf } from './names';

const { listOf, choice } = types;

export const STAFF_SORTS = { A: 'by name', C: 'by pay campus', P: 'by primary campus', E: 'by employee number' };

/** The filters and sorts that every report on people has. */
export const staffParameters = {
  frequency: optional('Frequency', frequency),
  employee: optional('Employee', listOf(employeeNumber)),
  payCampus: optional('Pay Campus', listOf(campusId)),
  primaryCampus: optional('Primary Campus', listOf(campusId)),
  extractId: optional('Extract ID', listOf(extractId)),
  payStatus: optional('Pay Status', payStatus),
  payType: optional(
    'Pay Type',
    types.explained(choice([1, 2, 3, 4, 'E']), { ...PAY_TYPES, E: 'all but substitutes' }),
    "the primary job's; E leaves out substitutes",
  ),
  sort: defaulted('Sort', types.namedChoice(STAFF_SORTS), 'A', types.choicesInWords(STAFF_SORTS)),
  pageBreak: defaulted('Page Break', types.yesNo, false, 'a new page for each employee'),
};

export type StaffParameters = Values<typeof staffParameters>;

/** A report row about one employee. */
export interface StaffRow {
  readonly person: Employee;
  readonly group?: string;
  readonly newPage?: boolean;
}

export const staffColumns: readonly Column<StaffRow>[] = [
  { name: 'Emp Nbr', type: 'code', value: ({ person }) => person.employee },
  { name: 'Employee Name', type: 'text', strong: true, value: ({ person }) => nameOf(person) },
];

export const campusColumns: readonly Column<StaffRow>[] = [
  { name: 'Pay Campus', type: 'code', value: ({ person }) => person.payCampus },
  { name: 'Primary Campus', type: 'code', value: ({ person }) => person.primaryCampus },
];

// A mistyped number would otherwise give an empty report that looks like an answer.
async function refuseUnknown(
  snapshot: Snapshot,
  table: Table,
  code: 'UNKNOWN_EMPLOYEE' | 'UNKNOWN_CAMPUS',
  named: readonly string[],
): Promise<void> {
  const found = await snapshot.getEach(
    table,
    named.map((key) => [key]),
  );
  const unknown = named.filter((_, index) => !found[index]);
  if (unknown.length === 0 || snapshot.commit === 0) return;
  throw new Refusal(
    code,
    `There is no ${table.noun} ${unknown.join(', ')} as of commit ${snapshot.commit}. Check the number.`,
  );
}

export async function refuseUnknownStaff(
  snapshot: Snapshot,
  { employee = [], payCampus = [], primaryCampus = [] }: Partial<StaffParameters>,
): Promise<void> {
  await refuseUnknown(snapshot, employees, 'UNKNOWN_EMPLOYEE', employee);
  await refuseUnknown(snapshot, campuses, 'UNKNOWN_CAMPUS', [...payCampus, ...primaryCampus]);
}

/** The employees that a report's parameters pick, and the order and groups that they ask for. */
export class StaffSelection {
  private constructor(
    private readonly people: ReadonlyMap<string, Employee>,
    private readonly campusNames: ReadonlyMap<string, string>,
    private readonly parameters: StaffParameters,
  ) {}

  static async load(snapshot: Snapshot, parameters: StaffParameters): Promise<StaffSelection> {
    const { frequency, employee, payCampus, primaryCampus, extractId, payStatus, payType } = parameters;
    await refuseUnknownStaff(snapshot, parameters);
    let people = await snapshot.find(employees, {
      frequency,
      employee,
      payCampus,
      primaryCampus,
      extractId,
      payStatus,
    });
    if (payType !== undefined) {
      const primaries = (await snapshot.find(jobs, { employee })).filter((job) => job.primary);
      const newest = indexBy(primaries, (job) => job.employee);
      people = people.filter((person) => {
        const own = newest.get(person.employee)?.payType;
        return payType === 'E' ? own !== 4 : own === payType;
      });
    }
    const isByCampus = parameters.sort === 'C' || parameters.sort === 'P';
    const names = (isByCampus ? await snapshot.find(campuses) : []).map(({ campus, name }): [string, string] => [
      campus,
      name,
    ]);
    return new StaffSelection(
      indexBy(people, (person) => person.employee),
      new Map(names),
      parameters,
    );
  }

  /** For a report that has no other filter. */
  static ofEmployees(
    snapshot: Snapshot,
    employee?: readonly string[],
    sort?: StaffParameters['sort'],
  ): Promise<StaffSelection> {
    return StaffSelection.load(snapshot, readFields(staffParameters, { employee, sort }));
  }

  /** A row for each selected employee. */
  everyone(): (StaffRow & { readonly employee: string })[] {
    return this.arrange([...this.people.keys()].map((employee) => ({ employee })));
  }

  /** The items of selected employees, sorted and grouped. One employee's items keep their order. */
  arrange<T extends { readonly employee: string }>(items: Iterable<T>): (T & StaffRow)[] {
    const { sort, pageBreak } = this.parameters;
    const blocks = [...Map.groupBy(items, (item) => item.employee)].flatMap(([employee, own]) => {
      const person = this.people.get(employee);
      if (!person) return [];
      const campus = { C: person.payCampus, P: person.primaryCampus, A: '', E: '' }[sort];
      return [{ person, own, campus, order: campus + (sort === 'E' ? employee : alphabetical(person)) }];
    });
    return blocks.sort(by((block) => block.order)).flatMap(({ person, own, campus }) => {
      const group = campus ? `${campus} ${present(this.campusNames.get(campus), `campus ${campus}`)}` : undefined;
      return own.map((item, index) => ({ ...item, person, group, newPage: pageBreak && index === 0 }));
    });
  }
}
