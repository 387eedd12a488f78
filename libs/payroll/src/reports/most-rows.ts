import { counted, Refusal, roomFor } from '@pecan/kernel';

// Enough for a row of the earnings register with its jobs and deductions, on its way to a file.
const MOST_ROWS = roomFor(10_000);

/** A report's rows are all in memory at once. */
export function refuseTooManyRows(rows: number): void {
  if (rows <= MOST_ROWS) return;
  const cause = `This selection has more than ${counted(MOST_ROWS, 'row')}, which is all that Pecan's memory here can hold.`;
  throw new Refusal('TOO_MANY_ROWS', `${cause} Give a Pay Date, or a From and To Pay Date, and run it in parts.`);
}
