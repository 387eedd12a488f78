import { type Arranged, type ColumnMapping, Findings, readUploads, type Row, tableRows } from '@pecan/importing';
import { counted, distinct, type IsoDate, type Problem, Refusal, type Values } from '@pecan/kernel';
import { amountsOf, arrange, type HeadedAmount, type Reading, type Request } from './arrange';
import { checkRowsOf } from './check-rows';
import type { CHECK_COLUMNS } from './register';

/** One row of the other system's register. A void's amounts are negative. */
export interface TheirCheck {
  readonly employee: string;
  readonly name?: string;
  readonly payDate: IsoDate;
  readonly frequency?: number;
  /** One for each of the register's amounts. */
  readonly figures: readonly number[];
}

export interface Register {
  readonly amounts: readonly HeadedAmount[];
  readonly checks: readonly TheirCheck[];
  /** The headings of the columns that were not read. */
  readonly passedOver: readonly string[];
  /** What else was passed over or assumed. */
  readonly notes: readonly string[];
}

const MOST_ROWS_NAMED = 12;

export function unreadableRegister(problems: readonly Problem[]): Refusal {
  const message = `Nothing was compared. Correct ${counted(problems.length, 'problem')} and try again.`;
  return new Refusal('REGISTER_UNREADABLE', message, problems);
}

function rowsOf(arranged: Arranged, { findings, notes }: Reading): Row[] {
  const { grid } = arranged;
  const { checks, others } = checkRowsOf(arranged);
  if (checks.length === 0)
    findings.refuse({ source: grid.source }, 'It has no row of pay. Check that it is the right file.');
  if (others.length > 0) {
    const numbers = others.slice(0, MOST_ROWS_NAMED).map(({ number }) => number);
    const rest = others.length > numbers.length ? ` and ${others.length - numbers.length} more` : '';
    notes.push(`${grid.source}: titles and totals were passed over, in row ${numbers.join(', ')}${rest}.`);
  }
  // As row 0, so that a check which a sort has put above the header is read like any other.
  const header = arranged.header && { ...arranged.header, number: 0 };
  return tableRows({ ...arranged, header, grid: { ...grid, rows: checks } }, { findings, seal: String });
}

function checksOf(
  rows: readonly Row[],
  amounts: Register['amounts'],
  asked: Request,
  findings: Findings,
): TheirCheck[] {
  const lastRowOf = new Map<string, string>();
  return rows.flatMap((row) => {
    if (row.unread.length > 0) return [];
    const values = row.values as Partial<Values<typeof CHECK_COLUMNS>>;
    const { employee, name, frequency, adjNbr, number, type = '' } = values;
    const payDate = 'payDate' in values ? values.payDate : asked.payDate;
    if (!employee)
      findings.refuse(row.placeOf('employee'), 'It is blank. Fill it in or, on a row of totals, write Total there.');
    else if (!payDate) findings.refuse(row.placeOf('payDate'), 'It is blank. Fill it in.');
    if (!employee || !payDate) return [];
    const figures = amounts.map((amount) => row.values[amount.name] as number);
    if (/^void/i.test(type) && figures.some(Boolean) && figures.every((one) => one >= 0))
      findings.refuse(
        row.placeOf('type'),
        "A void's amounts must be negative. Negate them, or take out the check and its void.",
      );
    // A register with a row for each job or deduction repeats the check's amounts, which would then count twice.
    const [whose, said] = [`${employee} ${payDate}`, [frequency, adjNbr, number, ...figures].join()];
    if (lastRowOf.get(whose) === said && figures.some(Boolean))
      findings.refuse(
        row.placeOf(),
        `It repeats a check of employee ${employee}. Keep one row for each check, or tell them apart by Ck Nbr.`,
      );
    lastRowOf.set(whose, said);
    return { employee, name, payDate, frequency, figures };
  });
}

/** Reads the files whole, or refuses with every problem. */
export async function readRegister(asked: Request, mappings: readonly ColumnMapping[]): Promise<Register> {
  const reading: Reading = { findings: new Findings(), notes: [] };
  const { findings } = reading;
  if (asked.files.length === 0)
    findings.refuse({ source: 'Files' }, 'There is none. Give the register as CSV or a workbook.');
  const { grids } = await readUploads(asked.files, findings);
  const registers = arrange(grids, asked, mappings, reading);
  const amounts = registers[0] ? amountsOf(registers[0]) : [];
  const rows = registers.flatMap((arranged) => rowsOf(arranged, reading));
  const checks = checksOf(rows, amounts, asked, findings);
  const problems = findings.problems();
  if (problems.length > 0) throw unreadableRegister(problems);
  const slots = registers.flatMap((arranged) => arranged.slots);
  return {
    amounts,
    checks,
    passedOver: distinct(slots.flatMap(({ field, label }) => (!field && label ? label : []))),
    notes: [...reading.notes, ...findings.notices.map(({ message }) => message)],
  };
}
