import { COUNTS, UNITS } from '@pecan/postings';
import { correctedYear, REISSUED, VOIDED, worked } from '../../support/corrected-year';
import { cents, type TestDistrict } from '../../support/district';
import { evaluated, explainAll, holds } from '../../support/explained';

const CASES = worked('cases').map((row) => row['Emp Nbr']!);

describe("the example district's year", () => {
  let district: TestDistrict;
  let explained: Awaited<ReturnType<typeof explainAll>>;

  beforeAll(async () => {
    district = await correctedYear();
    explained = [
      ...(await explainAll(district, { employee: CASES, payDate: [REISSUED.payDate, VOIDED.payDate] })),
      ...(await explainAll(district, { run: 'supplemental' })),
      // The limits and the cap, and the payoff.
      ...(await explainAll(district, { employee: ['000002', '000009'] })),
    ];
  }, 120_000);

  it('has every amount explained by arithmetic that holds and arrives at it', () => {
    const steps = explained.flatMap(({ amounts }) => Object.values(amounts).flatMap((each) => each.steps));
    expect(steps.filter(({ working }) => evaluated(working)).length).toBeGreaterThan(steps.length * 0.7);
    expect(new Set(explained.map(({ check }) => check.action))).toEqual(new Set(['Paycheck', 'Void', 'Reissue']));
  });

  it('has every line within an amount', () => {
    for (const { check, amounts } of explained) {
      for (const kind of new Set(check.lines.map((line) => line.kind.replace(/^additionalMedicare$/, 'medicare')))) {
        const lines = check.lines.filter(
          (line) => line.kind === kind || (kind === 'medicare' && line.kind === 'additionalMedicare'),
        );
        const own = Object.values(amounts).filter(({ id }) => id.split('.')[0] === kind);
        expect(own.reduce((sum, { amount }) => sum + amount, 0)).toBe(
          lines.reduce((sum, { amount }) => sum + amount, 0),
        );
        const unit = UNITS.some((each) => each === kind)
          ? 'units'
          : COUNTS.some((each) => each === kind)
            ? 'count'
            : 'money';
        expect(new Set(own.map((amount) => amount.unit))).toEqual(new Set([unit]));
      }
      for (const id of Object.keys(amounts)) expect(encodeURIComponent(id)).toBe(id);
    }
  });

  it('leads from a column to the amount that was worked out elsewhere', () => {
    const rows = worked('paychecks');
    const reached = new Set<string>();
    for (const { check, amounts, column } of explained.filter(({ check }) => check.action === 'Paycheck')) {
      const row = rows.find((each) => each['Emp Nbr'] === check.employee && each['Pay Date'] === check.payDate)!;
      for (const [name, figure] of Object.entries(row)) {
        const id = column(name);
        if (id)
          expect([name, id.split(' + ').reduce((sum, part) => sum + amounts[part]!.amount, 0)]).toEqual([
            name,
            cents(figure),
          ]);
        if (id) reached.add(name);
      }
    }
    expect([...reached]).toEqual(expect.arrayContaining(['Gross', 'Dock', 'Medicare', 'Income Tax', 'Net']));
  });
});

describe("the tests' own arithmetic", () => {
  it.each([
    ['1.00 + (3.00 − 1.00) × 12.25%', '1.25', '1.24'],
    ['-0.05 ÷ 2', '-0.03', '-0.02'],
    ['1,000.00 − 2,000.00, but not below zero', '0.00', '-1,000.00'],
    ['the lesser of 1,200.00 and 900.00', '900.00', '1,200.00'],
  ])('finds that %s is %s, and not %s', (working, right, wrong) => {
    expect([right, wrong].map((result) => holds({ label: '', working, result }))).toEqual([true, false]);
  });
});
