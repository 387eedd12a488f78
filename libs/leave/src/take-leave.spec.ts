import { exact } from '@pecan/kernel';
import type { DockTier, LeaveType } from './tables';
import { drawingOrder, takeLeave } from './take-leave';
import { overTiers } from './tiers';

const type = (code: string, more = {}) => ({ code, sequence: [], ...more }) as unknown as LeaveType;

describe('the drawing order', () => {
  it('is the backward type, the type asked for, then its sequence, each once', () => {
    expect(drawingOrder(type('01', { backward: 'CT', sequence: ['08', 'CT'] }), '08')).toEqual(['CT', '01', '08']);
  });

  it("never puts a type ahead of the employee's choice for or against state personal leave", () => {
    expect(drawingOrder(type('08', { backward: '01' }), '08')).toEqual(['08']);
    expect(drawingOrder(type('01', { backward: '08' }), '08')).toEqual(['01']);
  });
});

describe('taking leave', () => {
  const [days, hours] = [type('01'), type('CT', { unit: 'Hours' })];
  const take = (asked: LeaveType, units: number, order: LeaveType[], left: Record<string, number>) => {
    const { draws, short } = takeLeave({ asked, units }, order, new Map(Object.entries(left)), () => exact('7.5'));
    return [...draws.map((draw) => [draw.type.code, draw.units, draw.covers]), short];
  };

  it('converts hours to days by the hours per day', () => {
    // 3 hours are 0.4 of a day of 7.5.
    expect(take(days, 2000, [hours, days], { CT: 3000, '01': 1000 })).toEqual([
      ['CT', 3000, 400],
      ['01', 1000, 1000],
      600,
    ]);
  });

  it('leaves no rounding short when another unit covers the rest', () => {
    // 1 hour is 0.133 days, which would come back as 0.998 hours.
    expect(take(hours, 1000, [hours, days], { '01': 5000 })).toEqual([['01', 133, 1000], 0]);
  });

  it('takes nothing from a balance below zero', () => {
    expect(take(days, 1000, [days], { '01': -500 })).toEqual([1000]);
  });
});

describe('tiers', () => {
  const tiers = [{ order: 3 }, { order: 1, duration: 15 }, { order: 2, duration: 5 }] as DockTier[];
  const split = (units: number, docked: [number, number][]) =>
    overTiers(units, tiers, new Map(docked)).map(({ tier, units }) => [tier?.order, units]);

  it('fill in order', () =>
    expect(split(22, [])).toEqual([
      [1, 15],
      [2, 5],
      [3, 2],
    ]));

  it('count what was docked before there were any', () =>
    expect(split(4, [[0, 17]])).toEqual([
      [2, 3],
      [3, 1],
    ]));

  it('fill the room that a refund freed first', () =>
    expect(
      split(3, [
        [1, 13],
        [2, 2],
      ]),
    ).toEqual([
      [1, 2],
      [2, 1],
    ]));
});
