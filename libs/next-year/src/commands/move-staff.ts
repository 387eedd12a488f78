import { asImport, type Drafted, type Importer, Rows } from '@pecan/importing';
import { counted, defaulted, type Notice, plainMoney, printedSchoolYear, Refusal, types, warning } from '@pecan/kernel';
import { type CommandDefinition, type Details, type LedgerEvent, taking } from '@pecan/ledger';
import { type GroupFilter, groupFilter } from '@pecan/mass-updates';
import { allowPayCuts, plannedOf } from '@pecan/plan';
import type { Table } from '@pecan/records';
import {
  type Deduction,
  deductions,
  distributions,
  extraDuties,
  filterInWords,
  isLeaving,
  isSalaried,
  jobs,
  placeOfEmployee,
} from '@pecan/staff';
import { deductionChoices, type DeductionMove, moveDeductions } from '../deduction-move';
import { allOf, driftInWords, loadStaffDrift } from '../drift/staff-drift';
import { firstPaidOn, loadFirstPaid } from '../first-paid';
import { loadPlannedGroup } from '../planned-group';
import { outOfPlan } from '../out-of-plan';
import { StaffMove } from '../staff-move';
import { includeTerminated } from './start';

class MoveStaff extends taking({
  ...groupFilter,
  payStatus: { ...groupFilter.payStatus, help: 'blank is Active' },
  firstPaidOn,
  includeTerminated,
  deductions: defaulted(
    'Deductions',
    types.choice(['Leave', 'Carry', 'Only']),
    'Leave',
    'leave the planned ones in the plan, carry them over with the jobs, or move only them',
  ),
  ...deductionChoices,
  allowPayCuts,
  replace: defaulted('Replace', types.yesNo, false, "a new year's job that is there already, if it has not begun"),
}) {}

function noticesOf(move: StaffMove, left: readonly Deduction[]): Notice[] {
  const early = new Set([...move.waiting].map(({ employee }) => employee)).size;
  const oldAccounts = `${counted(early, 'employee is', 'employees are')} first paid before the fiscal year turns, from this year's accounts. next-year begin puts them on the planned ones.`;
  const stay = `${counted(left.length, 'deduction')} of this group stay in the plan. Move them, with Deductions Only, before the first payroll that should take them.`;
  return [
    ...(early > 0 ? [warning('OLD_FISCAL_YEAR', oldAccounts)] : []),
    ...(left.length > 0 ? [warning('DEDUCTIONS_STILL_PLANNED', stay)] : []),
    ...move.notices,
  ];
}

type PlaceOf = (record: { readonly employee: string }) => string;

function drafted(
  move: StaffMove,
  carried: readonly Deduction[],
  { records, restarts }: DeductionMove,
  placeOf: PlaceOf,
): Pick<Drafted, 'files' | 'events'> {
  const rows = new Rows();
  const put = <R extends { readonly employee: string }>(table: Table<R>, all: readonly R[]): void => {
    for (const record of all) rows.put(table, record, placeOf(record));
  };
  put(jobs, move.jobs);
  put(distributions, move.distributions);
  put(extraDuties, move.duties);
  put(deductions, records);
  return {
    files: [rows],
    events: () => [
      ...restarts,
      ...outOfPlan(
        distributions,
        move.planned.distributions.filter((record) => !move.waiting.has(record)),
      ),
      ...outOfPlan(
        extraDuties,
        move.planned.duties.filter((record) => !move.waiting.has(record)),
      ),
      ...outOfPlan(jobs, move.jobs),
      ...outOfPlan(deductions, carried),
    ],
  };
}

/** The list to review before a move. */
const jobsMovedIn = (events: readonly LedgerEvent[]): Details[string] =>
  jobs.Saved.in(events).map(({ after: job }) => ({
    ...{ employee: job.employee, job: job.job, beginDate: job.beginDate, payoffDate: job.payoffDate },
    ...(isSalaried(job) ? { salary: plainMoney(job.annualSalary ?? 0), rate: '' } : { salary: '', rate: job.rate }),
    payments: job.annualPayments,
  }));

export const moveStaffCommand = (importer: Importer): CommandDefinition<MoveStaff> =>
  asImport(importer, {
    name: 'next-year move-staff',
    description: "Move a group's planned jobs to the current year. This year's contracts stay, and are paid out",
    input: MoveStaff,
    needs: 'change staff',
    describe: (events, ...more) => ({ ...importer.describe?.(events, ...more), jobs: jobsMovedIn(events) }),
    async draft(command, { snapshot: whole, pass }) {
      const snapshot = pass.narrow(whole, 'change staff');
      const asked: GroupFilter = command;
      const filter = { ...asked, payStatus: asked.payStatus ?? 'Active' };
      const { year, members } = await loadPlannedGroup(snapshot, filter);
      const firstPaid = await loadFirstPaid(snapshot);
      const group = members
        .filter(({ person }) => command.includeTerminated || !isLeaving(person))
        .filter(
          ({ person, planned, matching }) =>
            !command.firstPaidOn || firstPaid(person, [...planned, ...matching]) === command.firstPaidOn,
        );
      const selection = filterInWords({ ...filter, firstPaidOn: command.firstPaidOn }, { ...groupFilter, firstPaidOn });
      const movers = command.deductions === 'Only' ? [] : group.filter(({ picked }) => picked.length > 0);
      const people = new Set((command.deductions === 'Only' ? group : movers).map(({ person }) => person.employee));
      const ofPay = pass.narrow(whole, 'read pay');
      const planned = (await ofPay.find(plannedOf(deductions))).filter(({ employee }) => people.has(employee));
      const [carried, left] = command.deductions === 'Leave' ? [[], planned] : [planned, []];
      if (movers.length + carried.length === 0)
        throw new Refusal(
          'NOTHING_TO_MOVE',
          `The plan has nothing left for ${selection}. The report next-year-groups shows who is still to move.`,
        );
      const places = new Map(group.map(({ person }) => [person.employee, placeOfEmployee(person)]));
      const placeOf: PlaceOf = ({ employee }) => places.get(employee) ?? employee;
      const move = await StaffMove.of(snapshot, year, movers, command);
      const ofDeductions = await moveDeductions(ofPay, carried, command);
      const problems = [
        ...move.problems,
        ...ofDeductions.questions.map((one) => ({ place: placeOf(one), message: one.message })),
      ];
      if (problems.length > 0)
        throw new Refusal(
          'MOVE_REFUSED',
          `Nobody was moved. Correct ${counted(problems.length, 'problem')} and try again.`,
          problems,
        );
      const behind = allOf(
        await loadStaffDrift(
          snapshot,
          year,
          movers.map(({ person }) => person),
        ),
      ).map((drift) =>
        warning(
          'PLAN_BEHIND',
          `${driftInWords(drift)} If the change should go on, use next-year refresh first.`,
          drift.employee,
        ),
      );
      const moved = `${counted(movers.length, 'employee')}, ${counted(move.jobs.length, 'job')} and ${counted(carried.length, 'deduction')}`;
      return {
        ...drafted(move, carried, ofDeductions, placeOf),
        summary: `Move to ${printedSchoolYear(year)}: ${moved} (${selection})`,
        notices: [...noticesOf(move, left), ...behind],
      };
    },
  });
