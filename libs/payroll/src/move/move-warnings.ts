import { isInOwnQuarter, periodsOf } from '@pecan/district';
import {
  distinct,
  exact,
  type Notice,
  printedMoney,
  printedPercent,
  printedSchoolYear,
  sumOf,
  warning,
} from '@pecan/kernel';
import { sumOfKind } from '@pecan/postings';
import { draftWarnings } from '@pecan/rates';
import { isMember, roomUnderCap } from '@pecan/trs';
import type { Paycheck } from '../paycheck';
import type { InNewMonth } from './in-new-month';
import type { Move, Run } from './load-move';
import type { PaycheckMove } from './moved';

/** A paycheck, void or reissue on its way. */
export interface Moving {
  readonly check: Paycheck;
  readonly run: Run;
  readonly move: PaycheckMove;
  /** Absent when the TRS month stays. */
  readonly there?: InNewMonth;
}

const REMEDY = 'void the paycheck and reissue it with --recalculate';

/** The rates that are applied to each paycheck, and not to the month. */
const PAYCHECK_RATES = [
  ['memberDeposit', 'Member Deposit'],
  ['memberCare', 'Member Care'],
  ['employerCare', 'Employer Care'],
] as const;

export function moveWarnings({ after, runs, years, quarters }: Move): Notice[] {
  const notices: Notice[] = [];
  if (quarters && !isInOwnQuarter(after)) {
    const quarter = periodsOf(after).twcQuarter;
    notices.push(
      warning('OTHER_QUARTER', `The pay now counts in TWC quarter ${quarter}, which is not the pay date's.`),
    );
  }
  const [run] = runs.values();
  if (!years || !run) return notices;
  const changes = [...runs.values()].flatMap(({ postedAt }) =>
    PAYCHECK_RATES.filter(([rate]) => !exact(postedAt[rate]).equals(years.rates[rate])).map(
      ([rate, name]) => `${name} is ${printedPercent(years.rates[rate])}, not ${printedPercent(postedAt[rate])}`,
    ),
  );
  if (changes.length > 0) {
    const cause = `In TRS year ${printedSchoolYear(years.rates.year)}, ${distinct(changes).join('; ')}.`;
    notices.push(
      warning('TRS_RATES_DIFFER', `${cause} These amounts stay as posted. To correct a member's, ${REMEDY}.`),
    );
  }
  // The tax tables stay, and the run has warned of them.
  return [...notices, ...draftWarnings({ ...run.after.rates, tax: { ...run.after.rates.tax, status: 'Final' } })];
}

/** The cap counts a TRS year's pay, so pay that changes years can change what this paycheck or a later one owed. */
export function capWarning(employee: string, own: readonly Moving[], { years }: Move): Notice[] {
  const run = own.at(-1)?.run;
  const member = run?.files.get(employee)?.employee;
  if (!years || !run || !member || !isMember(member)) return [];
  const posted = sumOf(own, ({ check }) => sumOfKind(check.lines, 'trsGross'));
  const due = sumOf(
    own,
    ({ check, there }) => (check.action === 'Void' ? -1 : 1) * sumOfKind(there?.lines ?? [], 'trsGross'),
  );
  const room = (gross: number, year: 'out' | 'in', { rates }: Run['before']): number =>
    roomUnderCap(gross, member.trsBeginDate ?? '', years.gross[year].get(employee) ?? 0, rates.trs);
  const excess = posted - room(posted, 'in', run.after);
  const cause = [
    due !== posted &&
      `Under the new TRS year's cap this pay's TRS gross is ${printedMoney(due)}, not ${printedMoney(posted)}.`,
    excess > 0 && `This pay takes the new TRS year ${printedMoney(excess)} past the salary cap.`,
    posted > 0 &&
      room(1, 'out', run.before) === 0 &&
      'The old TRS year falls below the cap, which may have cut other pay.',
  ].find((found) => found !== false);
  if (!cause) return [];
  return [
    warning('TRS_CAP_DIFFERS', `${cause} TRS gross and deposits stay as posted. To correct them, ${REMEDY}.`, employee),
  ];
}
