import { by, indexBy, invalidInput, type IsoDate, optional, sumOf, type Thousandths, types } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import type { Kind, Line } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { defineReport, type Source } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { loadChecks } from '../reports/pay-history';

/** One line that moved a balance. */
interface Movement extends leave.Moves {
  readonly employee: string;
  readonly code: string;
  /** The pay date, or the date of an adjustment. */
  readonly date: IsoDate;
  readonly commit: number;
  readonly activity: string;
  readonly leaveDate?: IsoDate;
  readonly note?: string;
  readonly source: Source;
}

type Held = Pick<leave.LeaveStanding, 'employee' | 'code' | 'description' | 'unit' | 'opening'> & {
  readonly ending?: Thousandths;
};

interface ActivityRow extends Partial<Movement> {
  readonly employee: string;
  readonly standing: Held;
  readonly beginning?: Thousandths;
  readonly balance: Thousandths;
}

const ACTIVITIES: Partial<Record<Kind, string>> = {
  leaveEarned: 'Increment',
  compTimeEarned: 'Comp time',
  leaveAdjusted: 'Adjustment',
  leaveUsed: 'Absence',
  leavePaidOut: 'Payout',
};

function movementsIn(
  lines: readonly Line[],
  about: Omit<Movement, keyof leave.Moves | 'code' | 'activity'>,
): Movement[] {
  return lines.flatMap(({ kind, amount, code = '', date, asked, reason, givenBack }) => {
    const activity = givenBack && kind === 'leaveUsed' ? 'Refund' : ACTIVITIES[kind];
    if (!activity) return [];
    const note = [about.note, asked && `For type ${asked}`, reason && `Reason ${reason}`].filter(Boolean).join('. ');
    const leaveDate = kind === 'leaveUsed' ? date : undefined;
    return { ...about, code, activity, leaveDate, note, ...leave.movesOf({ [kind]: amount }) };
  });
}

async function loadMovements(
  snapshot: Snapshot,
  staff: readonly string[] | undefined,
  from?: IsoDate,
): Promise<Movement[]> {
  const paid = await loadChecks(snapshot, { employee: staff, fromPayDate: from }, (check) => {
    const { payDate, frequency, employee, adjNbr, action, postedIn: commit } = check;
    const source = { kind: 'paycheck', given: { payDate, frequency, employee, adjNbr } } as const;
    const note = action === 'Paycheck' ? undefined : action;
    return movementsIn(check.lines, { employee, date: payDate, commit, note, source });
  });
  const adjusted = (await snapshot.find(leave.leaveAdjustments, { employee: staff, date: { from } })).map(
    ({ employee, date, commit, reason: note, lines }) =>
      movementsIn(lines, { employee, date, commit, note, source: { kind: 'posting', given: { commit } } }),
  );
  return [...paid, ...adjusted].flat().sort(
    by(
      (each) => each.date,
      (each) => each.commit,
    ),
  );
}

/** From a date, it works back from today's balance, so that the years before need not be read. */
function rowsOf(standing: Held, own: readonly Movement[], from?: IsoDate, to?: IsoDate): ActivityRow[] {
  const { employee } = standing;
  const beginning = from ? (standing.ending ?? 0) - sumOf(own, leave.netMove) : (standing.opening ?? 0);
  let balance = beginning;
  const moved = own
    .filter(({ date }) => date <= (to ?? date))
    .map((each) => ({ ...each, standing, balance: (balance += leave.netMove(each)) }));
  return [{ employee, standing, activity: 'Beginning', beginning, balance: beginning }, ...moved];
}

const keyOf = ({ employee, code }: Pick<Held, 'employee' | 'code'>): string => keyText([employee, code]);

const FIGURES = { 'Beg Bal': 'beginning', Earned: 'earned', Adjusted: 'adjusted', Used: 'used' } as const;

export const leaveActivity = defineReport({
  code: 'HRS7300',
  title: 'Leave Activity Report',
  description: 'Everything that has moved each leave balance, with the balance after it',
  needs: 'read staff',
  rowName: 'line',
  parameters: {
    fromDate: optional('From Date', types.date, 'by pay date; earlier activity is in the beginning balance'),
    toDate: optional('To Date', types.date),
    leaveType: leave.leaveTypeParameter,
    ...staffParameters,
  },
  async rows(snapshot, asked) {
    const { employee, leaveType, fromDate, toDate } = asked;
    if (fromDate && toDate && toDate < fromDate)
      throw invalidInput([{ place: 'To Date', message: 'It is before the From Date. Swap them.' }]);
    const known = await leave.loadLeaveTypes(snapshot, leaveType);
    const moved = (await loadMovements(snapshot, employee, fromDate)).filter(
      ({ code }) => leaveType?.includes(code) ?? true,
    );
    // Leave that came and went again has no balance, and still has its story.
    const passing = moved.map(({ employee, code }): Held => {
      const type = known.get(code);
      return { employee, code, description: type?.description ?? '', unit: leave.unitOf(type) };
    });
    const held = indexBy([...passing, ...(await leave.leaveStandings(snapshot, employee, leaveType))], keyOf);
    const movements = Map.groupBy(moved, keyOf);
    const rows = [...held]
      .sort(by(([key]) => key))
      .flatMap(([key, standing]) => rowsOf(standing, movements.get(key) ?? [], fromDate, toDate));
    return (await StaffSelection.load(snapshot, asked)).arrange(rows);
  },
  identity: ['Emp Nbr', 'Leave Type', 'Activity', 'Leave Date', 'Commit'],
  source: ({ source, employee, standing }) =>
    source ?? { kind: 'report', code: 'HRS7350', given: { employee, leaveType: standing.code } },
  columns: [
    ...staffColumns,
    { name: 'Leave Type', type: 'code', value: (row) => row.standing.code },
    { name: 'Description', type: 'text', value: (row) => row.standing.description },
    { name: 'Unit', type: 'code', value: (row) => row.standing.unit },
    { name: 'Date', type: 'date', value: (row) => row.date },
    { name: 'Activity', type: 'code', value: (row) => row.activity },
    { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
    { name: 'Note', type: 'text', value: (row) => row.note },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    ...Object.entries(FIGURES).map(([name, field]) => ({
      name,
      type: 'units' as const,
      // Days and hours are added up apart, in the recap.
      total: false,
      value: (row: ActivityRow) => (row[field] === 0 && field !== 'beginning' ? undefined : row[field]),
    })),
    { name: 'Balance', type: 'units', total: false, strong: true, value: (row) => row.balance },
  ],
  recaps: (rows) => [
    leave.byLeaveType<ActivityRow>(rows, (row) => row.standing, {
      ...Object.fromEntries(
        Object.entries(FIGURES).map(([name, field]) => [name, (row: ActivityRow) => row[field] ?? 0]),
      ),
      'End Bal': ({ beginning = 0, earned = 0, adjusted = 0, used = 0 }) => beginning + earned + adjusted - used,
    }),
  ],
});
