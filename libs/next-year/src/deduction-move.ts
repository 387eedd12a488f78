import { indexBy, negate, optional, type Problem, types, type Values } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { deductionsToDate, total } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { type Deduction, DeductionCountRestarted, deductions, OPEN_ENDED } from '@pecan/staff';
import { loadDeductionDrift } from './drift/staff-drift';

export const deductionChoices = {
  prefer: optional(
    'Prefer',
    types.choice(['Current', 'Plan']),
    'for a deduction that was changed or cancelled after it was planned',
  ),
  restartCounts: optional(
    'Restart Counts',
    types.yesNo,
    'for a planned deduction with the same count of payments as one that is under way',
  ),
};

/** Planned deductions on their way to the current year. */
export interface DeductionMove {
  /** With what has changed since they were planned. One that was cancelled is not here. */
  readonly records: Deduction[];
  readonly restarts: LedgerEvent[];
  /** What only the clerk can decide. */
  readonly questions: (Pick<Problem, 'message'> & { readonly employee: string })[];
}

const keyOf = (record: Deduction): string => keyText(deductions.keyOf(record));

const hasCountOf = (record: Deduction, other: Deduction | undefined): boolean =>
  record.payments === other?.payments && record.beginDate === other.beginDate;

export async function moveDeductions(
  snapshot: Snapshot,
  planned: readonly Deduction[],
  { prefer, restartCounts }: Values<typeof deductionChoices>,
): Promise<DeductionMove> {
  const drifts = indexBy(await loadDeductionDrift(snapshot, planned), (drift) => drift.planned && keyOf(drift.planned));
  const keys = planned.map((record) => deductions.keyOf(record));
  const [current, toDate] = [await snapshot.getEach(deductions, keys), await snapshot.getEach(deductionsToDate, keys)];
  const move: DeductionMove = { records: [], restarts: [], questions: [] };
  planned.forEach((own, at) => {
    const { employee, code, payments } = own;
    const ask = (message: string): void =>
      void move.questions.push({ employee, message: `Deduction ${code} ${message}` });
    const [now, drift] = [current[at], drifts.get(keyOf(own))];
    if (!now && payments === 0) return;
    if (drift?.clash && !prefer)
      ask(`${drift.clash}, after it was planned. Correct planned-deductions, or say with Prefer which holds.`);
    const record = drift ? (prefer === 'Current' ? drift.overridden : drift.followed) : own;
    if (!record) return;
    move.records.push(record);
    // The importer starts a count again when it differs. The same one may be a new year's, or only a copy of the old.
    const taken = total(toDate[at]?.totals, 'deductionPayments');
    if (taken === 0 || payments === OPEN_ENDED || !hasCountOf(own, now) || !hasCountOf(record, now)) return;
    if (restartCounts === undefined)
      ask(
        `has had ${taken} of its ${payments} payments. Say with Restart Counts whether all ${payments} are due again.`,
      );
    if (restartCounts) {
      const lines = [{ kind: 'deductionPayments', amount: negate(taken), code } as const];
      move.restarts.push(DeductionCountRestarted.of({ employee, periods: {}, lines }));
    }
  });
  return move;
}
