import * as fc from 'fast-check';
import {
  allocate,
  dividedBy,
  exact,
  negate,
  plainMoney,
  priceOf,
  printedMoney,
  roundCents,
  roundDollars,
  sumAtRates,
  times,
} from './money';

const SEEDED = { seed: 20250925, numRuns: 1000 };
const anyCents = fc.integer({ min: -9_999_999_999, max: 9_999_999_999 });

describe('rounding', () => {
  it.each([
    ['14.025', 14_03],
    ['14.035', 14_04],
    ['-14.025', -14_03],
    ['1.005', 1_01], // as a float, 1.005 lies below the half
    ['14.0249999', 14_02],
    ['-0.004', 0],
  ])('takes %s to %d cents, half away from zero', (dollars, cents) => {
    expect(roundDollars(exact(dollars))).toBe(cents);
  });

  it('agrees with whole-number arithmetic for any amount and rate', async () => {
    await fc.assert(
      fc.property(anyCents, fc.integer({ min: 0, max: 999_999 }), (cents, millionths) => {
        const size = (BigInt(Math.abs(cents)) * BigInt(millionths) + 500_000n) / 1_000_000n;
        expect(times(cents, `0.${String(millionths).padStart(6, '0')}`)).toBe(Number(cents < 0 ? -size : size));
      }),
      SEEDED,
    );
  });

  it.each([
    [100_00, 3, 33_33],
    [100_01, 2, 50_01],
    [-100_01, 2, -50_01],
    [56_100_000, '187', 300_000],
    [1000, '93.5', 11],
    [5, '0.4', 13],
    [900_000_000, '186.5', 4_825_737],
  ])('divides %d by %d into %d', (cents, parts, expected) => expect(dividedBy(cents, parts)).toBe(expected));

  it('makes no negative zero', () => {
    expect([negate(0), times(-1, '0.1'), dividedBy(-1, 12)]).toEqual([0, 0, 0]);
  });
});

describe('allocate', () => {
  it.each([
    [100_01, ['0.33', '0.33', '0.34'], [33_00, 33_00, 34_01]],
    [100_00, [1, 1, 1], [33_34, 33_33, 33_33]],
    [100_01, [1, 1], [50_00, 50_01]],
    [-100_01, ['0.33', '0.34', '0.33'], [-33_00, -34_01, -33_00]],
    [5, [0, 3], [0, 5]],
  ])('splits %d over %j into %j', (cents, weights, parts) => expect(allocate(cents, weights)).toEqual(parts));

  const anyWeights = fc.array(fc.nat(1_000_000), { minLength: 1, maxLength: 12 }).filter((all) => all.some(Boolean));

  it('gives parts that add up to the amount', async () => {
    await fc.assert(
      fc.property(anyCents, anyWeights, (cents, weights) => {
        expect(allocate(cents, weights).reduce((sum, part) => sum + part, 0)).toBe(cents);
      }),
      SEEDED,
    );
  });

  it('splits a negative amount as the mirror of the positive one', async () => {
    await fc.assert(
      fc.property(anyCents, anyWeights, (cents, weights) => {
        expect(allocate(negate(cents), weights)).toEqual(allocate(cents, weights).map(negate));
      }),
      SEEDED,
    );
  });
});

describe('money as text', () => {
  it.each([
    [0, '0.00', '0.00'],
    [-5, '-0.05', '-0.05'],
    [-999_99, '-999.99', '-999.99'],
    [1_234_567_80, '1234567.80', '1,234,567.80'],
  ])('writes %d as %s and %s', (cents, plain, printed) => {
    expect([plainMoney(cents), printedMoney(cents)]).toEqual([plain, printed]);
  });
});

it('whole-number arithmetic agrees with decimal arithmetic, at halves and past 2 to the 53rd', async () => {
  const decimal = (most: number) => fc.integer({ min: -most, max: most }).map((whole) => (whole / 1000).toFixed(3));
  const halves: [number, string, string][] = [
    [999_999_999, '0.500', '1000.010'],
    [-999_999_999, '2.000', '-1000.005'],
    [999_999_999, '-2.000', '0.003'],
  ];
  await fc.assert(
    fc.property(anyCents, decimal(400_000), decimal(9_000_000), (cents, days, rate) => {
      fc.pre(Number(days) !== 0);
      expect(priceOf(days, rate)).toBe(roundDollars(exact(days).times(rate)));
      expect(times(cents, days)).toBe(roundCents(exact(cents).times(days)));
      expect(dividedBy(cents, days)).toBe(roundCents(exact(cents).dividedBy(days)));
    }),
    { ...SEEDED, examples: halves },
  );
});

describe('sumAtRates', () => {
  it.each([
    {
      terms: [
        [1, '0.3'],
        [1, '0.3'],
      ],
      parts: 1,
      cents: 1,
    }, // apart, each would round to nothing
    {
      terms: [
        [1000_00, '0.12'],
        [1_00, '1192.50'],
        [500_00, '-1'],
      ],
      parts: 12,
      cents: 67_71,
    }, // 812.50 / 12
    { terms: [[3, '-1']], parts: 2, cents: -2 },
    { terms: [[1, '-0.4']], parts: 1, cents: 0 },
    {
      terms: [
        [1e9, '0.0000000025'],
        [1, '0.5'],
      ],
      parts: 2,
      cents: 2,
    },
  ] as const)('rounds $terms in $parts once, to $cents', ({ terms, parts, cents }) => {
    expect(sumAtRates(terms, parts)).toBe(cents);
  });
});
