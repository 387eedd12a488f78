import { shippedYear, trsRates } from '@pecan/rates';
import { chargesFor } from './district-charges';
import { memberLines } from './member-pay';

const rates = shippedYear(trsRates, 2026)!;
const month = (gross: number, minimum: number, grantGross = 0) => ({
  ...{ gross, minimum, grantGross },
  ...{ unflagged: 0, newMember: false, retireePay: 0, owesCareSurcharge: false },
});

describe('TRS\'s "Statutory Minimum Examples", on pay of 3,000.00', () => {
  it.each([
    ['no grant pay', 2500_00, 0, '0.019', [41_25, 47_50, 0, 0]],
    ['grant pay below the minimum', 2500_00, 2000_00, '0.019', [41_25, 47_50, 165_00, 25_00]],
    ['only grant pay', 2500_00, 3000_00, '0.019', [0, 47_50, 247_50, 37_50]],
    ['a tie, 14.025, which rounds up', 2830_00, 0, '0.02', [14_03, 56_60, 0, 0]],
  ])('%s', (_, minimum, grantGross, peec, expected) => {
    const charges = chargesFor(month(3000_00, minimum, grantGross), { ...rates, peec });
    expect([charges.trs373, charges.peec, charges.grantDeposit, charges.grantCare]).toEqual(expected);
  });
});

describe("PowerSchool's example of a member's month, on pay of 4,542.37", () => {
  it('has the deposit and both shares of TRS-Care', () => {
    const pay = { position: '02', account: '19911611900001611000', gross: 4542_37, unflagged: 0, grant: false };
    const amounts = Object.fromEntries(memberLines([pay], pay.gross, rates).map((line) => [line.kind, line.amount]));
    expect(amounts).toMatchObject({ trsDeposit: 374_75, trsCare: 29_53, employerTrsCare: 34_07 });
  });

  it('has TRS 373 and PEEC', () => {
    const charges = chargesFor(month(4542_37, 3151_40), { ...rates, peec: '0.019' });
    expect(charges).toMatchObject({ trs373: 114_76, peec: 59_88 });
  });
});

describe("ASCENDER's example of TRS 373", () => {
  it('charges 6.644% of 263.02', () => {
    expect(chargesFor(month(3000_00, 2736_98), { ...rates, state: '0.06644' })).toMatchObject({ trs373: 17_48 });
  });
});
