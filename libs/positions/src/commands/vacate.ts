import { asImport, type Importer, Rows } from '@pecan/importing';
import {
  invalidInput,
  type Notice,
  optional,
  plusDays,
  printedDate,
  printedSchoolYear,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { employeeColumn, placeOfEmployee } from '@pecan/staff';
import { type Holder, yearOrDistricts } from '../roster';
import { billetNumber, occupants, positionNumber } from '../tables';
import { billetInWords } from '../tenure';
import { requireSeats, schoolYearInput } from './inputs';

const VacatePosition = taking({
  employee: employeeColumn,
  lastDay: required('Last Day', types.date, 'in the billet; before the Begin Date for someone who never starts'),
  position: optional('Position', positionNumber, "blank is each of the employee's"),
  schoolYear: schoolYearInput,
  reason: optional('Reason', types.text(60)),
  toPosition: optional('To Position', positionNumber, 'for a transfer on the same terms; blank is the same position'),
  toBillet: optional('To Billet', billetNumber, 'for a transfer'),
});
type VacatePosition = InstanceType<typeof VacatePosition>;

export function vacateCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'positions vacate',
    description: 'Take an employee out of a billet, or transfer them to another',
    input: VacatePosition,
    needs: 'change staff',
    argument: 'employee',
    async draft(command, { snapshot: whole, pass }) {
      const snapshot = pass.narrow(whole, 'change staff');
      const { employee, lastDay, reason, toBillet } = command;
      const schoolYear = await yearOrDistricts(snapshot, command.schoolYear);
      const named = [command.position ?? [], command.toPosition ?? []].flat();
      const seats = await requireSeats(snapshot, schoolYear, named);
      const held = seats
        .flatMap(({ holders }) => holders)
        .filter(({ occupant }) => occupant.employee === employee && !occupant.vacated)
        .filter(({ occupant }) => (command.position ?? occupant.position) === occupant.position);
      const [first] = held;
      if (!first) {
        const where = command.position ? `position ${command.position}` : 'any position';
        const cause = `Employee ${employee} is not in ${where} in ${printedSchoolYear(schoolYear)}.`;
        throw new Refusal('NOT_AN_OCCUPANT', `${cause} See the report position-occupants.`);
      }
      const rows = new Rows();
      const place = placeOfEmployee(first.person);
      for (const { occupant } of held) rows.put(occupants, { ...occupant, vacated: lastDay, reason }, place);
      const summary = `Employee ${employee} leaves ${held.map(({ billet }) => billetInWords(billet)).join(' and ')} after ${printedDate(lastDay)}`;
      if (toBillet === undefined && command.toPosition === undefined)
        return { files: [rows], summary, notices: noticePay(first) };

      const to = { schoolYear, position: command.toPosition ?? first.billet.position, billet: toBillet ?? 0 };
      refuseTransfer(command, held, to.position, seats.find(({ billet }) => billet.position === to.position)?.position);
      const movedIn = lastDay < first.occupant.beginDate ? undefined : plusDays(lastDay, 1);
      rows.put(occupants, { ...first.occupant, ...to, movedIn }, place);
      return { files: [rows], summary: `${summary}, for ${billetInWords(to)}` };
    },
  });
}

function refuseTransfer({ toBillet }: VacatePosition, held: Holder[], number: string, to?: Holder['position']): void {
  const refuse = (place: string, message: string): never => {
    throw invalidInput([{ place, message }]);
  };
  if (toBillet === undefined) refuse('To Billet', 'A transfer needs this. See the report position-vacancies.');
  if (held.length > 1) refuse('Position', 'The employee is in several. Give the one that they transfer from.');
  for (const { billet, position } of held) {
    if (billet.position === number && billet.billet === toBillet)
      refuse('To Billet', 'The employee is in it now. Give another.');
    // The same dates under another code would be a second whole contract.
    if (position.job !== to?.job || position.duty !== to?.duty)
      refuse('To Position', 'It has another code, and so other terms. Vacate this billet, and add an occupant there.');
  }
}

function noticePay({ person, leaving }: Holder): Notice[] {
  const remedy = 'End current pay with staff terminate; positions to-payroll takes a planned job out of the plan.';
  return leaving ? [] : [warning('PAY_GOES_ON', `This changes no pay. ${remedy}`, person.employee)];
}
