import type { ImportRule, Review } from '@pecan/importing';
import { distinct, type IsoDate, plainUnits, plusDays, printedDate, sumOf } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { leaveTransmittals, leaveTypes, substituteRates, substituteTransmittals } from '../tables';
import { unitOf } from '../units';

/** An absence is posted on a pay date after it, or at most a pay period before. */
const DAYS_AHEAD = 31;

/** The records for these days as they will be after the import, which holds only the pay dates in its files. */
async function entriesOn<R extends object>(table: Table<R>, days: readonly IsoDate[], review: Review): Promise<R[]> {
  const from = plusDays(days.toSorted()[0] ?? '', -DAYS_AHEAD);
  const stored = await review.snapshot.find(table, { payDate: { from }, leaveDate: days });
  const records = new Map<string, R | undefined>(stored.map((record) => [keyText(table.keyOf(record)), record]));
  for (const { record, after } of review.changesTo(table)) records.set(keyText(table.keyOf(record)), after);
  return [...records.values()].flatMap((record) => record ?? []);
}

/** The absence may be keyed later, by someone else, so a substitute without one is a warning. */
export const matchSubstitutesToAbsences: ImportRule = async (review) => {
  const changes = review.changesTo(substituteTransmittals).filter(({ after }) => after);
  if (changes.length === 0) return;
  const days = distinct(changes.map(({ record }) => record.leaveDate));
  const leave = Map.groupBy(await entriesOn(leaveTransmittals, days, review), (row) =>
    keyText([row.employee, row.leaveDate, row.code]),
  );
  const cover = Map.groupBy(await entriesOn(substituteTransmittals, days, review), (row) =>
    keyText([row.absent, row.leaveDate, row.code]),
  );
  for (const change of changes) {
    const { absent, leaveDate, code } = change.record;
    const key = keyText([absent, leaveDate, code]);
    const rows = leave.get(key)?.flatMap((entry) => entry.rows) ?? [];
    const away = sumOf(rows, (row) => row.units);
    const covered = sumOf(
      cover.get(key) ?? [],
      (row) => review.find(substituteRates, row.subType, row.time)?.leaveUnits ?? 0,
    );
    const absence = `leave of type ${code} on ${printedDate(leaveDate)}`;
    if (away === 0) {
      const cause = `Employee ${absent} has no ${absence}, and this entry charges none.`;
      review.warn(change, 'SUBSTITUTE_WITHOUT_ABSENCE', `${cause} Enter it in leave-transmittals.csv.`);
    } else if (covered > away && unitOf(review.find(leaveTypes, code)) === 'Days') {
      const cause = `Employee ${absent} has ${plainUnits(away)} days' ${absence}`;
      review.warn(
        change,
        'SUBSTITUTE_ABOVE_ABSENCE',
        `${cause}, and substitutes for ${plainUnits(covered)}. Check both.`,
      );
    }
  }
};
