import { plainUnits } from '@pecan/kernel';
import { leaveAdjustments, type LeaveStanding, leaveStandings, loadLeaveTypes, maximumOf } from '@pecan/leave';
import { keyText } from '@pecan/read-store';
import { type Change, type Comparison, type Difference, paired, presence } from './difference';

const FIGURES = {
  ...({ 'Beg Bal': 'beginning', Earned: 'earned', Adjusted: 'adjusted', Used: 'used' } as const),
  ...({ 'End Bal': 'ending', 'Paid Out': 'paidOut', Docked: 'docked' } as const),
};

/** Those whom an increment took to a type's maximum are listed, even if it gave them nothing. */
async function loadMaximums({ update, after, employee }: Comparison): Promise<(row: LeaveStanding) => Change[]> {
  if (update.command !== 'mass leave-increment') return () => [];
  const types = await loadLeaveTypes(after);
  const entries = await after.find(leaveAdjustments, { employee, commit: update.commit });
  const given = new Set(entries.flatMap((one) => one.lines.map(({ code = '' }) => keyText([one.employee, code]))));
  return (row) => {
    const type = types.get(row.code);
    const most = type && maximumOf(type);
    const isFull = most !== undefined && row.ending >= most && given.has(keyText([row.employee, row.code]));
    return isFull ? [{ column: `Maximum of ${plainUnits(most)}`, to: 'Reached' }] : [];
  };
}

export async function leaveDifferences(comparison: Comparison): Promise<Difference[]> {
  const { employee } = comparison;
  const [old, now] = [
    await leaveStandings(comparison.before, employee),
    await leaveStandings(comparison.after, employee),
  ];
  const maximumOfRow = await loadMaximums(comparison);
  return paired(old, now, (row) => keyText([row.employee, row.code])).flatMap((pair) => {
    const { record, before, after } = pair;
    const values = Object.entries(FIGURES).flatMap(([column, figure]) => {
      const printed = (row?: LeaveStanding): string | undefined => row && plainUnits(row[figure]);
      const isSame = (before?.[figure] ?? 0) === (after?.[figure] ?? 0);
      return isSame ? [] : { column, from: printed(before), to: printed(after) };
    });
    const about = { employee: record.employee, record: `Leave type ${record.code} ${record.description}` };
    return [...presence(pair), ...values, ...maximumOfRow(record)].map((change) => ({ ...about, ...change }));
  });
}
