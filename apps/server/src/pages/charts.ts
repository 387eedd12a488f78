import { by, type Cents, distinct, printedMoney, sumOf } from '@pecan/kernel';

export interface Cost {
  readonly month: string;
  readonly fund: string;
  readonly name: string;
  readonly cents: Cents;
}

const PLOT = { left: 52, top: 10, width: 580, height: 190 };
const COLOURS = 6;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const centsOf = (costs: readonly Cost[]): Cents => sumOf(costs, (cost) => cost.cents);

/** A step of 1, 2 or 5 times a power of ten dollars, of which about four reach the top. */
function stepFor(most: Cents): Cents {
  const power = 10 ** Math.max(2, Math.floor(Math.log10(Math.max(1, most) / 4)));
  return power * ([1, 2, 5].find((factor) => factor * power * 5 >= most) ?? 10);
}

const short = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** The largest funds, each with a colour. The smallest share the last one. */
function fundsOf(costs: readonly Cost[]): { label: string; colour: number; costs: Cost[]; funds: string }[] {
  const ranked = [...Map.groupBy(costs, (cost) => cost.fund).values()].sort(by((own) => -centsOf(own)));
  const shown = ranked.length > COLOURS ? [...ranked.slice(0, COLOURS - 1), ranked.slice(COLOURS - 1).flat()] : ranked;
  return shown.map((own, colour) => {
    const funds = distinct(own.map((cost) => cost.fund));
    const label = funds.length > 1 ? `${funds.length} other funds` : `${funds.join()} ${own[0]?.name ?? ''}`;
    return { label, colour, costs: own, funds: funds.join() };
  });
}

/** The geometry of two charts: a stacked bar for each month, and a bar for each fund. */
export function costCharts(costs: readonly Cost[]): object | undefined {
  if (costs.length === 0) return undefined;
  const funds = fundsOf(costs);
  const months = distinct(costs.map((cost) => cost.month)).sort();
  const stacks = months.map((month) => funds.map((fund) => centsOf(fund.costs.filter((cost) => cost.month === month))));
  const most = Math.max(1, ...stacks.map((stack) => sumOf(stack, (cents) => Math.max(0, cents))));
  const step = stepFor(most);
  const steps = Math.ceil(most / step);
  const yOf = (cents: Cents): number => Number((PLOT.top + PLOT.height * (1 - cents / (steps * step))).toFixed(1));
  const slot = PLOT.width / Math.max(6, months.length);
  const largest = Math.max(1, ...funds.map((fund) => centsOf(fund.costs)));
  return {
    total: centsOf(costs),
    grid: Array.from({ length: steps + 1 }, (_, at) => ({ y: yOf(at * step), label: short.format((at * step) / 100) })),
    months: months.map((month, at) => {
      const label = `${MONTHS[Number(month.slice(5)) - 1] ?? ''} ’${month.slice(2, 4)}`;
      const stack = stacks[at] ?? [];
      // A fund whose month is a net credit has no height. Its figure is in the title and the table.
      const below = (count: number): Cents => sumOf(stack.slice(0, count), (cents) => Math.max(0, cents));
      const parts = funds.map(({ label: fund, colour }) => ({
        ...{ colour, y: yOf(below(colour + 1)), height: (yOf(below(colour)) - yOf(below(colour + 1))).toFixed(1) },
        title: `${label}, ${fund}: ${printedMoney(stack[colour] ?? 0)}`,
      }));
      const x = PLOT.left + slot * at;
      return {
        label,
        parts,
        x: (x + slot * 0.18).toFixed(1),
        width: (slot * 0.64).toFixed(1),
        middle: (x + slot / 2).toFixed(1),
      };
    }),
    funds: funds.map(({ costs: own, ...fund }) => ({
      ...{ ...fund, cents: centsOf(own) },
      width: Math.max(0.5, (100 * centsOf(own)) / largest).toFixed(1),
    })),
  };
}
