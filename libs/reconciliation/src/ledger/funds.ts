import { centsIn, combined, debitsOf, type Entry, fundClass, opposite } from '@pecan/finance';
import { fundOf, negate, objectOf, sumOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { receivableBalances } from '@pecan/receivables';
import { type Gap, type Measure, NOTHING, type Place, Sides } from '../comparison';
import { balancesBy } from './balances';
import type { ByHand } from './by-hand';

/** An object's last digit names the class of the other fund, so each pair of classes must agree by itself. */
function dueGaps(entries: readonly Entry[]): Gap[] {
  const sides = new Sides();
  for (const [account, cents] of entries) {
    const [, kind, other = ''] = /^(126|217)(\d)/.exec(objectOf(account)) ?? [];
    const own = fundClass(fundOf(account));
    const pair = (debtor: number | string, creditor: number | string): Place => ({
      figure: /[1-7]/.test(other) ? `Object 126${debtor} against 217${creditor}` : 'Other objects 126X against 217X',
    });
    if (kind === '126') sides.add('first', pair(other, own), cents);
    if (kind === '217') sides.add('second', pair(own, other), negate(cents));
  }
  return sides.gaps();
}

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
    ['Due from other funds, and due to them', { ...NOTHING, ...due, gaps: dueGaps(all) }],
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
