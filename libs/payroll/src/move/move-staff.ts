import { pendingJournals, trsEntries } from '@pecan/finance';
import { type IsoMonth, type Notice, present, schoolYearOf } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { type Line, negated } from '@pecan/postings';
import { TrsChargesTruedUp } from '@pecan/trs';
import type { Paycheck } from '../paycheck';
import { changesTo, inNewMonth } from './in-new-month';
import { countsInTwcQuarter, type Move } from './load-move';
import { type Borne, carried, countsInTrsMonth, trsItem, truedUp } from './month-charges';
import { capWarning, type Moving } from './move-warnings';
import { isRetireePay, movedPaycheck, PaycheckMoved, type PayrollMove } from './moved';

type Charges = Borne & { readonly month: IsoMonth };
type Way = Pick<PayrollMove, 'from' | 'to'>;

/** Moves each employee's paychecks, puts both months' charges right, and journals the difference in each month. */
export function moveStaff(state: Move, way: Way): { events: LedgerEvent[]; notices: Notice[] } {
  const events: LedgerEvent[] = [];
  const notices: Notice[] = [];
  const charges: Charges[] = [];
  for (const [employee, checks] of Map.groupBy(state.checks, (check) => check.employee)) {
    const own = checks.map((check) => movingOf(check, state, way));
    events.push(...own.map(({ move }) => PaycheckMoved.of(move)));
    notices.push(...capWarning(employee, own, state));
    if (!state.months) continue;
    for (const direction of ['out', 'in'] as const) {
      const { month, held, staying } = state.months[direction];
      const moving = own.map(({ check, run, move }) =>
        direction === 'out' ? trsItem(check, run.before) : trsItem(movedPaycheck(check, move), run.after),
      );
      const change = { held: held.get(employee) ?? [], staying: staying.get(employee) ?? [], moving, direction };
      const differences = truedUp(change);
      for (const { payroll, lines } of [...differences, ...retireePayOf(own, direction)]) {
        const { calendarYear, schoolYear } = payroll.periods;
        const periods = { calendarYear, schoolYear, trsYear: schoolYearOf(month), trsMonth: month };
        events.push(TrsChargesTruedUp.of({ employee, periods, lines }));
      }
      charges.push(...[...carried(change), ...differences].map((part) => ({ ...part, month })));
    }
  }
  const books = journalsOf(charges, state);
  return { events: [...events, ...books.events], notices: [...books.notices, ...notices] };
}

function movingOf(check: Paycheck, { runs, months, quarters }: Move, way: Way): Moving {
  const { payDate, frequency, employee, adjNbr } = check;
  const run = present(runs.get(check.calculatedIn), "the paycheck's payroll");
  const there = months && inNewMonth(present(run.files.get(employee), "the paycheck's employee"), run.setting);
  const changes = there && changesTo(check, there);
  const moves = (line: Line): boolean =>
    countsInTrsMonth(line)
      ? months !== undefined && !(changes?.retireePay && isRetireePay(line))
      : quarters !== undefined && countsInTwcQuarter(line);
  const lines = check.lines.filter(moves);
  return { check, run, there, move: { payDate, frequency, employee, adjNbr, ...way, lines, ...changes } };
}

/** A retiree's pay that counts in one of the two months only, and so is not carried across. */
function retireePayOf(own: readonly Moving[], direction: 'out' | 'in'): Borne[] {
  return own.flatMap(({ run, move: { retireePay: { before = [], after = [] } = {} } }) => {
    const lines = direction === 'out' ? negated(before) : after;
    return lines.length > 0 ? [{ payroll: run.before, lines }] : [];
  });
}

function journalsOf(charges: readonly Charges[], { accounts }: Move): ReturnType<typeof pendingJournals> {
  const journals = [...Map.groupBy(charges, ({ month, payroll }) => `${month} ${payroll.commit}`).values()].map(
    (parts) => {
      const { month, payroll } = present(parts[0], 'charges');
      const lines = parts.flatMap((part) => part.lines);
      return trsEntries(lines, month, payroll.clearing);
    },
  );
  return pendingJournals(journals, accounts);
}
