import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commands, openStores, Pecan, RunReport } from '@pecan/app';
import { Refusal, shippedFile } from '@pecan/kernel';
import { verify } from '@pecan/ledger';
import { render } from '@pecan/reporting';
import { parse } from 'csv-parse/sync';
import { afterEveryFile } from './clean-up';

export const EXAMPLE = shippedFile('examples', 'pecan-grove');

export type Row = Record<string, string>;

export const csvRows = (text: string | Buffer): Row[] => parse(text, { columns: true, bom: true });

/** `'-12.30'` is -1230. Tests add in whole cents, with none of the product's money code. */
export const cents = (amount: string | undefined) => Number((amount || '0').replace('.', ''));

export const sum = (rows: Row[], ...columns: string[]) =>
  rows.reduce((total, row) => total + columns.reduce((own, column) => own + cents(row[column]), 0), 0);

const folders: string[] = [];
const opened: Pecan[] = [];

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'pecan-test-')));
  return folders.at(-1)!;
}

afterEveryFile(async () => {
  for (const pecan of opened.splice(0)) await pecan.close();
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A ledger in a scratch folder, driven through the command and query buses. */
export class TestDistrict {
  /** The clock. Each command moves it on by a minute. */
  now = new Date('2025-09-01T12:00:00Z');
  pecan!: Pecan;

  private constructor(readonly folder: string) {}

  static async open(folder = scratchFolder(), stores = openStores({ dataFolder: folder })) {
    const district = new TestDistrict(folder);
    district.pecan = await Pecan.open(stores, () => district.now);
    opened.push(district.pecan);
    return district;
  }

  /** Pecan Grove ISD, imported and not yet paid. */
  static async example() {
    const district = await TestDistrict.open();
    await district.import(exampleFiles());
    return district;
  }

  async copy() {
    // Closing folds each write-ahead log into its file; the stores open again by themselves.
    await this.pecan.ledger.log.close();
    await this.pecan.ledger.store.close();
    const folder = scratchFolder();
    cpSync(this.folder, folder, { recursive: true });
    return Object.assign(await TestDistrict.open(folder), { now: this.now });
  }

  /** `do('payroll void', { frequency: 6, ... })` */
  do(name: string, given: Record<string, unknown> = {}) {
    this.now = new Date(this.now.getTime() + 60_000);
    return this.pecan.execute(commands.find((command) => command.name === name)!.input, { actor: 'clerk', ...given });
  }

  /** Files by name. A name without an ending is a CSV file. */
  import(files: Record<string, string | Uint8Array>, given = {}) {
    const uploads = Object.entries(files).map(([name, content]) => ({
      name: name.includes('.') ? name : `${name}.csv`,
      bytes: Buffer.from(content),
    }));
    return this.do('import', { files: uploads, ...given });
  }

  post(frequency: number | string, payDate: string, given = {}) {
    return this.do('payroll run', { frequency, payDate, post: true, ...given });
  }

  undo(commit: number | undefined, given = {}) {
    return this.do('undo', { commit, reason: 'A test', ...given });
  }

  sheet(code: string, given = {}) {
    return this.pecan.ask(new RunReport(code, given));
  }

  /** The report as its CSV gives it. */
  async report(code: string, given = {}) {
    return csvRows(Buffer.from(await render(await this.sheet(code, given), 'csv')));
  }

  verify() {
    return verify(this.pecan.ledger);
  }
}

export function exampleFiles(): Record<string, string> {
  return Object.fromEntries(readdirSync(EXAMPLE).map((name) => [name, readFileSync(join(EXAMPLE, name), 'utf8')]));
}

/** The example's pay dates in order, with the options that its expected figures assume. */
export function exampleRuns() {
  return csvRows(exampleFiles()['pay-dates.csv']!)
    .map((row) => ({
      frequency: Number(row.Frequency),
      payDate: row['Pay Date']!.replace(/(\d\d-\d\d)-(\d{4})/, '$2-$1'),
      options: row.Run === 'Supplemental' ? { supplemental: true, incomeTax: 'flat' } : {},
    }))
    .sort((a, b) => a.payDate.localeCompare(b.payDate));
}

/** The refusal that the work ends in. It fails the test if the work goes through, or breaks. */
export async function refusalOf(work: Promise<unknown>): Promise<Refusal> {
  const error = await work.then(
    () => new Error('Expected a refusal, and it went through.'),
    (thrown) => thrown,
  );
  if (error instanceof Refusal) return error;
  throw error;
}
