import {
  counted,
  defaulted,
  invalidInput,
  type IsoDate,
  type IsoMonth,
  lastDayOf,
  optional,
  plusMonths,
  printedDate,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import {
  type CommandDefinition,
  type Decision,
  defineCommand,
  type Details,
  type LedgerEvent,
  REASON,
  type Sources,
  taking,
} from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { noPeriods } from './bookkeeping';
import { journalsIn, pendingEntries } from './ledger-entries';
import {
  type AccountingPeriods,
  type FiscalCalendar,
  fiscalYearOf,
  HOLDS,
  loadFiscalCalendar,
  periodName,
  PeriodsChanged,
  periodsOfYear,
} from './periods';

const shared = {
  needs: 'change finance',
  load: (_: unknown, { snapshot }: Sources) => loadFiscalCalendar(snapshot),
  describe(events: readonly LedgerEvent[]): Details {
    const periods = PeriodsChanged.in(events)[0]?.after;
    if (!periods) return {};
    return {
      currentPeriod: periods.current,
      nextPeriod: periods.next,
      status: periods.hold ? HOLDS[periods.hold] : 'Open',
    };
  },
} as const;

function periodsOf({ periods }: FiscalCalendar): AccountingPeriods {
  if (!periods) throw noPeriods();
  return periods;
}

function changed(summary: string, before: AccountingPeriods | undefined, after: AccountingPeriods): Decision {
  const isSame = before?.current === after.current && before.next === after.next && before.hold === after.hold;
  if (isSame) return { summary: 'The accounting periods are so already', events: [] };
  return { summary, events: [PeriodsChanged.of({ before, after })] };
}

/** That period is current and open, and all before it are closed. */
function openAt(current: IsoMonth, { firstMonth, periods }: FiscalCalendar): AccountingPeriods {
  const through = plusMonths(current, -1);
  const earlier = (periods?.closedUnder ?? []).filter((span) => span.through < through);
  const reopened = periods?.closedUnder.find((span) => span.through >= through);
  const last = { through, firstMonth: reopened?.firstMonth ?? firstMonth };
  const kept = earlier.at(-1)?.firstMonth === last.firstMonth ? earlier.slice(0, -1) : earlier;
  return { current, next: plusMonths(current, 1), closedUnder: [...kept, last] };
}

class SetPeriod extends taking({
  current: optional('Current Period', types.month, 'the first time only; every month before it is then closed'),
  next: optional('Next Period', types.month, 'the month after, or the same month to keep postings out of that one'),
}) {}

const setPeriod = defineCommand({
  ...shared,
  name: 'finance set-period',
  description: 'Set the current accounting period for the first time, or set the next one',
  input: SetPeriod,
  decide(calendar: FiscalCalendar, command: SetPeriod) {
    const { periods } = calendar;
    const current = periods?.current ?? command.current;
    if (!current) throw invalidInput([{ place: 'Current Period', message: 'A value is needed (YYYY-MM).' }]);
    if ((command.current ?? current) !== current) {
      const message = `It is ${periodName(current)}. Move it on with finance close, or back with finance reopen.`;
      throw invalidInput([{ place: 'Current Period', message }]);
    }
    const following = plusMonths(current, 1);
    const next = command.next ?? following;
    if (next !== current && next !== following)
      throw invalidInput([{ place: 'Next Period', message: `Give ${following}, or ${current} itself.` }]);
    const summary = `Accounting period ${periodName(current)} is current, and ${periodName(next)} is next`;
    return changed(summary, periods, { ...(periods ?? openAt(current, calendar)), next });
  },
});

class LockPeriod extends taking({
  endOfMonth: defaulted('End of Month', types.yesNo, false, 'end-of-month processing, which holds the next period too'),
}) {}

const lockPeriod = defineCommand({
  ...shared,
  name: 'finance lock',
  description: 'Stop postings to the current accounting period',
  input: LockPeriod,
  decide(calendar: FiscalCalendar, { endOfMonth }: LockPeriod) {
    const periods = periodsOf(calendar);
    const summary = `${endOfMonth ? 'End-of-month processing' : 'Lock'} of accounting period ${periodName(periods.current)}`;
    return changed(summary, periods, { ...periods, hold: endOfMonth ? 'end-of-month' : 'lock' });
  },
});

class UnlockPeriod extends taking({}) {}

const unlockPeriod = defineCommand({
  ...shared,
  name: 'finance unlock',
  description: 'Allow postings again after a lock or end-of-month processing',
  input: UnlockPeriod,
  decide(calendar: FiscalCalendar) {
    const periods = periodsOf(calendar);
    return changed(`Accounting period ${periodName(periods.current)} unlocked`, periods, {
      ...periods,
      hold: undefined,
    });
  },
});

/** Work of another area that will come to a journal, and has none yet. */
export interface Unjournalled {
  readonly date: IsoDate;
  /** `The EOY accrual of 08-31-2026 is calculated` */
  readonly what: string;
  readonly remedy: string;
}

type LoadUnjournalled = (snapshot: Snapshot) => Promise<readonly Unjournalled[]>;

const ClosePeriod = taking({
  period: optional('Period', types.month, 'close up to and including this one; blank is the current period'),
  fiscalYear: optional('Fiscal Year', types.year, 'or close all that is left of the year that ends in this one'),
  leavePending: defaulted('Leave Pending', types.yesNo, false, 'close a year although journals of it are pending'),
});

const closePeriod = (loadUnjournalled: LoadUnjournalled): CommandDefinition =>
  defineCommand({
    ...shared,
    name: 'finance close',
    description: 'Close the current accounting period, and with its last period the fiscal year',
    input: ClosePeriod,
    load: async (_, { snapshot }) => ({
      calendar: await loadFiscalCalendar(snapshot),
      pending: journalsIn(await snapshot.find(pendingEntries)).map(({ journal }) => journal),
      unjournalled: await loadUnjournalled(snapshot),
    }),
    decide({ calendar, pending, unjournalled }, { period, fiscalYear, leavePending }) {
      const periods = periodsOf(calendar);
      if (period && fiscalYear)
        throw invalidInput([{ place: 'Period', message: 'Give it or a Fiscal Year, not both.' }]);
      const last = (fiscalYear ? periodsOfYear(fiscalYear, calendar).at(-1) : period) ?? periods.current;
      if (last < periods.current) {
        const cause = `Period ${periodName(last)} is closed already.`;
        throw new Refusal('PERIOD_CLOSED', `${cause} The current period is ${periodName(periods.current)}.`);
      }
      const year = fiscalYearOf(periods.current, calendar);
      if (fiscalYearOf(last, calendar) !== year)
        throw invalidInput([{ place: period ? 'Period' : 'Fiscal Year', message: `Close fiscal year ${year} first.` }]);

      const after = openAt(plusMonths(last, 1), calendar);
      const endsYear = fiscalYearOf(after.current, calendar) !== year;
      const left = pending.filter(({ date }) => date <= lastDayOf(last));
      const waiting = `${counted(left.length, 'journal')} dated up to ${printedDate(lastDayOf(last))} ${left.length === 1 ? 'is' : 'are'} still pending`;
      if (endsYear && left.length > 0 && !leavePending) {
        throw new Refusal(
          'JOURNALS_PENDING',
          `${waiting}, and would be charged to fiscal year ${year + 1}. Interface or delete them, or add --leave-pending.`,
          left.map(({ id, description }) => ({ place: `Journal ${id}`, message: description })),
        );
      }
      const unfinished = unjournalled.find(({ date }) => fiscalYearOf(date, calendar) === year);
      if (endsYear && unfinished && !leavePending) {
        const cause = `${unfinished.what} and has no journal, so fiscal year ${year} lacks its expense.`;
        throw new Refusal('JOURNALS_PENDING', `${cause} ${unfinished.remedy}, or add --leave-pending.`);
      }
      const span = last === periods.current ? 'period' : `periods ${periodName(periods.current)} to`;
      const summary = `Close of accounting ${span} ${periodName(last)}${endsYear ? `, and of fiscal year ${year}` : ''}`;
      const late = warning('JOURNALS_PENDING', `${waiting}, and will go to period ${periodName(after.current)}.`);
      return { ...changed(summary, periods, after), notices: left.length > 0 ? [late] : [] };
    },
  });

class ReopenPeriod extends taking({ reason: required('Reason', REASON, 'why, for the audit trail') }) {}

const reopenPeriod = defineCommand({
  ...shared,
  name: 'finance reopen',
  description: 'Make the last closed accounting period current again',
  input: ReopenPeriod,
  decide(calendar: FiscalCalendar) {
    const periods = periodsOf(calendar);
    const period = plusMonths(periods.current, -1);
    return changed(`Accounting period ${periodName(period)} reopened`, periods, openAt(period, calendar));
  },
});

export const periodsArea = (loadUnjournalled: LoadUnjournalled): { commands: CommandDefinition[] } => ({
  commands: [setPeriod, lockPeriod, unlockPeriod, closePeriod(loadUnjournalled), reopenPeriod],
});
