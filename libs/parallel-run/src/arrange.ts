import {
  type Arranged,
  byMapping,
  type ColumnMapping,
  type Findings,
  type Grid,
  mappingFor,
  mappingNamed,
  tableNamed,
  UnreadableFile,
} from '@pecan/importing';
import { by, type IsoDate, quoted } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { type Amount, AMOUNTS, codedAmountHeaded } from './amounts';
import { byKnownHeadings, isAmount } from './header';
import { oldRegister } from './register';

export interface Request {
  readonly files: readonly Upload[];
  readonly mapping?: string;
  /** For a file with no such column. */
  readonly payDate?: IsoDate;
}

/** What is wrong with the files, and what was passed over or assumed. */
export interface Reading {
  readonly findings: Findings;
  readonly notes: string[];
}

/** With the heading that it has in the file. */
export type HeadedAmount = Amount & { readonly heading: string };

const NO_HEADER =
  'No row has the heading Emp Nbr. Give the file a header with Emp Nbr and amounts such as Tot Gross and Net Pay, or save a column mapping for it.';

export function amountsOf({ slots }: Arranged): HeadedAmount[] {
  const coded = slots.flatMap(({ field = '' }) => codedAmountHeaded(field) ?? []).sort(by(({ name }) => name));
  return [...AMOUNTS, ...coded].flatMap((amount) =>
    slots.filter(({ field }) => field === amount.name).map(({ label = '' }) => ({ ...amount, heading: label })),
  );
}

function refuseUnfit(arranged: Arranged, first: Arranged, payDate: IsoDate | undefined): void {
  const { slots, fixed = {}, header } = arranged;
  const has = (name: string): boolean => slots.some(({ field }) => field === name);
  const namesIn = (one: Arranged): string => String(amountsOf(one).map(({ name }) => name));
  const fault = [
    !has('employee') && 'No column goes to Emp Nbr. Correct the column mapping.',
    !slots.some(({ field }) => isAmount(field)) &&
      'No heading names an amount that Pecan knows, such as Tot Gross or Net Pay. Rename them, or save a column mapping.',
    !has('payDate') && !fixed.payDate && !payDate && 'There is no Pay Date column. Add one, or give --pay-date.',
    namesIn(arranged) !== namesIn(first) &&
      `Its amounts are not those of ${first.grid.source}. Compare the two one at a time.`,
  ].find(Boolean);
  if (fault) throw new UnreadableFile(fault, header?.number);
}

/** Each file or sheet that is a register, with what its columns are. */
export function arrange(
  grids: readonly Grid[],
  asked: Request,
  mappings: readonly ColumnMapping[],
  reading: Reading,
): Arranged[] {
  const saved = mappings.filter(({ table }) => tableNamed([table], [oldRegister]));
  const chosen = asked.mapping === undefined ? undefined : mappingNamed(asked.mapping, saved);
  const registers: Arranged[] = [];
  const others: Grid[] = [];
  let isRefused = false;
  for (const grid of grids) {
    try {
      const mapping = chosen ?? mappingFor(grid, saved);
      if (mapping) reading.notes.push(`${grid.source} was read by the mapping ${quoted(mapping.mapping)}.`);
      const arranged = mapping ? byMapping(mapping, grid, [oldRegister]) : byKnownHeadings(grid);
      if (arranged) refuseUnfit(arranged, registers[0] ?? arranged, asked.payDate);
      if (arranged) registers.push(arranged);
      else others.push(grid);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      reading.findings.refuse({ source: grid.source, row: error.row }, error.message);
      isRefused = true;
    }
  }
  for (const { source, rows } of others) {
    // A workbook may have sheets of notes and recaps beside its register.
    const isSheet = !asked.files.some(({ name }) => name === source);
    if (isSheet && (isRefused || registers.length > 0))
      reading.notes.push(`${source} has no Emp Nbr, and was not read.`);
    else reading.findings.refuse({ source }, rows.length > 0 ? NO_HEADER : 'The file is empty. Export it again.');
  }
  return registers;
}
