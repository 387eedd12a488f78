import { join } from 'node:path';
import { present } from '@pecan/kernel';
import { inScratchFolder, inTurns, medianOf, ratio, type Result } from './measuring';
import { payDatesOf } from './synthetic-district';
import { FIRST_YEAR, SyntheticLedger } from './synthetic-ledger';

const STAFF = 12_500;

/** The second payroll of a year, so that there are totals to read as well as to write. */
export function posting(): Promise<Result[]> {
  return inScratchFolder(async (folder) => {
    const [first = '', second = ''] = payDatesOf(FIRST_YEAR);
    const large = new SyntheticLedger(join(folder, 'large'), STAFF);
    const small = new SyntheticLedger(join(folder, 'small'), STAFF / 10);
    for (const ledger of [large, small]) {
      await ledger.prepare(first);
      await ledger.post(first);
      await ledger.prepare(second);
    }
    const [rounds, smallRounds] = await inTurns(
      3,
      () => large.probePosting(second),
      () => small.probePosting(second),
    );
    const { eventBytes = NaN, paychecks } = present(rounds[0], 'a round');
    const ms = medianOf(rounds, (round) => round.ms);
    const peakMb = Math.max(...rounds.map((round) => round.peakBytes)) / 1e6;
    return [
      ratio(
        'Calculate, post and project 12,500, over a raw write of the events',
        [ms, medianOf(rounds, (round) => round.floorMs)],
        15,
        8,
      ),
      { what: 'Peak memory of that posting', measured: peakMb, limit: 1500, unit: 'MB', from: 'resident set' },
      {
        what: 'Log bytes for each paycheck',
        measured: eventBytes / paychecks,
        unit: 'bytes',
        from: `${paychecks} paychecks`,
      },
      ratio('12,500 staff over 1,250', [ms, medianOf(smallRounds, (round) => round.ms)], 12),
    ];
  });
}
