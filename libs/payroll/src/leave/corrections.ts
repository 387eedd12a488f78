import { type Notice, plainUnits, printedDate, type Problem, Refusal, warning } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { type Line, negated, type Posting } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Setting, StaffFile } from '../calculation/inputs';

/** A run's increment is given for the period and not by the check, so a void leaves it standing. */
export const outlivesVoid = ({ kind }: Line): boolean => kind === 'leaveEarned';

/** The leave that a void would move, as it stands. */
export interface LeaveAtStake {
  readonly absences: readonly leave.Absence[];
  readonly standings: readonly leave.LeaveStanding[];
  readonly types: ReadonlyMap<string, leave.LeaveType>;
}

export async function loadLeaveAtStake(check: Posting, snapshot: Snapshot): Promise<LeaveAtStake> {
  const absences = await snapshot.getEach(leave.absences, leave.absenceEntries(check).map(leave.absenceKey));
  return {
    absences: absences.flatMap((absence) => absence ?? []),
    standings: await leave.leaveStandings(snapshot, [check.employee]),
    types: await leave.loadLeaveTypes(snapshot),
  };
}

const placeOf = ({ asked, leaveDate }: leave.AbsenceKey): string => `Leave type ${asked} on ${printedDate(leaveDate)}`;

/** A void may not leave a refund without its absence. A balance that it takes out of bounds is only a warning. */
export function checkLeaveOfVoid(voided: Posting, { absences, standings, types }: LeaveAtStake): Notice[] {
  const refunded = leave.overRefunded(voided, absences);
  if (refunded.length > 0) {
    throw new Refusal(
      'ABSENCE_REFUNDED',
      'Another paycheck has refunded an absence of this one. Void that paycheck first: report HRS7150 shows it.',
      refunded.map((absence) => ({ place: placeOf(absence), message: 'Some of it has been given back.' })),
    );
  }
  return [...leave.effectsOf(voided.lines)].flatMap(([code, effect]) => {
    const type = types.get(code);
    const after = (standings.find((standing) => standing.code === code)?.ending ?? 0) + effect;
    const most = (type && leave.maximumOf(type)) ?? Infinity;
    const result = `The void leaves ${leave.printedLeave(after, type)} of leave type ${code}`;
    const remedy = 'Unless the check is reissued, put it right with leave adjust.';
    if (effect < 0 && after < 0) return warning('LEAVE_OVERDRAWN', `${result}. ${remedy}`, voided.employee);
    if (effect < 0 || after <= most) return [];
    return warning(
      'LEAVE_ABOVE_MAXIMUM',
      `${result}, above its maximum of ${plainUnits(most)}. ${remedy}`,
      voided.employee,
    );
  });
}

/** Why the leave of a void check can no longer be posted as it was. */
export function outdatedLeave(voided: Posting, file: StaffFile | undefined, { tables }: Setting): Problem[] {
  const again = { ...voided, lines: negated(voided.lines) };
  const left = leave.leaveLeft(file?.leaveBalances ?? [], file?.leaveToDate ?? []);
  const balances = [...leave.effectsOf(again.lines)].flatMap(([code, effect]) => {
    const place = `Leave type ${code}`;
    const [type, balance] = [tables.leaveTypes.get(code), left.get(code) ?? 0];
    if (effect < 0 && balance + effect < 0) return { place, message: 'Its balance no longer covers the leave.' };
    const banks = again.lines.some((line) => line.kind === 'compTimeEarned' && line.code === code);
    const overflows = banks && type && leave.withinMaximum(effect, balance, type) < effect;
    return overflows ? { place, message: 'Its cap no longer has room for the comp time.' } : [];
  });
  const refunds = leave
    .overRefunded(again, file?.absences ?? [])
    .map((absence) => ({ place: placeOf(absence), message: 'Less of the absence stands than the check refunded.' }));
  return [...balances, ...refunds];
}
