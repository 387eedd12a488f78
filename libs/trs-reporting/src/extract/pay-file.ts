import { counted, indexBy, type IsoMonth, plusMonths, printedMonth } from '@pecan/kernel';
import { type Posting, trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Finding, trsRecords } from '../extracts';
import { adjustmentsOf } from '../month/adjustments';
import { EVERYONE, FOOD_SERVICE, trsChanges } from '../month/changes';
import { nutritionSalaryOf } from '../month/child-nutrition';
import { loadMonth, type Month } from '../month/load-month';
import { regularPayrollOf } from '../month/regular-payroll';
import { retireeRecordOf } from '../month/retirees';
import { stintsAs } from '../month/stints';
import { childNutrition, type ChildNutrition } from '../tables';
import { identityOf, isPayRecord, type PayRecord } from '../team-records';
import { caution, entryFindings, payFindings, positionFindings, retireeFindings, timeFindings } from './checks';
import { type Asked, type DraftFile, filedOf } from './draft';
import { type Settled, settleNutrition, settleSurcharges, withLines } from './settle';

/** What TRS should hold of one employee's month. */
interface Due {
  readonly employee: string;
  readonly records: readonly PayRecord[];
  readonly findings: readonly Finding[];
  readonly lacksCalendar: boolean;
}

function dueIn({ staff, setting }: Month, settled: readonly Posting[], { file, options, unpaid }: Asked): Due[] {
  const linesOf = indexBy(settled, ({ employee }) => employee);
  return staff.flatMap((before): Due | [] => {
    const { employee, frequency } = before.person;
    const one = withLines(before, linesOf.get(employee)?.lines, setting.month);
    if (file === 'ER') {
      const found = retireeRecordOf(one, setting, options.zeroDaysReason);
      return found
        ? {
            employee,
            records: [found.record],
            findings: retireeFindings(found.record, found.work, one),
            lacksCalendar: found.lacksCalendar,
          }
        : [];
    }
    const stints = stintsAs(false, one, setting);
    const records = regularPayrollOf(one, stints, setting, options.zeroDaysReason);
    const findings = [
      ...(unpaid.has(frequency) ? [] : payFindings(records, one, stints ?? [], setting)),
      ...(stints ? [...entryFindings(one, stints, setting), ...positionFindings(one, setting)] : []),
    ];
    return { employee, records, findings, lacksCalendar: stints?.some((stint) => stint.lacksCalendar) === true };
  });
}

/** The submitted months that may have changed since the last of them was extracted, and for whom. */
async function loadDoubts(snapshot: Snapshot, { submitted, options }: Asked): Promise<Map<IsoMonth, Set<string>>> {
  const months = submitted.map(({ month }) => month);
  if (options.recheck) return new Map(months.map((month) => [month, new Set([EVERYONE])]));
  const last = submitted.at(-1);
  const changes = last ? await snapshot.find(trsChanges, { commit: { from: last.commit + 1 }, month: months }) : [];
  const held = months.flatMap((month) => last?.heldBack?.map((whose) => ({ month, whose })) ?? []);
  return new Map(
    [...Map.groupBy([...changes, ...held], ({ month }) => month)].map(([month, own]) => [
      month,
      new Set(own.map(({ whose }) => whose)),
    ]),
  );
}

/** The adjustments to one submitted month. */
async function adjust(
  snapshot: Snapshot,
  asked: Asked,
  [month, whose]: readonly [IsoMonth, ReadonlySet<string>],
  entries: readonly ChildNutrition[],
): Promise<Settled & { adjustments: Due[] }> {
  const { file } = asked;
  const hasNutrition = whose.has(FOOD_SERVICE) || whose.has(EVERYONE) || nutritionSalaryOf(month, entries).size > 0;
  const food =
    file === 'RP' && hasNutrition
      ? await settleNutrition(snapshot, month, entries, await snapshot.find(trsMonths, { month }))
      : { postings: [], findings: [] };
  const employee = whose.has(EVERYONE)
    ? undefined
    : [...new Set([...whose, ...food.postings.map((one) => one.employee)])];
  const loaded = await loadMonth(snapshot, month, employee);
  const postings = file === 'RP' ? food.postings : await settleSurcharges(snapshot, loaded);
  const months = asked.submitted.map((one) => one.month).filter((later) => later >= month);
  const sentOf = Map.groupBy(await snapshot.find(trsRecords, { file, month: months, employee }), (one) => one.employee);
  const dueOf = indexBy(dueIn(loaded, postings, asked), (due) => due.employee);
  const adjustments = loaded.staff.flatMap(({ person: { employee: own } }): Due | [] => {
    const sent = (sentOf.get(own) ?? []).flatMap(({ records }) => records.filter(isPayRecord));
    const due = dueOf.get(own);
    const records = adjustmentsOf(
      due?.records ?? [],
      sent.filter((record) => record.month === month),
    );
    return records.length > 0 ? { employee: own, records, findings: due?.findings ?? [], lacksCalendar: false } : [];
  });
  return { postings, findings: postings.length > 0 ? food.findings : [], adjustments };
}

/** The RP or the ER file: the month's own records, and then the adjustments to those before it. */
export async function draftPayFile(snapshot: Snapshot, asked: Asked, loaded: Month): Promise<DraftFile> {
  const { file, month, options, submitted } = asked;
  const entries = file === 'RP' ? await snapshot.find(childNutrition, { month: { through: month } }) : [];
  const own: Settled =
    file === 'RP'
      ? await settleNutrition(
          snapshot,
          month,
          entries,
          loaded.staff.flatMap(({ held }) => held),
        )
      : { postings: await settleSurcharges(snapshot, loaded), findings: [] };
  const [settlements, findings] = [[...own.postings], [...own.findings]];
  const parts = dueIn(loaded, own.postings, asked).map((due) => ({
    ...due,
    findings: [...due.findings, ...timeFindings(due.records, options)],
  }));

  const doubts = await loadDoubts(snapshot, asked);
  const before = plusMonths(month, -1);
  if (entries.some((entry) => entry.month === month && entry.rows.some(({ previous }) => previous !== undefined))) {
    if (submitted.some((one) => one.month === before))
      doubts.set(before, (doubts.get(before) ?? new Set<string>()).add(FOOD_SERVICE));
    else {
      const cause = `There is a Previous Month Salary for child nutrition, and ${printedMonth(before)} has no submitted RP file to adjust, so it is left out.`;
      findings.push(caution('TRS_NUTRITION_LEFT_OUT', `${cause} Submit that month first.`));
    }
  }
  for (const doubt of [...doubts].sort(([one], [other]) => one.localeCompare(other))) {
    const adjusted = await adjust(snapshot, asked, doubt, entries);
    for (const posting of adjusted.postings) settlements.push(posting);
    for (const due of adjusted.adjustments) parts.push({ ...due, findings: [...due.findings] });
    findings.push(...adjusted.findings);
  }

  const guessed = parts.filter(({ lacksCalendar }) => lacksCalendar).length;
  if (guessed > 0) {
    const cause = `${counted(guessed, 'employee has', 'employees have')} a job with no Calendar, and there is no calendar TR, so every weekday of the job counts as worked.`;
    findings.push(caution('TRS_NO_CALENDAR', `${cause} Add calendar TR to workday-calendars.`));
  }
  const partsOf = Map.groupBy(parts, ({ employee }) => employee);
  const filed = loaded.staff.flatMap(({ person }) => {
    const all = partsOf.get(person.employee);
    if (!all) return [];
    const [records, found] = [all.flatMap((part) => part.records), all.flatMap((part) => part.findings)];
    return filedOf(asked, { employee: person.employee, person: identityOf(person), records, findings: found });
  });
  return { file, month, filed, findings, settlements };
}
