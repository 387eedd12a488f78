import { type AccountCode, type DecimalText, sumOf, without } from '@pecan/kernel';
import { defineEvent, type EventType } from '@pecan/ledger';
import { type Line, negated, type Posting, totalsSubject, withoutZeros } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import type { Paycheck, PaycheckKey } from '../paycheck';

/** Some of one paycheck's cost, moved between accounts. Its lines are the differences. */
export interface Adjustment extends PaycheckKey, Posting {
  readonly commit: number;
  readonly fromAccount: AccountCode;
  readonly toAccount: AccountCode;
  readonly share: DecimalText;
  readonly reason: string;
  /** This is the undo of that commit's adjustment. */
  readonly withdrawn?: boolean;
}

export const adjustments = defineCollection<Adjustment>('adjustments', [
  'payDate',
  'frequency',
  'employee',
  'adjNbr',
  'commit',
]);

/** Some of a paycheck's cost was moved to another account. */
export const PaycheckAdjusted: EventType<Adjustment> = defineEvent('PaycheckAdjusted', {
  undoing: {
    provides: ({ employee }) => [totalsSubject(employee)],
    restsOn: ({ employee }) => [totalsSubject(employee)],
    inverse: (made) => [
      PaycheckAdjusted.of({ ...made, lines: negated(made.lines), withdrawn: !made.withdrawn || undefined }),
    ],
  },
});

const placeOf = (line: Line): string => JSON.stringify(line, Object.keys(without(line, 'amount')).sort());

/** The paycheck takes the differences in, so that every report by account, and a later void, goes by where the cost now is. */
export function adjustedPaycheck(check: Paycheck, { lines, commit, withdrawn }: Adjustment): Paycheck {
  // Other lines stay apart, as a refund does from its deduction.
  const moved = new Set(lines.map(placeOf));
  const sums = [
    ...Map.groupBy([...check.lines, ...lines], (line) => (moved.has(placeOf(line)) ? placeOf(line) : line)).values(),
  ].flatMap((same) => same.slice(0, 1).map((line) => ({ ...line, amount: sumOf(same, ({ amount }) => amount) })));
  const commits = [...(check.adjustedIn ?? []).filter((other) => other !== commit), ...(withdrawn ? [] : [commit])];
  return { ...check, lines: withoutZeros(sums), adjustedIn: commits.length > 0 ? commits : undefined };
}
