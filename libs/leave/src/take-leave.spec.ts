import type { LeaveTransmittal, LeaveType } from './tables';
import { dockFor, takeLeave } from './take-leave';

const TYPES = {
  '01': { code: '01', dockType: 'F', sequence: ['08'] },
  '08': { code: '08', dockType: 'F', sequence: [] },
  '12': { code: '12', dockType: 'H', sequence: ['01'] },
} as unknown as Record<string, LeaveType>;

/** Units are thousandths of a day. */
function take(balances: Record<string, number>, ...absences: [date: string, code: string, units: number][]) {
  const transmittals = absences.map(([leaveDate, code, units]) => ({ leaveDate, code, rows: [{ units }] }));
  const { used, shortfalls } = takeLeave(
    transmittals as unknown as LeaveTransmittal[],
    new Map(Object.entries(balances)),
    (code) => TYPES[code]!,
  );
  return {
    used: used.map(({ code, amount }) => [code, amount]),
    docks: shortfalls.map((shortfall) => dockFor(shortfall, '330.481')),
  };
}

describe('taking leave', () => {
  it('draws on the type asked for, then on its sequence, and docks the rest', () => {
    expect(take({ '01': 1000, '08': 500 }, ['2026-01-12', '01', 3000])).toEqual({
      used: [
        ['01', 1000],
        ['08', 500],
      ],
      docks: [495_72], // 1.5 x 330.481
    });
  });

  it('goes in date order, and docks at the factor of the type asked for', () => {
    const { docks } = take({ '01': 1000 }, ['2026-01-20', '12', 1000], ['2026-01-05', '01', 1000]);
    expect(docks).toEqual([165_24]);
  });

  it("does not follow the sequence's own sequence", () => {
    expect(take({ '08': 5000 }, ['2026-01-12', '12', 1000])).toEqual({ used: [], docks: [165_24] });
  });

  it('rounds each dock by itself', () => {
    // Each is 1,321.924. Together they would be 2,643.848, a cent more.
    const { docks } = take({}, ['2026-01-12', '08', 4000], ['2026-01-19', '08', 4000]);
    expect(docks).toEqual([1321_92, 1321_92]);
  });
});
