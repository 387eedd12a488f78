import { deductionCodes } from '@pecan/district';
import { printedMoney } from '@pecan/kernel';
import { deductionsToDate } from '@pecan/postings';
import type { Table } from '@pecan/records';
import { deductions } from '@pecan/staff';
import type { Due } from '../../calculation/deductions';
import { countsDistrictPart } from '../../calculation/yearly-limits';
import { deductionRefunds, deductionTransmittals, type OneTimeDeduction } from '../../transmittals';
import { found } from '../recalculation';
import { figure, less, lesser, minus, money, notBelowZero, repeated, sum, type Term, times, ZERO } from '../terms';
import { PLACES, type Rules, type RunningTotal, type Worksheet } from '../worksheet';
import { amountsOn } from './extra-duty';
import { disposableEarnings, withinTheLaw } from './garnishments';
import { type Part, roomIn } from './limits';
import { taxableGross } from './wages';

const dueOf = (sheet: Worksheet, code: string): Due => found(sheet.workings.dues.find((due) => due.code.code === code));

export const centsTaken = ({ workings }: Worksheet, due: Due): number =>
  workings.net.taken[workings.dues.indexOf(due)] ?? 0;

function toDate({ check, file }: Worksheet, { code: { code } }: Due): RunningTotal {
  const totals = file.deductionsToDate.find((tally) => tally.code === code)?.totals;
  return { collection: deductionsToDate, key: [check.employee, code], totals, source: `Deduction ${code} to date` };
}

const owedBefore = (sheet: Worksheet, due: Due): Term =>
  sheet.soFar('Arrears before this paycheck', toDate(sheet, due), ['arrears']);

function notePayoff(sheet: Worksheet, { count }: Due): void {
  if (count <= 1) return;
  sheet.option('Payoff Deductions', 'Y');
  sheet.notes.push(`This payoff takes the deduction for ${count} payments at once.`);
}

/** What the deduction asks of this paycheck, before arrears and limits. */
function worth(sheet: Worksheet, due: Due, part: Part): Term {
  const { deduction, count } = due;
  if (count === 0) {
    if (sheet.setting.run !== 'regular') return ZERO;
    for (const field of ['beginDate', 'endDate', 'payments'] as const) sheet.cite(deductions, deduction, field);
    return sheet.state('For this paycheck', 'nothing: it is outside its dates, or its payments are all made', ZERO);
  }
  const name = part === 'employee' ? 'amount' : 'employerAmount';
  const given = sheet.cite(deductions, deduction, name);
  const isBarePercent = part === 'employee' && due.type.percent === true && !given.endsWith('%');
  if (isBarePercent) sheet.cite(deductionCodes, due.code, 'type');
  if (due.code.garnishment && given.endsWith('%'))
    return sheet.step('Percent of disposable earnings', times(disposableEarnings(sheet, due), figure(given)));
  if (isBarePercent || given.endsWith('%'))
    return sheet.step(
      'Percent of taxable gross',
      times(taxableGross(sheet), figure(isBarePercent ? `${given}%` : given)),
    );
  notePayoff(sheet, due);
  return sheet.step(`For ${count} payments`, repeated(figure(given), count));
}

/** With what this pay date's transmittals add and refund. */
function asEntered(sheet: Worksheet, regular: Term, due: Due, part: Part): Term {
  const name = part === 'employee' ? 'amount' : 'employerAmount';
  const on = (table: Table<OneTimeDeduction>, entries: readonly OneTimeDeduction[]): Term[] =>
    amountsOn<OneTimeDeduction['rows'][number], OneTimeDeduction>(
      sheet,
      table,
      entries.find(({ code }) => code === due.code.code),
      name,
    );
  const added = sum([regular, ...on(deductionTransmittals, sheet.file.extraDeductions)]);
  return sheet.step('With transmittals and refunds', less(added, ...on(deductionRefunds, sheet.file.refunds)));
}

function withinTotal(sheet: Worksheet, asked: Term, due: Due): Term {
  if (due.deduction.totalOwed === undefined) return asked;
  const paid = sheet.soFar('Taken before this paycheck', toDate(sheet, due), ['towardTotal']);
  const left = sheet.step(
    'Left of the total',
    notBelowZero(minus(sheet.read(deductions, due.deduction, 'totalOwed'), paid)),
  );
  return sheet.step('Within the total', lesser(asked, left));
}

function withinLimit(sheet: Worksheet, asked: Term, due: Due, part: Part): Term {
  const { plan } = due;
  if (!plan || asked.value.isNegative() || (part === 'district' && !countsDistrictPart(plan))) return asked;
  if (plan === 'dependentCare') {
    const past = part === 'employee' ? centsTaken(sheet, due) - due.untaxed : due.employerCents - due.employerUntaxed;
    if (past > 0)
      sheet.notes.push(`${printedMoney(past)} of this is past the year's limit for dependent care, and is taxed.`);
    return asked;
  }
  const room = roomIn(sheet, plan, due, part);
  if (room.value.lessThan(asked.value))
    sheet.notes.push(`The year's limit is reached: only ${room.text} of ${asked.text} fits under it.`);
  return sheet.step('Within the limit', notBelowZero(lesser(asked, room)));
}

function owing(sheet: Worksheet, due: Due): Term {
  const now = asEntered(sheet, worth(sheet, due, 'employee'), due, 'employee');
  if (due.arrears < 0) sheet.notes.push('It gives back arrears that were collected for a check which is now void.');
  const asked = due.arrears === 0 ? now : sheet.step('With arrears', sum([now, owedBefore(sheet, due)]));
  return withinTheLaw(sheet, withinLimit(sheet, withinTotal(sheet, asked, due), due, 'employee'), due);
}

function covered(sheet: Worksheet, due: Due, owed: Term): Term {
  const cents = centsTaken(sheet, due);
  if (cents === due.cents) return owed;
  sheet.amount('gross');
  sheet.amount('net');
  sheet.cite(deductionCodes, due.code, due.code.garnishment ? 'garnishment' : 'order');
  const rest = due.code.type === 'WH' ? 'is not withheld' : 'stays owed, and is added to the next regular paycheck';
  sheet.notes.push(
    `Pay fell short of deduction ${due.code.code}. The other ${printedMoney(due.cents - cents)} ${rest}.`,
  );
  const working = `as much of ${owed.text} as fits after taxes, TRS and the deductions ahead of it`;
  return sheet.state('What the pay could cover', working, money(cents));
}

/** What a deduction took from the employee. */
export const taken = (sheet: Worksheet, due: Due): Term => covered(sheet, due, owing(sheet, due));

export const deductionRules = {
  deduction(sheet, { code }) {
    sheet.formula =
      "The employee's amount or percent, plus any arrears, within any yearly limit and as far as the pay covers it.";
    const due = dueOf(sheet, code);
    const amount = taken(sheet, due);
    if (due.cafeteria) {
      sheet.cite(deductions, due.deduction, 'cafeteria');
      sheet.notes.push('Under Cafe 125 it lowers the wages for income tax, Social Security and Medicare.');
    } else if (due.type.deferred)
      sheet.notes.push('It lowers the wages for income tax, and not those for Social Security or Medicare.');
    return amount;
  },

  arrears(sheet, { code }) {
    sheet.formula =
      'What is owed after this paycheck, less what was owed before it. Below zero, arrears were collected.';
    const due = dueOf(sheet, code);
    const owed = owing(sheet, due);
    const after = sheet.step('Owed after this paycheck', minus(owed, covered(sheet, due, owed)));
    return minus(after, owedBefore(sheet, due));
  },

  towardTotal(sheet, { code }) {
    sheet.formula = 'What the deduction took. It stops when these add up to its Total Owed.';
    return taken(sheet, dueOf(sheet, code));
  },

  deductionPayments(sheet, { code }) {
    sheet.formula = 'A deduction with a number of Remaining Payments counts one down for each payment that falls due.';
    const due = dueOf(sheet, code);
    const all = sheet.read(deductions, due.deduction, 'payments');
    const made = sheet.soFar(
      'Payments counted before this paycheck',
      toDate(sheet, due),
      ['deductionPayments'],
      'count',
    );
    sheet.step('Payments left', minus(all, made), PLACES.count);
    notePayoff(sheet, due);
    const working =
      due.count > 1 ? 'one for each payment of the payoff, while any are left' : 'one for each regular paycheck';
    return sheet.state('Payments counted now', working, figure(due.count));
  },

  employerContribution(sheet, { code }) {
    sheet.formula =
      "The district's amount or percent on the employee's deduction. For an HSA it stays within the yearly limit.";
    const due = dueOf(sheet, code);
    if (due.type.imputed) sheet.notes.push('It is taxed to the employee as imputed income.');
    return withinLimit(sheet, asEntered(sheet, worth(sheet, due, 'district'), due, 'district'), due, 'district');
  },
} satisfies Rules;
