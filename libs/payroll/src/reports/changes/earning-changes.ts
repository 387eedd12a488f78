import { addTo, type Cents, counted, distinct, exact, printedMoney, printedRate, sumOf } from '@pecan/kernel';
import { type Kind, type Line, total } from '@pecan/postings';
import { otherPayChanges } from './other-pay-changes';
import { because, type CodeNames, moved, type Reason, type Side } from './reasons';

const DUTIES: readonly Kind[] = ['extraDuty', 'taxableAllowance', 'nonTaxableAllowance'];

const isStipend = ({ dutyYear }: Line): boolean => dutyYear !== undefined;

/** One job code on one paycheck. In the summer it can stand for two contracts, the old year's and the new. */
interface JobPay {
  readonly payType?: number;
  readonly contracts: number;
  readonly payRate: Cents;
  readonly rate?: string;
  readonly isPaidOut: boolean;
  readonly sum: (...kinds: Kind[]) => number;
}

function jobPay({ check }: Side, code: string): JobPay {
  const held = check.jobs.filter(({ job }) => job === code);
  const contracts = held.filter(({ payRate }) => payRate !== undefined);
  return {
    payType: held[0]?.payType,
    contracts: contracts.length,
    payRate: sumOf(contracts, ({ payRate = 0 }) => payRate),
    rate: held[0]?.rate,
    isPaidOut: contracts.some(({ remainingPayments }) => remainingPayments === 0),
    sum: (...kinds) =>
      sumOf(check.lines, ({ job, kind, amount }) => (job === code && kinds.includes(kind) ? amount : 0)),
  };
}

const units = (thousandths: number): string => exact(thousandths).dividedBy(1000).toString();

function* contractChanges(name: string, last: JobPay, now: JobPay): Generator<Reason> {
  const [before, after] = [last.sum('standardGross'), now.sum('standardGross')];
  if (last.contracts !== now.contracts) {
    const why = now.contracts < last.contracts && last.isPaidOut ? ' Its contract is paid out.' : '';
    yield because('Job', moved(`The salary of job ${name}`, before, after) + why);
  } else if (last.payRate !== now.payRate) {
    const tag = now.payRate > last.payRate ? 'Raise' : 'Pay cut';
    yield because(tag, moved(`The pay rate of job ${name}`, last.payRate, now.payRate));
  }
  // A payment differs from the pay rate only when it takes what is left of the contract.
  if (after !== now.payRate && after !== before) {
    const payments = now.sum('payments');
    const atOnce = payments > now.contracts ? ` (${counted(payments, 'payment')} at once)` : '';
    const rest = `the rest of its contract, ${printedMoney(after)}${atOnce}`;
    yield because('Payoff', `Job ${name} is paid ${rest}, after ${printedMoney(before)} last time.`);
  } else if (before !== last.payRate && after !== before && now.contracts > 0) {
    const rest = `the rest of its contract last time, ${printedMoney(before)}`;
    yield because('Payoff', `Job ${name} was paid ${rest}, and is paid ${printedMoney(after)} now.`);
  }
}

function* unitChanges(name: string, last: JobPay, now: JobPay): Generator<Reason> {
  if (last.payType && now.payType && last.payType !== now.payType) {
    yield because('Job', `Job ${name} went from pay type ${last.payType} to ${now.payType}.`);
  } else if (last.rate && now.rate && !exact(last.rate).equals(now.rate)) {
    const [before, after] = [exact(last.rate), exact(now.rate)];
    const rates = `from ${printedRate(before)} to ${printedRate(after)} ${now.payType === 4 ? 'a day' : 'an hour'}`;
    yield because(after.greaterThan(before) ? 'Raise' : 'Pay cut', `The rate of job ${name} went ${rates}.`);
  }
  for (const [tag, what, count, pay] of [
    ['Hours', 'Hours', 'regularHours', 'unitPay'],
    ['Hours', 'Days', 'regularDays', 'unitPay'],
    ['Overtime', 'Overtime hours', 'overtimeHours', 'overtime'],
  ] as const) {
    // A substitute's days are paid by the table, so the same number can come to another amount.
    const isRepriced =
      count === 'regularDays' && now.sum(count) !== 0 && last.rate === now.rate && last.sum(pay) !== now.sum(pay);
    if (last.sum(count) === now.sum(count) && !isRepriced) continue;
    const figures = (job: JobPay): string => `${units(job.sum(count))} (${printedMoney(job.sum(pay))})`;
    yield because(tag, `${what} in job ${name} went from ${figures(last)} to ${figures(now)}.`);
  }
}

/** The codes whose lines add up differently on the two paychecks. */
export function changedCodes(
  last: Side,
  now: Side,
  kinds: readonly Kind[],
  counts: (line: Line) => boolean = () => true,
): [string, Cents, Cents][] {
  const byCode = (lines: readonly Line[]): Map<string, Cents> => {
    const sums = new Map<string, Cents>();
    for (const { kind, code, amount } of lines.filter(counts))
      if (code && kinds.includes(kind)) addTo(sums, code, amount);
    return sums;
  };
  const [before, after] = [byCode(last.check.lines), byCode(now.check.lines)];
  return distinct([...before.keys(), ...after.keys()])
    .sort()
    .map((code): [string, Cents, Cents] => [code, before.get(code) ?? 0, after.get(code) ?? 0])
    .filter(([, was, is]) => was !== is);
}

/** Why the gross differs. */
export function* earningChanges(last: Side, now: Side, names: CodeNames): Generator<Reason> {
  const codesOf = ({ check }: Side): string[] => check.jobs.map(({ job }) => job);
  const [held, holds] = [codesOf(last), codesOf(now)];
  if (held[0] && holds[0] && !holds.some((code) => held.includes(code)))
    yield because('Job', `The job went from ${names.job(held[0])} to ${names.job(holds[0])}.`);
  for (const code of distinct([...held, ...holds])) {
    const [before, after] = [jobPay(last, code), jobPay(now, code)];
    yield* contractChanges(names.job(code), before, after);
    yield* unitChanges(names.job(code), before, after);
  }
  const [docked, docks] = [total(last.totals, 'dock'), total(now.totals, 'dock')];
  if (docked !== docks) {
    const days = ({ totals }: Side): string => units(total(totals, 'leaveDocked'));
    yield because('Dock', `${moved('The dock', docked, docks)} Leave docked went from ${days(last)} to ${days(now)}.`);
  }
  for (const [code, before, after] of changedCodes(last, now, DUTIES, (line) => !isStipend(line)))
    yield because('Extra duty', moved(`Extra duty ${names.duty(code)}`, before, after));
  for (const [code, before, after] of changedCodes(last, now, DUTIES, isStipend))
    yield because('Stipend', moved(`Recurring extra duty ${names.duty(code)}`, before, after));
  yield* otherPayChanges(last, now);
}
