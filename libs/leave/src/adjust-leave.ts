import {
  counted,
  distinct,
  type FieldType,
  indexBy,
  type IsoDate,
  negate,
  type Notice,
  optional,
  plainUnits,
  Refusal,
  required,
  type Thousandths,
  types,
  Unreadable,
  warning,
} from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand, REASON } from '@pecan/ledger';
import { sumOfKind } from '@pecan/postings';
import { employeeNumber, employees } from '@pecan/staff';
import { LeaveAdjusted } from './adjustments';
import { withinMaximum } from './balance';
import { atMaximum, inactiveLeaveType, unknownLeaveType } from './messages';
import { leaveStandings } from './standings';
import { leaveTypeCode, leaveTypes } from './tables';
import { printedLeave } from './units';

const change: FieldType<Thousandths> = {
  ...types.units,
  parse(text) {
    const bare = text.replace(/^-(?!-)|^\((.*)\)$/, '$1');
    const units = types.units.parse(bare);
    if (units === 0) throw new Unreadable('is zero. Give the units to add, or with a minus sign those to take away.');
    return bare === text ? units : negate(units);
  },
};

export class AdjustLeave extends LedgerCommand {
  @Input(required('Employee', types.listOf(employeeNumber)))
  readonly employee!: readonly string[];

  @Input(required('Leave Type', leaveTypeCode))
  readonly leaveType!: string;

  @Input(required('Units', change, "in the type's days or hours; a minus sign takes them away"))
  readonly units!: Thousandths;

  @Input(optional('Date', types.date, 'for the Leave Activity Report; blank is today'))
  readonly date?: IsoDate;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export const adjustLeave = defineCommand({
  name: 'leave adjust',
  description: 'Grant leave, or correct a balance, for one or more employees',
  input: AdjustLeave,
  needs: 'change staff',

  async load({ employee, leaveType }, { snapshot }) {
    const type = await snapshot.get(leaveTypes, leaveType);
    if (!type) throw unknownLeaveType(leaveType);
    return {
      type,
      known: new Set((await snapshot.find(employees, { employee })).map((person) => person.employee)),
      standings: indexBy(await leaveStandings(snapshot, employee, [leaveType]), (row) => row.employee),
    };
  },

  decide({ type, known, standings }, command, { commit, today }) {
    const { units, date = today, reason } = command;
    const { code } = type;
    const staff = distinct(command.employee);
    const balanceOf = (employee: string): Thousandths => standings.get(employee)?.ending ?? 0;
    refuseEach(
      staff.filter((employee) => !known.has(employee)),
      ['UNKNOWN_EMPLOYEE', 'Not everyone named is on file.'],
      () => 'There is no such employee. Check the number.',
    );
    refuseEach(
      staff.filter((employee) => units < 0 && balanceOf(employee) + units < 0),
      ['LEAVE_BELOW_ZERO', `This would take a balance of leave type ${code} below zero.`],
      (employee) => `The balance is ${printedLeave(balanceOf(employee), type)}. Take no more than that.`,
    );
    if (units > 0 && type.status === 'Inactive') throw inactiveLeaveType(type);

    const notices: Notice[] = [];
    const events = staff.flatMap((employee) => {
      const amount = units < 0 ? units : withinMaximum(units, balanceOf(employee), type);
      if (amount < units) notices.push(warning('LEAVE_AT_MAXIMUM', atMaximum(amount, units, type), employee));
      const lines = [{ kind: 'leaveAdjusted' as const, amount, code }];
      return amount === 0
        ? []
        : LeaveAdjusted.of({ employee, commit, code, date, reason, before: balanceOf(employee), periods: {}, lines });
    });
    const what = `Leave type ${code} adjusted by ${printedLeave(units, type)}`;
    return { summary: `${what} for ${counted(events.length, 'employee')}`, events, notices };
  },

  describe: (events) => ({
    adjustments: LeaveAdjusted.in(events).map(({ employee, code, before, lines }) => ({
      employee,
      leaveType: code,
      balanceBefore: plainUnits(before),
      units: plainUnits(sumOfKind(lines, 'leaveAdjusted')),
      balanceAfter: plainUnits(before + sumOfKind(lines, 'leaveAdjusted')),
    })),
  }),
});

function refuseEach(
  staff: readonly string[],
  [code, message]: ['UNKNOWN_EMPLOYEE' | 'LEAVE_BELOW_ZERO', string],
  why: (employee: string) => string,
): void {
  const problems = staff.map((employee) => ({ place: `Employee ${employee}`, message: why(employee) }));
  if (problems.length > 0) throw new Refusal(code, message, problems);
}
