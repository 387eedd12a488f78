import { by, optional, present, sumOf, types } from '@pecan/kernel';
import type { Recap } from '@pecan/reporting';
import { leaveTypeCode } from './tables';

export const leaveTypeParameter = optional('Leave Type', types.listOf(leaveTypeCode));

/** A report's figures for each leave type, since days and hours do not add up together. */
export function byLeaveType<Row>(
  rows: readonly Row[],
  typeOf: (row: Row) => { readonly code: string; readonly description?: string; readonly unit: string },
  figures: Readonly<Record<string, (row: Row) => number>>,
): Recap {
  return {
    title: 'By leave type',
    columns: [
      { name: 'Leave Type', type: 'text' },
      { name: 'Unit', type: 'code' },
      ...Object.keys(figures).map((name) => ({ name, type: 'units' as const, total: false })),
    ],
    rows: [...Map.groupBy(rows, (row) => typeOf(row).code)].sort(by(([code]) => code)).map(([code, own]) => {
      const { description = '', unit } = typeOf(present(own[0], 'a row'));
      return [`${code} ${description}`, unit, ...Object.values(figures).map((figure) => sumOf(own, figure))];
    }),
  };
}
