import { deductionCodes } from '@pecan/district';
import { deductions } from '@pecan/staff';
import type { Due } from '../../calculation/deductions';
import { type Ceiling, lowersTexasSupport } from '../../calculation/garnishments';
import { found } from '../recalculation';
import { less, money, notBelowZero, type Term } from '../terms';
import type { Worksheet } from '../worksheet';
import { taxableGross } from './wages';

const ceilingOf = ({ workings }: Worksheet, { code }: Due): Ceiling =>
  found(workings.ceilings.find(({ due }) => due.code === code));

export function disposableEarnings(sheet: Worksheet, due: Due): Term {
  const { dues, net } = sheet.workings;
  const isTexan = due.code.garnishment === 'Child Support' && due.deduction.supportLimit === undefined;
  const deducted = dues.filter((other) => other.code.ficaAlternative || (isTexan && lowersTexasSupport(other)));
  const earnings = notBelowZero(
    less(
      taxableGross(sheet),
      sheet.state('Income tax on the wages', 'without any deduction of type WH', money(net.incomeTax)),
      ...sheet.each('socialSecurity', 'medicare', 'trsDeposit', 'trsCare'),
      ...deducted.map(({ code }) => sheet.amount('deduction', code.code)),
    ),
  );
  const counted = money(ceilingOf(sheet, due).disposable);
  // Where pay fell short, the limit was set before the deductions were cut.
  return earnings.value.equals(counted.value)
    ? sheet.step('Disposable earnings', earnings)
    : sheet.state('Disposable earnings', 'pay less taxes and TRS, before any deduction was cut short', counted);
}

export function withinTheLaw(sheet: Worksheet, asked: Term, due: Due): Term {
  if (!due.code.garnishment) return asked;
  const { rule, cents } = ceilingOf(sheet, due);
  sheet.cite(deductionCodes, due.code, 'garnishment');
  for (const field of ['exemptAmount', 'supportLimit'] as const)
    if (due.deduction[field] !== undefined) sheet.cite(deductions, due.deduction, field);
  const disposable = disposableEarnings(sheet, due);
  sheet.notes.push(`The legal limit is ${rule}.`);
  return sheet.state(
    'Within the legal limit',
    `as much of ${asked.text} as the law allows out of ${disposable.text}${due.refund > 0 ? ', the refund being given whole' : ''}`,
    money(cents - due.refund),
  );
}
