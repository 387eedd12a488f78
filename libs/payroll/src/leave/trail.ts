import { type Cents, sumOf, type Thousandths } from '@pecan/kernel';
import {
  type AbsenceEntry,
  absenceEntries,
  type AbsencePart,
  type LeaveType,
  loadLeaveTypes,
  unitOf,
} from '@pecan/leave';
import { sumOfKind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Source } from '@pecan/reporting';
import { type StaffRow, StaffSelection } from '@pecan/staff';
import { type Paycheck, type PaycheckKey, typeOf } from '../paycheck';
import { loadChecks } from '../reports/pay-history';
import { type AbsenceFilter, absencesWanted } from './parameters';

/** The paycheck, void or reissue that a row is from. */
export interface OnCheck extends PaycheckKey {
  readonly type: string;
  readonly schoolYear: number;
}

/** One part of one absence, as one paycheck posted it. */
export interface TrailRow extends OnCheck, AbsenceEntry {
  readonly askedType?: LeaveType;
  /** The type that paid, or whose rates docked. */
  readonly ownType?: LeaveType;
}

/** A dock or a refund that no absence accounts for, such as that of a special adjustment. */
export interface LooseDock extends OnCheck {
  readonly docked: Cents;
  readonly refunded: Cents;
}

export const dockedIn = ({ part, givenBack }: AbsenceEntry): Cents => (givenBack ? 0 : part.dockCents);
export const refundedIn = ({ part, givenBack }: AbsenceEntry): Cents => (givenBack ? 0 - part.dockCents : 0);

/** A day docked with its balance is one day of absence, and not two. */
export const absentIn = ({ covers, withBalance }: AbsencePart): Thousandths => (withBalance ? 0 : covers);

function onCheck(check: Paycheck): OnCheck {
  const { payDate, frequency, employee, adjNbr, periods } = check;
  return { payDate, frequency, employee, adjNbr, type: typeOf(check), schoolYear: periods.schoolYear };
}

/** The posted absences that a report is asked for, in order of posting. */
export async function loadTrail(
  snapshot: Snapshot,
  asked: AbsenceFilter,
): Promise<{ trail: TrailRow[]; loose: LooseDock[] }> {
  const types = await loadLeaveTypes(snapshot, asked.leaveType);
  const isWanted = absencesWanted(asked);
  const trail: TrailRow[] = [];
  const loose: LooseDock[] = [];
  await loadChecks(snapshot, asked, (check) => {
    if ((asked.schoolYear ?? check.periods.schoolYear) !== check.periods.schoolYear) return;
    const entries = absenceEntries(check);
    for (const entry of entries.filter(({ leaveDate, asked: code, part }) => isWanted(leaveDate, code, part.reason)))
      trail.push({
        ...onCheck(check),
        ...entry,
        askedType: types.get(entry.asked),
        ownType: types.get(entry.part.code),
      });
    const docked = sumOfKind(check.lines, 'dock') - sumOf(entries, dockedIn);
    const refunded = sumOfKind(check.lines, 'absenceRefund') - sumOf(entries, refundedIn);
    if ((docked !== 0 || refunded !== 0) && isWanted(undefined, undefined))
      loose.push({ ...onCheck(check), docked, refunded });
  });
  return { trail, loose };
}

/** A paycheck belongs to the frequency that paid it, though the employee may have moved since. */
export async function arranged<T extends { readonly employee: string }>(
  snapshot: Snapshot,
  asked: AbsenceFilter,
  rows: readonly T[],
): Promise<(T & StaffRow)[]> {
  return (await StaffSelection.load(snapshot, { ...asked, frequency: undefined })).arrange(rows);
}

export const onCheckColumns: readonly Column<OnCheck>[] = [
  { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
  { name: 'Adj Nbr', short: 'Adj', type: 'count', value: (row) => row.adjNbr },
  { name: 'Type', type: 'code', value: (row) => row.type },
];

export const checkOf = ({ payDate, frequency, employee, adjNbr }: OnCheck): Source => ({
  kind: 'paycheck',
  given: { payDate, frequency, employee, adjNbr },
});

/** Two columns, so that no total adds hours to days. */
export function daysAndHours<Row>(
  units: (row: Row) => Thousandths | undefined,
  typeOfRow: (row: Row) => LeaveType | undefined,
): Column<Row>[] {
  return (['Days', 'Hours'] as const).map((name) => ({
    name,
    type: 'units',
    value: (row) => (unitOf(typeOfRow(row)) === name ? units(row) : undefined),
  }));
}
