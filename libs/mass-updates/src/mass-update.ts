import { loadDistrict } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import {
  counted,
  type Fields,
  optional,
  type Permission,
  printedSchoolYear,
  Refusal,
  types,
  type Values,
  without,
} from '@pecan/kernel';
import { type CommandDefinition, type LedgerCommand, taking } from '@pecan/ledger';
import { plannedYear, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { filterInWords, jobs } from '@pecan/staff';
import { Changes, nothingChanged } from './changes';
import { type GroupFilter, groupFilter, groupInWords, loadGroup, type Member } from './group';
import { MassUpdateMade } from './header';
import { refuseInput } from './inputs';
import { describeLeave } from './leave/describe';

/** What an update works on. */
export interface Scope {
  /** With the plan laid over it, if the update is of the plan. */
  readonly snapshot: Snapshot;
  /** The ledger as payroll reads it. */
  readonly current: Snapshot;
  readonly schoolYear: number;
  readonly plan: boolean;
  /** Those that the filter names, if it does, to narrow what is read. */
  readonly employee?: readonly string[];
  readonly members: readonly Member[];
}

const shared = { schoolYear: optional('School Year', types.year, "blank is the district's, or the plan's") };

interface Update<F extends Fields> {
  /** The word after `mass`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly needs?: Permission;
  readonly inputs: F;
  /** It changes that year's jobs. Otherwise it is about people, whose jobs may still be an earlier year's. */
  readonly isOfJobs?: boolean;
  work(given: Values<F>, scope: Scope, changes: Changes): Promise<void>;
}

/** Each of them has a Mass Update Report. */
export const isMassUpdate = (command: string): boolean => command.startsWith('mass ');

export type MassCommand = (importer: Importer) => CommandDefinition;

type Asked = LedgerCommand & GroupFilter & { readonly schoolYear?: number; readonly plan?: boolean };

async function scopeOf(asked: Asked, current: Snapshot, isOfJobs = false): Promise<Scope> {
  const { plan = false, employee } = asked;
  const snapshot = plan ? withPlan(current) : current;
  const usual = plan ? await plannedYear(current) : (await loadDistrict(current)).schoolYear;
  const { schoolYear = usual } = asked;
  if (plan && schoolYear !== usual) refuseInput('School Year', `The plan is for ${usual}. Leave this out.`);
  const group = await loadGroup(snapshot, asked, schoolYear, { orEarlier: !isOfJobs });
  const members = isOfJobs ? group.filter((member) => member.jobs.length > 0) : group;
  if (members.length === 0) {
    const cause = `The selection (${groupInWords(asked)}) finds nobody in ${printedSchoolYear(schoolYear)}.`;
    throw new Refusal('NOBODY_SELECTED', `${cause} Check it, and the School Year.`);
  }
  return { snapshot, current, schoolYear, plan, employee, members };
}

/** Between a group's move and the turn of the year, its old contracts and its new ones are both on file. */
async function noteLaterJobs({ current, schoolYear, employee, members }: Scope, changes: Changes): Promise<void> {
  const later = new Set(
    (await current.find(jobs, { schoolYear: schoolYear + 1, employee })).map((job) => job.employee),
  );
  const count = members.filter(({ person }) => later.has(person.employee)).length;
  if (count === 0) return;
  const cause = `This is for the jobs of ${printedSchoolYear(schoolYear)}, and ${counted(count, 'employee has', 'employees have')} jobs in ${printedSchoolYear(schoolYear + 1)} too.`;
  changes.note('LATER_JOBS_KEPT', `${cause} To change those, give School Year ${schoolYear + 1}.`);
}

/** `Increment 01=5.000, 08=5.000; Again Y`. The heading has the year, and a value at its default says nothing. */
function valuesInWords(asked: object, inputs: Fields): string {
  const given = new Map<string, unknown>(Object.entries(asked));
  const named = Object.entries(without(inputs, 'schoolYear', 'plan')).filter(
    ([name]) => given.get(name) !== undefined && given.get(name) !== inputs[name]?.fallback,
  );
  return named.length > 0 ? filterInWords(asked, Object.fromEntries(named)) : '';
}

/** A command that picks a group by the shared filter, and changes all of it in one commit. */
export function defineMassUpdate<F extends Fields>(update: Update<F>): MassCommand {
  const { title, description, inputs, needs = 'change staff' } = update;
  const name = `mass ${update.name}`;
  const input = taking({ ...inputs, ...('schoolYear' in inputs ? {} : shared), ...groupFilter }) as new () => Asked;
  return (importer) => {
    const command = asImport(importer, {
      ...{ name, description, input, needs },
      async draft(asked, { snapshot }) {
        const scope = await scopeOf(asked, snapshot, update.isOfJobs);
        const { schoolYear, plan, members } = scope;
        const changes = new Changes(plan);
        if (update.isOfJobs && !plan && asked.schoolYear === undefined) await noteLaterJobs(scope, changes);
        await update.work(asked as unknown as Values<F>, scope, changes);
        changes.refuseIfFaulty();
        const selection = `${asked.employee ? 'by employee number, from ' : ''}${groupInWords(without(asked, 'employee'))}`;
        const header = {
          command: name,
          title,
          asked: valuesInWords(asked, inputs),
          selection,
          schoolYear,
          plan,
          tables: [...changes.tables],
        };
        const what = `${title}, ${printedSchoolYear(schoolYear)}${plan ? ' plan' : ''}`;
        const selected = `${counted(members.length, 'employee')} selected (${selection})`;
        return {
          files: changes.files,
          notices: changes.notices,
          summary: `${what}: ${changes.employees.size.toLocaleString('en-US')} changed of ${selected}`,
          unchanged: `${what}: nothing to change for the ${selected}`,
          events: (occasion) =>
            changes.isEmpty
              ? []
              : [
                  ...changes.eventsOn(occasion, { reason: title, schoolYear }),
                  MassUpdateMade.of({ commit: occasion.commit, ...header }),
                ],
        };
      },
    });
    return {
      ...command,
      describe: (events) => ({ ...command.describe?.(events), ...describeLeave(events) }),
      decide(state, asked: Asked, occasion) {
        try {
          return command.decide(state, asked, occasion);
        } catch (error) {
          const isOfRecords = error instanceof Refusal && error.code === 'IMPORT_REFUSED';
          throw isOfRecords ? nothingChanged('IMPORT_REFUSED', error.problems) : error;
        }
      },
    };
  };
}
