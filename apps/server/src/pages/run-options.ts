import { commands, MOST_ON_A_PAGE, runChoices, runOptions, staffSearch } from '@pecan/app';
import { frequency } from '@pecan/district';
import {
  capitalised,
  distinct,
  invalidInput,
  plainUnits,
  readFields,
  Refusal,
  required,
  types,
  without,
} from '@pecan/kernel';
import { type AnswerOf, commandNamed } from '@pecan/ledger';
import { ownOpenPayroll, payrollName, printedNumber } from '@pecan/payroll';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { askedFor } from './command.pages';
import { formFields, orRefusal, valuesFor } from './forms';
import { incrementError, incrementsIn, incrementsInput, incrementsText } from './run-increments';

export const runPayroll = commandNamed('payroll run', commands);

const OWN_CONTROLS = [
  'post',
  'supplemental',
  'regular',
  'employee',
  'except',
  'unpaid',
  'skipDeductions',
  'incrementLeave',
];
/** Any input without a control of its own is a plain field. */
const OPTIONS = without(askedFor(runPayroll), 'frequency', 'payDate', ...OWN_CONTROLS);
export const WHICH = { frequency: required('Frequency', frequency), payDate: required('Pay Date', types.date) };
const OF_PAYMENT = /^(paymentMethod|checkNbr|referenceNbr|sortChecks|print\w+Checks)$/;
const OF_PAPER = /^(statement|print)/;

type Choices = AnswerOf<typeof runOptions>;

const listed = (text: string | undefined): string[] => distinct(text?.split(',').filter(Boolean) ?? []);

/** The paper is as it was last time. What changes pay starts afresh, so that nothing is left out by habit. */
function usualOptions({ paymentMethod, last }: Choices): Texts {
  const { messages = [], ...printing } = last?.printing ?? {};
  const texts = Object.entries(printing).map(([name, value]) => [name, value === true ? 'Y' : value || undefined]);
  return {
    ...{ paymentMethod, ...(Object.fromEntries(texts) as Texts) },
    ...Object.fromEntries(messages.map((line, at) => [`statementLine${at + 1}`, line])),
  };
}

/** Those who are paid late get what everyone else got on that pay date. */
function followUpOptions({ posted }: Choices): Texts {
  return { skipDeductions: posted?.skipped?.join(), incrementLeave: incrementsText(posted?.increments) };
}

function skippedIn({ offered, deduct, skipDeductions }: Texts): string[] {
  return offered === undefined
    ? listed(skipDeductions)
    : listed(offered).filter((code) => !listed(deduct).includes(code));
}

function listsOf({ deductions, leaveTypes, last }: Choices, values: Texts, refusal?: Refusal): object {
  const [skipped, increments] = [skippedIn(values), incrementsIn(values)];
  const lastOf = (code: string): number | undefined => last?.increments?.find((one) => one.code === code)?.units;
  return {
    offered: deductions.flatMap(({ code, ficaAlternative }) => (ficaAlternative ? [] : code)).join(),
    deductions: deductions.map((row) => ({
      ...row,
      isTaken: !skipped.includes(row.code),
      wasSkipped: last?.skipped?.includes(row.code),
    })),
    hadIncrements: last?.increments !== undefined,
    leaveTypes: leaveTypes.map(({ code, description, unit }) => {
      const before = lastOf(code);
      return {
        code,
        description,
        unit: unit.toLowerCase(),
        value: increments.get(code),
        error: incrementError(code, refusal),
        last: before && plainUnits(before),
      };
    }),
  };
}

export async function optionsPage(visitor: Visitor, given: Texts, refusal?: Refusal): Promise<Reply> {
  const { dates, next, begun } = await visitor.ask(runChoices);
  const asked = readFields(WHICH, valuesFor(WHICH, given));
  const date = dates.find(({ frequency, payDate }) => frequency === asked.frequency && payDate === asked.payDate);
  if (!date)
    throw new Refusal('UNKNOWN_PAY_DATE', 'That is no pay date of that frequency. Choose one under Run payroll.');
  const choices = await visitor.ask(runOptions, asked);
  // Only a form that has been sent, or the way back from its review, says which kind of run it is.
  const isFresh = !(given.run ?? given.regular ?? given.supplemental);
  const values = isFresh ? { ...usualOptions(choices), ...followUpOptions(choices), ...given } : given;
  const named = listed(values.employee ?? values.except ?? values.chosen).join();
  const chosen = named ? (await visitor.ask(staffSearch, { employee: named, limit: MOST_ON_A_PAGE })).items : [];
  const hints: Texts = { checkNbr: printedNumber(next?.checkNbr), referenceNbr: printedNumber(next?.referenceNbr) };
  const fields = formFields(OPTIONS, values, refusal).map((field) => ({
    ...field,
    hint: hints[field.name] ?? field.hint,
  }));
  const blocked = await orRefusal(() => ownOpenPayroll(begun, date) && undefined);
  const data = {
    ...{ title: capitalised(payrollName(date)), date, ...listsOf(choices, values, refusal) },
    refusal: refusal ?? blocked,
    blocked,
    run: values.run ?? (values.supplemental ? 'Supplemental' : values.regular ? 'Regular' : date.run),
    staff: values.staff ?? ['employee', 'except', 'unpaid'].find((name) => values[name]) ?? 'all',
    chosen: listed(named).map((employee) => chosen.find((one) => one.employee === employee) ?? { employee }),
    payment: fields.filter(({ name }) => OF_PAYMENT.test(name)),
    paper: fields.filter(({ name }) => OF_PAPER.test(name) && !OF_PAYMENT.test(name)),
    fields: fields.filter(({ name }) => !OF_PAPER.test(name) && !OF_PAYMENT.test(name)),
  };
  return page('run-payroll', data, refusal && statusOf(refusal, 'POST'));
}

/** The form as the input of the command. */
export function inputOf(form: Texts): Texts {
  const { frequency, payDate, run, staff = 'all', chosen } = form;
  const isByName = staff === 'employee' || staff === 'except';
  if (isByName && !chosen)
    throw invalidInput([{ place: 'Staff', message: 'Nobody is selected. Select someone, or choose Everyone.' }]);
  return {
    ...{ frequency, payDate, ...valuesFor(OPTIONS, form) },
    [run === 'Supplemental' ? 'supplemental' : 'regular']: 'Y',
    ...(isByName && { [staff]: listed(chosen).join() }),
    ...(staff === 'unpaid' && { unpaid: 'Y' }),
    skipDeductions: skippedIn(form).join() || undefined,
    incrementLeave: incrementsInput(form),
  };
}

/** What a run was calculated with, in the form's words. */
export function optionsChosen(given: Texts): string[] {
  const plain = formFields(OPTIONS, given).flatMap(({ label, value, isFilled, isSwitch, options }) => {
    if (!isFilled) return [];
    return isSwitch ? label : `${label}: ${options?.find((one) => one.isChosen)?.label ?? value}`;
  });
  const increments = [...incrementsIn(given)].map(([code, units]) => `${code} by ${units}`).join(', ');
  return [
    given.supplemental ? 'Supplemental' : `Increment Leave: ${increments || 'none'}`,
    ...(given.skipDeductions ? [`Deductions Left Out: ${listed(given.skipDeductions).join(', ')}`] : []),
    ...plain,
  ];
}
