import { closeSync, cpSync, fsyncSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openStores, Pecan } from '@pecan/app';
import { uploadsOf } from '@pecan/demo';
import { ImportFiles } from '@pecan/importing';
import { schoolYearOf, shippedFile } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { RunPayroll } from '@pecan/payroll';
import { type Probe, probe, type Step } from './probe';
import { payDatesOf, SyntheticDistrict } from './synthetic-district';

export const FIRST_YEAR = 2026;
const LAST_PUBLISHED_YEAR = 2027;

/** Rates for a year that has none published: the last published year's under a new number. They are not real. */
function syntheticRates(year: number): Upload[] {
  return ['tax-rates', 'withholding-tables', 'trs-rates'].map((table) => {
    const [header = '', ...rows] = readFileSync(shippedFile('libs', 'rates', 'data', `${table}.csv`), 'utf8').split(
      '\n',
    );
    const copied = rows
      .filter((row) => row.startsWith(`${LAST_PUBLISHED_YEAR},`))
      .map((row) => row.replace(/^\d+/, String(year)));
    return { name: `synthetic-${table}.csv`, bytes: Buffer.from([header, ...copied].join('\n')) };
  });
}

/** A synthetic district's ledger, taken forward a month at a time. */
export class SyntheticLedger {
  private readonly district: SyntheticDistrict;

  constructor(
    readonly folder: string,
    private readonly staff: number,
  ) {
    this.district = new SyntheticDistrict(staff);
  }

  async using<T>(work: (pecan: Pecan) => Promise<T>): Promise<T> {
    const pecan = await Pecan.open(openStores({ dataFolder: this.folder }));
    try {
      return await work(pecan);
    } finally {
      await pecan.close();
    }
  }

  /** Imports all that a payroll needs. */
  prepare(payDate: string): Promise<void> {
    const year = schoolYearOf(payDate);
    const opensYear = payDate === payDatesOf(year)[0];
    const tables = {
      ...(opensYear && year === FIRST_YEAR && this.district.tablesAndStaff(year)),
      ...(opensYear && this.district.schoolYear(year)),
      ...this.district.transmittals(payDate),
    };
    return this.using(async (pecan) => {
      if (opensYear && year > LAST_PUBLISHED_YEAR) {
        await pecan.execute(ImportFiles, {
          actor: 'bench',
          reason: 'Synthetic rates, not published ones',
          files: syntheticRates(year),
        });
      }
      await pecan.execute(ImportFiles, { actor: 'bench', files: uploadsOf(tables) });
    });
  }

  async post(payDate: string): Promise<number> {
    const { commit = 0, notices } = await this.using((pecan) =>
      pecan.execute(RunPayroll, { actor: 'bench', frequency: 6, payDate, post: true }),
    );
    const failure = notices.find(({ level }) => level === 'failure');
    if (failure) throw new Error(`The synthetic district fails to pay someone: ${failure.message}`);
    return commit;
  }

  /** A copy that is all on the disk, so that no later work pays for writing it. */
  copy(name: string): SyntheticLedger {
    const copy = new SyntheticLedger(`${this.folder}-${name}`, this.staff);
    cpSync(this.folder, copy.folder, { recursive: true });
    for (const file of readdirSync(copy.folder)) {
      const descriptor = openSync(join(copy.folder, file), 'r+');
      fsyncSync(descriptor);
      closeSync(descriptor);
    }
    return copy;
  }

  probeSteps(...steps: Step[]): Probe {
    const { folder } = this.copy('probe');
    const done = probe('steps', folder, JSON.stringify(steps));
    rmSync(folder, { recursive: true });
    return done;
  }

  /** Times a payroll on a copy, and leaves this ledger as it is. */
  probePosting(payDate: string): Probe {
    const { folder } = this.copy('probe');
    const posted = probe('post', folder, payDate);
    rmSync(folder, { recursive: true });
    if (posted.paychecks !== this.staff) throw new Error(`Only ${posted.paychecks} of ${this.staff} were paid.`);
    return posted;
  }
}
