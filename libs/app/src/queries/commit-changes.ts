import { by, distinct, plainUnits, printedMoney, printedSchoolYear, sumOf } from '@pecan/kernel';
import type { EventCatalogue, LedgerEvent, Story } from '@pecan/ledger';
import {
  ACCRUALS,
  calendarYtd,
  contractsToDate,
  dutiesToDate,
  grossOf,
  leaveToDate,
  type Posting,
  postingsIn,
  total,
  type Totals,
  TRS_JOURNAL,
  trsMonths,
  WITHHELD,
} from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { employees, nameOf } from '@pecan/staff';

/** What one commit did to an employee's totals. Its figures are looked up only for the page that is shown. */
interface Moved {
  readonly employee: string;
  readonly postings: readonly Posting[];
}

export type Change = Story | Moved;

/** One that has none pays nothing. It only moves a balance, as retro pay does a contract's before a paycheck pays it. */
export const hasPeriod = ({ periods }: Posting): boolean => Object.values(periods).some(Boolean);

const hasFigures = (posting: Posting): boolean =>
  hasPeriod(posting) ||
  posting.lines.some(({ kind, contractYear, dutyYear }) => kind === 'leaveUsed' || contractYear || dutyYear);

export function changesIn(events: readonly LedgerEvent[], catalogue: EventCatalogue): Change[] {
  const stories = events.flatMap((event) => catalogue.typeOf(event).story?.(event.data) ?? []);
  const moved = Map.groupBy(postingsIn(events).filter(hasFigures), (posting) => posting.employee);
  return [
    ...stories,
    ...[...moved].sort(by(([employee]) => employee)).map(([employee, postings]) => ({ employee, postings })),
  ];
}

const ACCRUED: ReadonlySet<string> = new Set(ACCRUALS);

/** The figures that postings bear on, by label. */
async function figuresOf({ employee, postings }: Moved, snapshot: Snapshot): Promise<Map<string, string>> {
  const figures = new Map<string, string>();
  const money = (label: string, cents: number): unknown => figures.set(label, printedMoney(cents));
  for (const year of distinct(postings.flatMap(({ periods }) => periods.calendarYear ?? []))) {
    const totals: Totals = (await snapshot.get(calendarYtd, year, employee))?.totals ?? {};
    money(`Gross in ${year}`, grossOf(totals));
    money(`Withheld in ${year}`, total(totals, ...WITHHELD));
    money(`Net in ${year}`, total(totals, 'net'));
  }
  for (const month of distinct(postings.flatMap(({ periods }) => periods.trsMonth ?? []))) {
    const sum = ['trsGross', ...TRS_JOURNAL].map((kind) => `totals.${kind}`);
    const [found] = await snapshot.sum(trsMonths, { where: { month, employee }, by: [], sum });
    const [gross = 0, ...charges] = found?.sums ?? [];
    money(`TRS gross in ${month}`, gross);
    money(
      `District TRS charges in ${month}`,
      charges.reduce((all, charge) => all + charge, 0),
    );
  }
  // An accrual that comes with no paycheck moves none of the above.
  const accruing = postings.flatMap(({ periods, lines }) => (periods.calendarYear ? [] : lines));
  for (const year of distinct(
    accruing.flatMap(({ kind, contractYear }) => (ACCRUED.has(kind) ? (contractYear ?? []) : [])),
  )) {
    const held = await snapshot.find(contractsToDate, { year, employee });
    const pay = sumOf(held, ({ totals }) => total(totals, 'accruedPay'));
    money(`Accrued pay of ${printedSchoolYear(year)}`, pay);
    money(
      `Accrued benefits of ${printedSchoolYear(year)}`,
      sumOf(held, ({ totals }) => total(totals, ...ACCRUALS)) - pay,
    );
  }
  const counted = postings.flatMap((posting) => (hasPeriod(posting) ? [] : posting.lines));
  for (const { kind, job = '', code = '', contractYear, dutyYear } of counted) {
    if (contractYear) {
      const paid = await snapshot.get(contractsToDate, contractYear, employee, job);
      money(`Counted as paid on job ${job} of ${printedSchoolYear(contractYear)}`, total(paid?.totals, kind));
    } else if (dutyYear) {
      const paid = await snapshot.get(dutiesToDate, dutyYear, employee, code);
      money(`Counted as paid on extra duty ${code} of ${printedSchoolYear(dutyYear)}`, total(paid?.totals, kind));
    }
  }
  const leave = postings.flatMap(({ lines }) => lines.filter(({ kind }) => kind === 'leaveUsed'));
  for (const code of distinct(leave.flatMap((line) => line.code ?? []))) {
    const used = total((await snapshot.get(leaveToDate, employee, code))?.totals, 'leaveUsed');
    figures.set(`Leave ${code} used`, plainUnits(used));
  }
  return figures;
}

/** Each change with its before and after, and the employee's name. The snapshot is at the commit. */
export async function told(changes: readonly Change[], after: Snapshot): Promise<(Story & { name?: string })[]> {
  const before = after.asOf(after.commit - 1);
  const stories = [];
  for (const change of changes) {
    const { employee = '' } = change;
    const person = (await after.get(employees, employee)) ?? (await before.get(employees, employee));
    const name = person && nameOf(person);
    if ('postings' in change) {
      const [was, is] = [await figuresOf(change, before), await figuresOf(change, after)];
      const moved = [...is].map(([label, now]) => ({ label, before: was.get(label), after: now }));
      const differing = moved.filter((figure) => figure.before !== figure.after);
      const story: Story = {
        subject: `Totals ${employee}`,
        permission: 'read pay',
        action: 'changed',
        changes: differing,
      };
      stories.push({ ...story, employee, name });
    } else stories.push({ ...change, name });
  }
  return stories;
}
