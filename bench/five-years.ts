import { join } from 'node:path';
import { RunReport } from '@pecan/app';
import { present } from '@pecan/kernel';
import { smallQuery } from './command-line';
import { inScratchFolder, inTurns, medianOf, ratio, type Result, timed } from './measuring';
import { probe } from './probe';
import { payDatesOf } from './synthetic-district';
import { FIRST_YEAR, SyntheticLedger } from './synthetic-ledger';

// Five years of this many take about 7 GB of disk, and twice that while a copy is timed.
const STAFF = Number(process.env.PECAN_BENCH_STAFF || 12_500);
const LAST_YEAR = FIRST_YEAR + 4;

/** What five years of history cost. Rates after 2027 are synthetic. */
export function fiveYears(): Promise<Result[]> {
  return inScratchFolder(async (folder) => {
    const dates = [0, 1, 2, 3, 4].flatMap((year) => payDatesOf(FIRST_YEAR + year));
    const [first = '', twelfth = '', last = ''] = [dates[0], dates[11], dates[59]];
    const ledger = new SyntheticLedger(join(folder, 'ledger'), STAFF);
    await ledger.prepare(first);
    const beforeFirst = ledger.copy('first');
    let afterYear: { ledger: SyntheticLedger; commit: number } | undefined;
    for (const [index, date] of dates.slice(0, -1).entries()) {
      const commit = await ledger.post(date);
      if (date === twelfth) afterYear = { ledger: ledger.copy('year'), commit };
      await ledger.prepare(dates[index + 1] ?? last);
    }
    const [sixtieth, firsts] = await inTurns(
      5,
      () => ledger.probePosting(last),
      () => beforeFirst.probePosting(first),
    );
    await ledger.post(last);
    const old = present(afterYear, 'the first year');
    const asOf = [
      await asOfRatio(ledger, 'HRS2200', { payDate: twelfth, asOf: old.commit }, { payDate: last }),
      await asOfRatio(ledger, 'HRS3050', { year: FIRST_YEAR, asOf: old.commit }, { year: LAST_YEAR }),
    ];
    const [oneYear, all] = [probe('rebuild', old.ledger.folder), probe('rebuild', ledger.folder)];
    const megabytes = [all, oneYear].map(({ peakBytes }) => `${(peakBytes / 1e6).toFixed(0)} MB`).join(' / ');
    return [
      ratio(
        `The 60th monthly payroll of ${STAFF}, over the first`,
        [medianOf(sixtieth, ({ ms }) => ms), medianOf(firsts, ({ ms }) => ms)],
        1.3,
      ),
      ratio(
        'That 60th payroll, over a raw write of its events',
        [medianOf(sixtieth, ({ ms }) => ms), medianOf(sixtieth, ({ floorMs }) => floorMs)],
        undefined,
        8,
      ),
      await smallQuery(ledger.folder, LAST_YEAR),
      ...asOf,
      ratio(`Rebuild of ${all.paychecks} paychecks, over a raw read and parse`, [all.ms, all.floorMs], 8, 5),
      {
        what: 'Peak memory of that rebuild, over that of one year',
        measured: all.peakBytes / oneYear.peakBytes,
        limit: 1.3,
        unit: 'times',
        from: megabytes,
      },
    ];
  });
}

function asOfRatio(
  ledger: SyntheticLedger,
  code: string,
  then: RunReport['given'],
  now: RunReport['given'],
): Promise<Result> {
  return ledger.using(async (pecan) => {
    const timeOf = (given: RunReport['given']) => (): Promise<number> =>
      timed(async () => {
        const { rows } = await pecan.ask(new RunReport(code, given));
        if (rows.length !== STAFF) throw new Error(`${code} has ${rows.length} rows, not ${STAFF}.`);
      });
    const [old, current] = await inTurns(7, timeOf(then), timeOf(now));
    return ratio(`${code} as of four years before, over now`, [medianOf(old, Number), medianOf(current, Number)], 1.5);
  });
}
