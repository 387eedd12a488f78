import { combined, debitsOf, opposite } from '@pecan/finance';
import { fundOf, negate, sumOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { receivableBalances } from '@pecan/receivables';
import { type Measure, NOTHING, Sides } from '../comparison';
import { balancesBy, centsIn } from './balances';
import type { ByHand } from './by-hand';

/** The ledger against itself: each fund in each period, and what the funds owe each other. */
export async function measureFunds(snapshot: Snapshot): Promise<Map<string, Measure>> {
  const periods = await balancesBy(snapshot, 'period');
  const sides = new Sides();
  for (const [period, entries] of periods) {
    for (const [account, cents] of entries) {
      const figure = `Fund ${fundOf(account)}, ${period ? `period ${period}` : 'pending'}`;
      sides.add(cents > 0 ? 'first' : 'second', { figure }, Math.abs(cents));
    }
  }
  const all = combined([...periods.values()].flat());
  const due = { first: centsIn(all, /^126/), second: negate(centsIn(all, /^217/)) };
  return new Map([
    [
      'Each fund in each period',
      { ...NOTHING, first: debitsOf(all), second: debitsOf(opposite(all)), gaps: sides.gaps() },
    ],
    [
      'Due from other funds, and due to them',
      { ...NOTHING, ...due, gaps: due.first === due.second ? [] : [{ figure: 'Objects 126X against 217X', ...due }] },
    ],
  ]);
}

/** Every account that an invoice has used, whatever journal has touched it. */
export async function measureReceivables(snapshot: Snapshot, { balances }: ByHand): Promise<Measure> {
  const owed = await receivableBalances(snapshot);
  const booked = [...balances.values()].flat().filter(([account]) => owed.has(account));
  return {
    ...NOTHING,
    first: sumOf(owed.values(), (cents) => cents),
    second: sumOf(booked, ([, cents]) => cents),
    gaps: new Sides()
      .addEntries('first', [...owed])
      .addEntries('second', booked)
      .gaps(),
  };
}
