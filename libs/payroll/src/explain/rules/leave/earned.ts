import { districtOptions } from '@pecan/district';
import { plainUnits } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { type CompTime, type Gain, TIME_AND_A_HALF } from '../../../calculation/absences/earned';
import { found } from '../../recalculation';
import { figure, greater, inDollars, lesser, minus, notBelowZero, sum, type Term, times, units } from '../../terms';
import { PLACES, type Rules, type Worksheet } from '../../worksheet';
import { citeDistribution } from '../contracts';
import { atCurrentRate, openingBalance, worked } from './figures';

function balanceThen(sheet: Worksheet, code: string, balance: number): Term {
  openingBalance(sheet, code);
  return sheet.state(`Balance of type ${code} by then`, "after this paycheck's earlier leave", units(balance));
}

function withinMaximum(sheet: Worksheet, due: Term, { type, balance }: Gain): Term {
  const most = leave.maximumOf(type);
  if (most === undefined) return due;
  sheet.cite(leave.leaveTypes, type, most === type.maxBalance ? 'maxBalance' : 'compTimeCap');
  sheet.cite(districtOptions, sheet.setting.district, 'leaveFirst');
  const free = notBelowZero(minus(units(most), balanceThen(sheet, type.code, balance)));
  const room = sheet.step('Room under the maximum', free, PLACES.units);
  return sheet.step('Added to the balance', lesser(due, room), PLACES.units);
}

export function compTimeDue(sheet: Worksheet, earned: CompTime): { due: Term; added: Term } {
  const { entry } = earned;
  const hours = sum(entry.rows.map((row) => figure(sheet.citeRow(leave.compTimeTransmittals, entry, row, 'hours'))));
  const due = sheet.step(`Comp time for job ${entry.job}`, times(hours, figure(TIME_AND_A_HALF)), PLACES.units);
  return { due, added: withinMaximum(sheet, due, earned) };
}

export const earnedRules = {
  leaveEarned(sheet, { code }) {
    sheet.formula = "The run's increment, as far as the type's maximum has room for it.";
    const increment = found(worked(sheet).increments.find(({ type }) => type.code === code));
    sheet.option('Increment Leave', plainUnits(increment.due));
    sheet.notes.push('A void leaves an increment standing. An undo takes it back.');
    return withinMaximum(sheet, units(increment.due), increment);
  },

  compTimeEarned(sheet, { code }) {
    sheet.formula = 'One and a half hours for each overtime hour, as far as the cap has room for them.';
    sheet.noteWarning('COMP_TIME_AT_CAP');
    const own = worked(sheet).compTime.filter(({ type }) => type.code === code);
    return sum(own.map((earned) => compTimeDue(sheet, earned).added));
  },

  leavePaidOut(sheet, { code }) {
    sheet.formula = 'The units on the leave payout, up to the balance.';
    const { entry, balance } = found(worked(sheet).payouts.find(({ type }) => type.code === code));
    return lesser(sheet.read(leave.leavePayouts, entry, 'units'), balanceThen(sheet, code, balance));
  },

  leavePayout(sheet, { code }) {
    sheet.formula =
      "The units cashed in times the Payout Rate, or the job's current rate. Comp time gets the higher of the two.";
    sheet.noteWarning('PAYOUT_ABOVE_BALANCE');
    const own = worked(sheet).payouts.filter(({ from, units }) => from.job.job === code && units > 0);
    return sum(
      own.map(({ entry, type, from }) => {
        const paid = sheet.amount('leavePaidOut', type.code);
        const label = `Payout of type ${type.code}`;
        const atCurrent = (): Term => atCurrentRate(sheet, paid, leave.unitOf(type), from);
        citeDistribution(sheet, from);
        if (!entry.rate) return sheet.step(label, atCurrent());
        const atGiven = times(paid, sheet.read(leave.leavePayouts, entry, 'rate', inDollars));
        return sheet.step(label, type.compTimeCap ? greater(atCurrent(), atGiven) : atGiven);
      }),
    );
  },
} satisfies Rules;
