import Decimal from 'decimal.js';

/** Money, as a whole number of cents. Sums are exact; every product goes through this file. */
export type Cents = number;
/** An exact decimal written out, such as the rate "0.0825" or the hours "13.25". */
export type DecimalText = string;
/** Leave, as a whole number of thousandths of a day or an hour. */
export type Thousandths = number;
export type Exact = Decimal;

// Forty digits keep every product exact, and a quotient far from any rounding boundary that it is not on.
const Precise = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -40, toExpPos: 40 });

export function exact(value: DecimalText | number): Exact {
  return new Precise(value);
}

/** Rounds a number of cents half away from zero. */
export function roundCents(cents: Exact): Cents {
  return Number(cents.toFixed(0)) || 0;
}

export function roundDollars(dollars: Exact): Cents {
  return roundCents(dollars.times(100));
}

export function dollars(cents: Cents): Exact {
  return exact(cents).dividedBy(100);
}

/** Rounded half away from zero. */
function quotient(over: bigint, under: bigint): number {
  const half = over < 0 === under < 0 ? under : -under;
  return Number((2n * over + half) / (2n * under));
}

/** `cents * over / under`, rounded half away from zero. Whole numbers are exact too, and far quicker, while they fit. */
function scaled(cents: Cents, over: number, under: number): Cents {
  const twice = 2 * Math.abs(cents * over) + Math.abs(under);
  if (!Number.isSafeInteger(twice)) {
    if ([cents, over, under].every(Number.isInteger)) return quotient(BigInt(cents) * BigInt(over), BigInt(under));
    return roundCents(exact(cents).times(over).dividedBy(under));
  }
  const rounded = (twice - (twice % (2 * under))) / Math.abs(2 * under);
  return cents * over * under < 0 ? negate(rounded) : rounded;
}

// No rate or share that Pecan reads has more than eight decimals.
const RATE_SCALE = 100_000_000;
const scaledRates = new Map<DecimalText, number | undefined>();

function hundredMillionths(rate: DecimalText): number | undefined {
  if (!scaledRates.has(rate)) {
    if (scaledRates.size > 10_000) scaledRates.clear();
    const whole = exact(rate).times(RATE_SCALE);
    scaledRates.set(
      rate,
      whole.isInteger() && whole.abs().lessThan(Number.MAX_SAFE_INTEGER) ? whole.toNumber() : undefined,
    );
  }
  return scaledRates.get(rate);
}

export function times(cents: Cents, rate: DecimalText): Cents {
  const whole = hundredMillionths(rate);
  return whole === undefined ? roundCents(exact(cents).times(rate)) : scaled(cents, whole, RATE_SCALE);
}

/** Amounts at their rates, added up and split into equal parts before the one rounding. */
export function sumAtRates(terms: readonly (readonly [Cents, DecimalText])[], parts = 1): Cents {
  let sum = 0n;
  for (const [cents, rate] of terms) {
    const whole = hundredMillionths(rate);
    if (whole === undefined) {
      const products = terms.map(([amount, its]) => exact(amount).times(its));
      return roundCents(Precise.sum(...products).dividedBy(parts));
    }
    sum += BigInt(cents) * BigInt(whole);
  }
  return quotient(sum, BigInt(parts * RATE_SCALE));
}

/** So many days or hours at a rate in dollars. */
export function priceOf(quantity: DecimalText, rate: DecimalText): Cents {
  const [count, each] = [hundredMillionths(quantity), hundredMillionths(rate)];
  if (count === undefined || each === undefined) return roundDollars(exact(quantity).times(rate));
  return scaled(count, each, (RATE_SCALE * RATE_SCALE) / 100);
}

export function dividedBy(cents: Cents, parts: number | DecimalText): Cents {
  if (typeof parts === 'number') return scaled(cents, 1, parts);
  const whole = hundredMillionths(parts);
  return whole === undefined ? roundCents(exact(cents).dividedBy(parts)) : scaled(cents, RATE_SCALE, whole);
}

/** Negates without making a negative zero, which some stores keep apart from zero. */
export function negate(amount: number): number {
  return 0 - amount;
}

export function clamp(amount: number, least: number, most: number): number {
  return Math.max(least, Math.min(amount, most));
}

/**
 * Splits an amount by weight so that the parts add up to it. Each part is rounded alone, and the difference goes
 * to the heaviest, or the first of the heaviest.
 */
export function allocate(cents: Cents, weights: readonly (DecimalText | number)[]): Cents[] {
  if (weights.length === 1) return [cents];
  if (cents === 0) return weights.map(() => 0);
  const shares = weights.map((weight) => (typeof weight === 'number' ? weight : (hundredMillionths(weight) ?? NaN)));
  const whole = shares.reduce((sum, share) => sum + share, 0);
  if (whole === 0 || !shares.every(Number.isInteger))
    throw new Error(`Cannot split over the weights ${weights.join()}.`);
  const parts = shares.map((share) => scaled(cents, share, whole));
  const heaviest = shares.indexOf(Math.max(...shares));
  const difference = parts.reduce((left, part) => left - part, cents);
  return parts.map((part, index) => (index === heaviest ? part + difference : part));
}

function withPoint(amount: number, places: number): string {
  const digits = String(Math.abs(amount)).padStart(places + 1, '0');
  return `${amount < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** `-1234.50`, for files and programs. */
export function plainMoney(cents: Cents): string {
  return withPoint(cents, 2);
}

/** `-1,234.50`, for people. */
export function printedMoney(cents: Cents): string {
  return withThousands(plainMoney(cents));
}

/** A rate in dollars as clerks write it, with all its decimals: 15.2 is `15.20`. */
export function printedRate(rate: DecimalText | Exact): string {
  const value = new Decimal(rate);
  return value.toFixed(Math.max(2, value.decimalPlaces()));
}

export function withThousands(amount: DecimalText): string {
  return amount.replace(/\B(?=(\d{3})+\.)/g, ',');
}

export function plainUnits(units: Thousandths): string {
  return withPoint(units, 3);
}

export function printedPercent(rate: DecimalText): string {
  return `${exact(rate).times(100).toString()}%`;
}

export function printedFigure(amount: number, unit: 'money' | 'units' | 'count'): string {
  return unit === 'count' ? String(amount) : unit === 'money' ? printedMoney(amount) : plainUnits(amount);
}
