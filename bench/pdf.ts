import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { openStores, Pecan, RunReport } from '@pecan/app';
import { present } from '@pecan/kernel';
import { render, type Sheet } from '@pecan/reporting';
import { PDFDocument } from 'pdf-lib';
import { printLongTable } from './long-table';
import { inScratchFolder, type Result, timed } from './measuring';
import { canWeighProcesses, treeBytes } from './process-tree';
import { payDatesOf } from './synthetic-district';
import { FIRST_YEAR, SyntheticLedger } from './synthetic-ledger';

const STAFF = Number(process.env.PECAN_BENCH_STAFF ?? 12_500);
const SAMPLE_MS = 250;

const toPdf = (sheet: Sheet): Promise<Uint8Array> => render(sheet, 'pdf');
const JOBS = {
  register: { code: 'HRS2200', given: {}, print: toPdf },
  'long-table': { code: 'HRS2200', given: {}, print: printLongTable },
  statements: { code: 'statements', given: { statements: 'all' }, print: toPdf },
};
export type Job = keyof typeof JOBS;

interface Printed {
  readonly rows: number;
  readonly pages: number;
  readonly seconds: number;
  readonly peakMb: number;
}

/** In a process of its own, as the command line does it. It is weighed from outside, so that a busy moment is seen too. */
async function measure(job: Job, dataFolder: string, rows = STAFF): Promise<Printed> {
  const args = [join(import.meta.dirname, 'bench-pdf.js'), job, dataFolder, String(rows)];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let peak = canWeighProcesses ? 0 : NaN;
  const weigh = (): void => void (peak = Math.max(peak, treeBytes(present(child.pid, 'a process'))));
  const sampler = canWeighProcesses ? setInterval(weigh, SAMPLE_MS) : undefined;
  const [ms, errors] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).finally(() =>
    clearInterval(sampler),
  );
  if (child.exitCode !== 0) throw new Error(`Printing the ${job} failed.\n${errors}`);
  const pdf = await PDFDocument.load(readFileSync(join(dataFolder, `${job}.pdf`)));
  return { rows, pages: pdf.getPageCount(), seconds: Number(ms) / 1000, peakMb: peak / 1e6 };
}

/** A browser can give up on so long a table. A shorter one prints more pages a second, so it is no easier to beat. */
async function measureLongTable(dataFolder: string, rows = STAFF): Promise<Printed> {
  return measure('long-table', dataFolder, rows).catch((error: unknown) => {
    if (rows < STAFF / 2) throw error;
    console.error(`The browser could not print one table of ${rows} rows. Trying two thirds of them…`);
    return measureLongTable(dataFolder, Math.floor((rows * 2) / 3));
  });
}

/** The time is from the rows to the PDF's bytes: layout, starting the browser, printing and joining. */
export async function print(job: Job, dataFolder: string, rows: number): Promise<number> {
  const { code, given, print } = JOBS[job];
  const pecan = await Pecan.open(openStores({ dataFolder }));
  const sheet = await pecan.ask(new RunReport(code, given));
  let bytes: Uint8Array = new Uint8Array();
  const ms = await timed(async () => (bytes = await print({ ...sheet, rows: sheet.rows.slice(0, rows) })));
  await pecan.close();
  writeFileSync(join(dataFolder, `${job}.pdf`), bytes);
  return ms;
}

function afterPayroll(work: (dataFolder: string) => Promise<Result[]>): Promise<Result[]> {
  return inScratchFolder(async (folder) => {
    const [payDate = ''] = payDatesOf(FIRST_YEAR);
    const ledger = new SyntheticLedger(folder, STAFF);
    await ledger.prepare(payDate);
    await ledger.post(payDate);
    return work(folder);
  });
}

const speed = ({ pages, seconds }: Printed): number => pages / seconds;
const pagesIn = ({ pages, seconds }: Printed): string => `${pages} pages in ${seconds.toFixed(1)} s`;
const memory = (what: string, { peakMb }: Printed, limit?: number): Result[] =>
  canWeighProcesses ? [{ what, measured: peakMb, limit, unit: 'MB', from: 'PSS, with the browser' }] : [];

export function pdf(): Promise<Result[]> {
  return afterPayroll(async (folder) => {
    const register = await measure('register', folder);
    const long = await measureLongTable(folder);
    return [
      {
        what: "Pages a second of the register's PDF, over one long table",
        measured: speed(register) / speed(long),
        least: 8,
        target: 12,
        unit: 'times',
        from: `${pagesIn(register)} / ${pagesIn(long)}`,
      },
      {
        what: 'Rows a second likewise',
        measured: register.rows / register.seconds / (long.rows / long.seconds),
        unit: 'times',
        from: `${register.rows} rows / ${long.rows} rows`,
      },
      ...memory('Peak memory of that PDF', register, 1000),
      ...memory('Peak memory of the long table', long),
    ];
  });
}

export function statements(): Promise<Result[]> {
  return afterPayroll(async (folder) => {
    const printed = await measure('statements', folder);
    return [
      { what: 'Statements in one PDF', measured: speed(printed), unit: 'pages/s', from: pagesIn(printed) },
      ...memory('Peak memory of those statements', printed),
    ];
  });
}
