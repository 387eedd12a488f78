import { printedDate } from '@pecan/kernel';
import { substituteRates, substituteTransmittals } from '@pecan/leave';
import { TIME_AND_A_HALF } from '../../../calculation/absences/earned';
import { figure, minus, over, sum, type Term } from '../../terms';
import { PLACES, type Rule, type Rules, type Worksheet } from '../../worksheet';
import { citeDistribution } from '../contracts';
import { hoursRules } from '../hours';
import { compTimeDue } from './earned';
import { atCurrentRate, leaveWorkings } from './figures';

/** The rule of the hours transmittal, with what leave adds to the same amount. */
function beside(
  kind: 'unitPay' | 'regularDays' | 'overtime' | 'overtimeHours',
  formula: string,
  termsOf: (sheet: Worksheet, job: string) => Term[],
): Rule {
  return (sheet, amount) => {
    const own = termsOf(sheet, amount.code);
    if (own.length === 0) return hoursRules[kind](sheet, amount);
    const column = kind === 'unitPay' || kind === 'regularDays' ? 'units' : 'overtimeHours';
    const hasHours = sheet.file.hours.some(
      ({ job, rows }) => job === amount.code && rows.some((row) => row[column] > 0),
    );
    // An hourly job's transmittal holds no days.
    const isDaily = sheet.file.jobs.some(({ job }) => job.job === amount.code && job.payType === 4);
    const entered = hasHours && (kind !== 'regularDays' || isDaily) ? [hoursRules[kind](sheet, amount)] : [];
    sheet.formula = entered.length > 0 ? `${sheet.formula} ${formula}` : formula;
    return sum([...entered, ...own]);
  };
}

const substituted =
  (name: 'amount' | 'subUnits') =>
  (sheet: Worksheet, job: string): Term[] =>
    (leaveWorkings(sheet)?.substitutions ?? [])
      .filter(({ from }) => from.job.job === job)
      .map(({ entry, rate }) => {
        if (name === 'amount' && entry.chargeAbsent) sheet.cite(substituteTransmittals, entry, 'chargeAbsent');
        const label = `For employee ${entry.absent} on ${printedDate(entry.leaveDate)}`;
        return sheet.state(
          label,
          `sub type ${rate.subType}, time ${rate.time}`,
          sheet.read(substituteRates, rate, name),
        );
      });

const beyondCap =
  (asked: 'pay' | 'hours') =>
  (sheet: Worksheet, job: string): Term[] =>
    (leaveWorkings(sheet)?.compTime ?? [])
      .filter(({ from, due, added }) => from.job.job === job && added < due)
      .map((earned) => {
        const { due, added } = compTimeDue(sheet, earned);
        const beyond = sheet.step('Comp time beyond the cap', minus(due, added), PLACES.units);
        if (asked === 'hours')
          return sheet.step('Overtime hours behind it', over(beyond, figure(TIME_AND_A_HALF)), PLACES.units);
        citeDistribution(sheet, earned.from);
        return sheet.step('Paid in cash', atCurrentRate(sheet, beyond, 'Hours', earned.from));
      });

export const besideHoursRules = {
  unitPay: beside('unitPay', 'Each substitute entry pays the amount in the substitute table.', substituted('amount')),
  regularDays: beside(
    'regularDays',
    'Each substitute entry counts the Sub Units in the table.',
    substituted('subUnits'),
  ),
  overtime: beside('overtime', 'Comp time beyond the cap is paid at the hourly rate.', beyondCap('pay')),
  overtimeHours: beside(
    'overtimeHours',
    'Comp time beyond the cap counts as the hours that earned it.',
    beyondCap('hours'),
  ),
} satisfies Rules;
