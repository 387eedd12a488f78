import {
  amountsOfColumn,
  explainAmount,
  type Explanation,
  type Paycheck,
  paychecks,
  paycheckSections,
} from '@pecan/payroll';
import type { Where } from '@pecan/read-store';
import type { TestDistrict } from './district';

/** An exact fraction, so that this arithmetic shares nothing with the product's. */
type Fraction = readonly [over: bigint, under: bigint];

const NUMBER = /-?\d[\d,]*(?:\.\d+)?%?/;

function numberIn(text: string): Fraction {
  const [whole, decimals = ''] = text.replace(/[,%]/g, '').split('.');
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length + (text.endsWith('%') ? 2 : 0))];
}

const isBelow = ([a, b]: Fraction, [c, d]: Fraction) => a * d < c * b;

const OPERATIONS: Record<string, (left: Fraction, right: Fraction) => Fraction> = {
  '+': ([a, b], [c, d]) => [a * d + c * b, b * d],
  '−': ([a, b], [c, d]) => [a * d - c * b, b * d],
  '×': ([a, b], [c, d]) => [a * c, b * d],
  '÷': ([a, b], [c, d]) => [a * d, b * c],
};

function arithmetic(text: string): Fraction {
  const tokens = text.match(new RegExp(`${NUMBER.source}|\\S`, 'g'))!;
  const level = (signs: string, operand: () => Fraction) => () => {
    let value = operand();
    while (tokens[0] && signs.includes(tokens[0])) value = OPERATIONS[tokens.shift()!]!(value, operand());
    return value;
  };
  const expression: () => Fraction = level(
    '+−',
    level('×÷', () => {
      const token = tokens.shift()!;
      if (token !== '(') return numberIn(token);
      const inner = expression();
      tokens.shift();
      return inner;
    }),
  );
  const value = expression();
  if (tokens.length > 0) throw new Error(`Cannot read ${text}`);
  return value;
}

/** The value of a step's working, or nothing if it is in words. */
export function evaluated(working: string): Fraction | undefined {
  const floored = /^(.*), but not below zero$/.exec(working);
  if (floored) return isBelow(evaluated(floored[1]!)!, [0n, 1n]) ? [0n, 1n] : evaluated(floored[1]!);
  const choice = /^the (lesser|greater) of (.*) and (.*)$/.exec(working);
  if (!choice) return /^[a-z]/i.test(working) ? undefined : arithmetic(working);
  const [one, other] = [arithmetic(choice[2]!), arithmetic(choice[3]!)];
  return isBelow(one, other) === (choice[1] === 'lesser') ? one : other;
}

/** Whether the working, rounded half away from zero to the result's places, is the result. */
export function holds({ working, result }: Explanation['steps'][number]): boolean {
  const value = evaluated(working);
  if (!value) return true;
  const [[over, under], [expected, scale]] = [value, numberIn(result)];
  const sign = over < 0n ? -1n : 1n;
  return sign * ((2n * sign * over * scale + under) / (2n * under)) === expected;
}

function faultsOf(explanation: Explanation, check: Paycheck, ids: string[]): string[] {
  const { steps, amount, inputs, accounts } = explanation;
  const faults = {
    'does not arrive': Number(steps.at(-1)?.result.replace(/[,.]/g, '')) !== amount,
    'has wrong arithmetic': !steps.every(holds),
    'has accounts of another sum':
      accounts.length > 0 && accounts.reduce((sum, each) => sum + each.amount, 0) !== amount,
    'links to no amount': inputs.some((input) => input.amount && !ids.includes(input.amount)),
    'names a later commit': inputs.some(({ commit = 0 }) => commit > check.postedIn),
    'shows a secret or a gap': /sealed:|\d{3}-\d\d-\d{4}(?!\.)|"[^"]*\d{9}[^"]*"(?=[,}])|undefined|NaN/.test(
      JSON.stringify(explanation),
    ),
  };
  const place = `${check.payDate} ${check.employee} ${check.adjNbr} ${explanation.id}`;
  return Object.entries(faults).flatMap(([fault, isSo]) =>
    isSo ? `${place} ${fault}: ${JSON.stringify(explanation)}` : [],
  );
}

/** Explains every amount of these paychecks, and fails the test if any explanation is unsound. */
export function explainAll(district: TestDistrict, where: Where = {}) {
  return district.pecan.ledger.read(async (snapshot) => {
    const all = [];
    for (const check of await snapshot.find(paychecks, where)) {
      const sections = await paycheckSections(snapshot, check);
      const ids = sections.flatMap(({ amounts }) => amounts.map(({ id }) => id));
      const amounts: Record<string, Explanation> = {};
      for (const id of ids) amounts[id] = await explainAmount(snapshot, check, id);
      expect(Object.values(amounts).flatMap((each) => faultsOf(each, check, ids))).toEqual([]);
      all.push({
        check,
        sections,
        amounts,
        column: (name: string) => amountsOfColumn(check, name).join(' + ') || undefined,
      });
    }
    return all;
  });
}

/** `Pay rate: 60,000.00 ÷ 12 = 5,000.00` */
export const stepsOf = (explanation?: Explanation) =>
  explanation?.steps.map(({ label, working, result }) => `${label}: ${working} = ${result}`);

export const inputOf = (explanation: Explanation | undefined, label: string) =>
  explanation?.inputs.find((input) => input.label === label);
