import { localDate } from '@pecan/kernel';
import type { CommitEntry } from '@pecan/ledger';
import { isAdded, totalsOf } from './formats/totals';
import type { Heading, Sheet, SheetRow } from './sheet';

const ABOUT: readonly Heading[] = [
  { name: 'Commit', type: 'count' },
  { name: 'Entered', type: 'date' },
  { name: 'What', type: 'text' },
];

/** The lines of a running total: what each commit after `since` added to some rows. */
export function movementsOf(
  sheet: Sheet,
  steps: readonly { readonly entry: CommitEntry; readonly what: string; readonly rows: readonly SheetRow[] }[],
  since: number,
): Sheet {
  const amounts = (rows: readonly SheetRow[]): number[] => totalsOf(sheet.columns, rows).flatMap((sum) => sum ?? []);
  const rows = steps.flatMap(({ entry, what, rows: now }, at): SheetRow[] => {
    const before = amounts(steps[at - 1]?.rows ?? []);
    const moved = amounts(now).map((sum, index) => sum - (before[index] ?? 0));
    if (entry.number <= since || moved.every((amount) => amount === 0)) return [];
    const source = { kind: 'posting', given: { commit: entry.number } } as const;
    return [{ cells: [entry.number, localDate(new Date(entry.time)), what, ...moved], source }];
  });
  const columns = [...ABOUT, ...sheet.columns.filter(isAdded)];
  return {
    ...sheet,
    rowName: 'commit',
    columns,
    stacks: undefined,
    headline: undefined,
    rows,
    recaps: [],
    forms: undefined,
  };
}
