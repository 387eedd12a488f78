import { campusId, frequency } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import { counted, defaulted, optional, printedSchoolYear, Refusal, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { allowPayCuts } from '@pecan/plan';
import { employeeNumber } from '@pecan/staff';
import { leaversAmong } from '../differences';
import { loadPayrollYear } from '../payroll-year';
import { type Holder, yearOrDistricts } from '../roster';
import { Handover } from './handover';
import { positionsInput, requireSeats, schoolYearInput } from './inputs';

const PositionsToPayroll = taking({
  schoolYear: { ...schoolYearInput, help: "blank is the district's; a later one goes to the plan" },
  frequency: optional('Frequency', frequency),
  employee: optional('Employee', types.listOf(employeeNumber)),
  position: positionsInput,
  campus: optional('Campus', types.listOf(campusId), "the billet's"),
  skipBegun: defaulted('Skip Begun', types.yesNo, false, 'pass over contracts that have begun to be paid, and differ'),
  allowPayCuts: { ...allowPayCuts, help: "a forecast may lower what next year's plan has" },
});
type PositionsToPayroll = InstanceType<typeof PositionsToPayroll>;

export function toPayrollCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'positions to-payroll',
    description: "Make occupants' jobs, distributions and extra duty; a forecast's go to next year's plan",
    input: PositionsToPayroll,
    needs: 'change staff',
    async draft(command, { snapshot: whole, pass }) {
      const snapshot = pass.narrow(whole, 'change staff');
      const schoolYear = await yearOrDistricts(snapshot, command.schoolYear);
      const name = printedSchoolYear(schoolYear);
      const holders = (await requireSeats(snapshot, schoolYear, command.position)).flatMap((seat) => seat.holders);
      const chosen = new Set(holders.filter((holder) => isChosen(command, holder)));
      refuseNobody(command, [...chosen], name);
      const handover = new Handover(await loadPayrollYear(snapshot, schoolYear), command.allowPayCuts);
      for (const holder of chosen) {
        if (holder.leaving) continue;
        if (holder.position.duty) handover.sendStipend(holder);
        else handover.sendJob(holder);
      }
      for (const holder of leaversAmong(holders)) if (chosen.has(holder)) handover.withdraw(holder);
      handover.settlePrimaries();

      const { begun, sent } = handover;
      const stopped = command.skipBegun ? [] : begun.map(({ place, message }) => ({ place, message }));
      const problems = [...stopped, ...handover.problems];
      if (problems.length > 0) {
        const message = `Nothing went to payroll. Correct ${counted(problems.length, 'problem')} and try again.`;
        throw new Refusal(stopped.length > 0 ? 'CONTRACT_BEGUN' : 'OCCUPANTS_NOT_READY', message, problems);
      }
      const parts = [
        sent.current > 0 && `${counted(sent.current, 'occupant')} sent to payroll`,
        sent.planned > 0 && `${counted(sent.planned, 'occupant')} sent to the plan`,
        sent.removed > 0 && `${sent.removed} who left taken out of the plan`,
      ];
      return {
        files: [handover.rows],
        summary: `Positions of ${name}: ${parts.filter(Boolean).join(', ')}`,
        unchanged: `No occupant of ${name} has anything to send`,
        notices: [
          ...begun.map(({ place, message, employee }) => warning('CONTRACT_SKIPPED', `${place}: ${message}`, employee)),
          ...handover.notices,
        ],
      };
    },
  });
}

function isChosen({ frequency, employee, position, campus }: PositionsToPayroll, { person, billet }: Holder): boolean {
  return (
    (frequency ?? person.frequency) === person.frequency &&
    (employee?.includes(person.employee) ?? true) &&
    (position?.includes(billet.position) ?? true) &&
    (campus?.includes(billet.campus) ?? true)
  );
}

// A mistyped number would otherwise look like an occupant who agrees with payroll.
function refuseNobody({ employee = [] }: PositionsToPayroll, chosen: readonly Holder[], year: string): void {
  const found = new Set(chosen.map(({ person }) => person.employee));
  const missing = employee.filter((number) => !found.has(number));
  if (missing.length === 0 && chosen.length > 0) return;
  const cause = missing.length > 0 ? `Employee ${missing.join(', ')} is in no` : 'Nobody is in a';
  throw new Refusal('NOT_AN_OCCUPANT', `${cause} selected billet of ${year}. See the report position-occupants.`);
}
