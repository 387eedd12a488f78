import { indexBy, present } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { type Line, withoutZeros } from '@pecan/postings';
import { keyText } from '@pecan/read-store';
import { massUpdates } from '../header';
import type { Scope } from '../mass-update';

export interface HeldLeave {
  typeOf(code: string): leave.LeaveType;
  /** Nothing for a type that the employee does not hold. */
  standingOf(employee: string, code: string): leave.LeaveStanding | undefined;
  /** Also for a type that they have only been docked under. */
  figuresOf(employee: string, code: string): leave.LeaveStanding | undefined;
}

/** To have been docked under a type is not to hold it. */
const isHeld = (row: leave.LeaveStanding): boolean =>
  row.opening !== undefined || [row.beginning, row.earned, row.adjusted, row.used].some(Boolean);

export async function loadHeldLeave({ snapshot, employee }: Scope, codes: readonly string[]): Promise<HeldLeave> {
  const known = await leave.loadLeaveTypes(snapshot, codes);
  const standings = indexBy(await leave.leaveStandings(snapshot, employee, codes), (row) =>
    keyText([row.employee, row.code]),
  );
  const figuresOf: HeldLeave['figuresOf'] = (number, code) => standings.get(keyText([number, code]));
  return {
    typeOf: (code) => present(known.get(code), `leave type ${code}`),
    figuresOf,
    standingOf(number, code) {
      const row = figuresOf(number, code);
      return row && isHeld(row) ? row : undefined;
    },
  };
}

type CommitOf = (employee: string, code: string) => number | undefined;

/** The commits of the standing mass updates that have given, and zeroed, each employee's types for the school year. */
export async function loadYearsUpdates(scope: Scope): Promise<{ incrementOf: CommitOf; zeroingOf: CommitOf }> {
  const { snapshot, employee, schoolYear } = scope;
  const zeroings = await snapshot.find(massUpdates, { command: 'mass leave-zero', schoolYear });
  const [given, zeroed] = [new Map<string, number>(), new Map<string, number>()];
  for (const entry of await snapshot.find(leave.leaveAdjustments, { employee, schoolYear })) {
    const isZeroing = zeroings.some(({ commit }) => commit === entry.commit);
    for (const { kind, code = '' } of entry.lines)
      if (isZeroing || kind === 'leaveEarned')
        (isZeroing ? zeroed : given).set(keyText([entry.employee, code]), entry.commit);
  }
  return {
    incrementOf: (number, code) => given.get(keyText([number, code])),
    zeroingOf: (number, code) => zeroed.get(keyText([number, code])),
  };
}

/** It has figures that a zeroing would clear. */
export const hasMoved = ({ earned, adjusted, used, docked }: leave.LeaveStanding): boolean =>
  [earned, adjusted, used, docked].some(Boolean);

/** Lines that adjust a balance by `change`, and then roll all that has moved it into its beginning. */
export function clearing(
  { code, earned, adjusted, used, paidOut, docked }: leave.LeaveStanding,
  change: number,
): Line[] {
  return withoutZeros([
    { kind: 'leaveAdjusted', amount: change, code },
    { kind: 'clearedEarned', amount: earned, code },
    { kind: 'clearedAdjusted', amount: adjusted + change, code },
    { kind: 'clearedUsed', amount: used, code },
    { kind: 'clearedPaidOut', amount: paidOut, code },
    { kind: 'clearedDocked', amount: docked, code },
  ]);
}
