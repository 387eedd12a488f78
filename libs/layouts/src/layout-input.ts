import type { Line } from '@pecan/importing';
import { counted, type IsoDate, required, types } from '@pecan/kernel';
import { Input, LedgerCommand, type Upload, Uploads } from '@pecan/ledger';

export abstract class LayoutFiles extends LedgerCommand {
  @Uploads()
  readonly files!: readonly Upload[];
}

export abstract class PayDateFiles extends LayoutFiles {
  @Input(required('Pay Date', types.date, 'the payroll that these lines belong to'))
  readonly payDate!: IsoDate;
}

/** A line's fields. The last may be left off, down to `least`; one too many means that the others are out of place. */
export function fieldsOf(line: Line, labels: readonly string[], least = labels.length): readonly string[] {
  const { cells } = line.row;
  const filled = cells.findLastIndex(Boolean) + 1;
  if (cells.length >= least && filled <= labels.length) return cells;
  const cause = `The line has ${counted(filled, 'field')}, and the layout has ${labels.length}: ${labels.join(', ')}.`;
  return line.refuse(undefined, `${cause} Check that it is the right kind of file.`);
}
