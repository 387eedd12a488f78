import { payDates } from '@pecan/district';
import { capitalised, counted, invalidInput, type IsoMonth, optional, required, types } from '@pecan/kernel';
import { defineCommand, Input, REASON } from '@pecan/ledger';
import { type Kind, type Totals, totalsOf } from '@pecan/postings';
import { trsRates } from '@pecan/rates';
import { subjectOf } from '@pecan/records';
import { payrollName } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from '../run/load-setting';
import { describeMove } from './describe-move';
import { loadMove, type Move } from './load-move';
import { moveStaff } from './move-staff';
import { moveWarnings } from './move-warnings';
import { PayrollMoved } from './moved';
import { movedPayDate, periodsOnlyOf, quarterType } from './new-periods';

export class MovePayroll extends PayrollCommand {
  @Input(optional('TRS Month', types.month, "the right one: the pay date's, or one next to it"))
  readonly trsMonth?: IsoMonth;

  @Input(optional('TWC Quarter', quarterType, 'the right one; 1 to 4 will do'))
  readonly twcQuarter?: string;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export const movePayroll = defineCommand({
  name: 'payroll move',
  description: 'Move a payroll posted to the wrong TRS month or TWC quarter, keeping all later work',
  input: MovePayroll,
  needs: 'undo',
  mayNeedApproval: 'posting',

  async load(command, { snapshot }) {
    const { trsMonth, twcQuarter } = command;
    if (!trsMonth && !twcQuarter)
      throw invalidInput([{ place: 'TRS Month', message: 'Give the right TRS month, TWC quarter, or both.' }]);
    const before = await loadPayDate(snapshot, command);
    return loadMove(snapshot, before, movedPayDate(before, trsMonth, twcQuarter));
  },

  decide(state, { frequency, payDate }) {
    const { before, after, years, checks } = state;
    const name = payrollName(before);
    const [from, to] = [periodsOnlyOf(before, after), periodsOnlyOf(after, before)];
    const ways = [
      to.trsMonth && `from TRS month ${from.trsMonth ?? ''} to ${to.trsMonth}`,
      to.twcQuarter && `from TWC quarter ${from.twcQuarter ?? ''} to ${to.twcQuarter}`,
    ].filter(Boolean);
    if (ways.length === 0) return { summary: `The ${name} is there already`, events: [] };

    const runs = [...state.runs].map(([commit, run]) => ({
      commit,
      rates: years && { before: run.before.rates.trs, after: years.rates },
    }));
    const consulted = years ? [subjectOf(trsRates, [years.rates.year])] : [];
    const staff = moveStaff(state, { from, to });
    return {
      summary: `${capitalised(name)} moved ${ways.join(' and ')}: ${counted(checks.length, 'item')}`,
      events: [
        payDates.Saved.of({ before, after }),
        PayrollMoved.of({ frequency, payDate, from, to, runs, consulted, held: heldBefore(state) }),
        ...staff.events,
      ],
      notices: [...moveWarnings(state), ...staff.notices],
    };
  },

  describe: describeMove,
});

function heldBefore({ months, quarters }: Move): Record<string, Totals> {
  const held = { ...quarters };
  for (const { month, held: tallies } of months ? [months.out, months.in] : []) {
    const sums = [...tallies.values()].flat().flatMap(({ totals }) => Object.entries(totals));
    held[month] = totalsOf(sums.map(([kind, amount]) => ({ kind: kind as Kind, amount })));
  }
  return held;
}
