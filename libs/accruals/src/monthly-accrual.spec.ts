import { accrualLines, accruedPay } from './monthly-accrual';

describe('accrued pay', () => {
  it.each([
    ['205.83', '20', 3207_50, 909_10],
    ['192.513', '14', 3000_00, -304_82], // 2,695.182 earned
    ['192.513', '0', 3000_00, -3000_00],
  ])('at %s for %s days, with %d cents paid, is %d', (rate, days, paid, expected) => {
    expect(accruedPay(rate, days, paid)).toBe(expected);
  });

  it("has the benefits of ASCENDER's sample August accrual: 15 days at 128.342 in the general fund", () => {
    const lines = accrualLines(
      { job: '0001', contractYear: 2026 },
      [['19911611900001611000', accruedPay('128.342', '15', 0)]],
      {
        ficaRate: '0.0145',
        trs: { employerCare: '0.0075', state: '0.0825', grantCare: '0.0125' },
        isGrant: () => false,
      },
    );
    expect(lines.map(({ kind, amount }) => [kind, amount])).toEqual([
      ['accruedPay', 1925_13],
      ['accruedFica', 27_91],
      ['accruedEmployerCare', 14_44],
    ]);
  });
});
