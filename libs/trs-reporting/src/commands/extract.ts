import { accounts, loadDistrict } from '@pecan/district';
import { clearingOf, condensed, pendingJournals, trsEntries } from '@pecan/finance';
import { addTo, optional, plainMoney, printedMonth, sumOf, types } from '@pecan/kernel';
import {
  type CommandDefinition,
  defineCommand,
  type Details,
  type LedgerEvent,
  type Occasion,
  taking,
} from '@pecan/ledger';
import { sumOfKind, TRS_JOURNAL } from '@pecan/postings';
import { Lookup } from '@pecan/records';
import { extractOptions, filesInput, openFiles } from '../extract/asked';
import { draftFiles, pairsOf, type Redraft } from '../extract/draft-files';
import { heldBackIn } from '../extract/holds';
import { describeExtracts, noticesOf } from '../extract/wording';
import { contentsOf, type Extract, TrsExtracted, TrsMonthSettled, TrsRecordsExtracted } from '../extracts';
import { trsMonthColumn } from '../tables';
import { isSame, isSent } from '../team-records';
import { type AddressOf, loadNotice, noticeErrand } from './notify';

class ExtractTrs extends taking({
  trsMonth: trsMonthColumn,
  files: filesInput,
  ...extractOptions,
  notify: optional('Notify', types.email, 'who is e-mailed when it is done; blank is you, if a mail server is set up'),
}) {}

function extractOf(draft: Redraft, user: string, { commit, time }: Occasion): Extract {
  const { file, month, options, findings, filed } = draft;
  const counts = new Map<string, number>();
  for (const { records } of filed) for (const record of records) if (isSent(record)) addTo(counts, record.type, 1);
  const all = [...findings, ...filed.flatMap((one) => one.findings ?? [])];
  const errors = all.filter(({ level }) => level === 'Error').length;
  const heldBack = heldBackIn(filed);
  return {
    file,
    month,
    commit,
    time,
    user,
    options,
    counts: Object.fromEntries([...counts].sort()),
    errors,
    warnings: all.length - errors,
    findings,
    ...(heldBack.length > 0 && { heldBack }),
  };
}

function describe(events: readonly LedgerEvent[]): Details {
  const settled = TrsMonthSettled.in(events).map(({ employee, periods, lines }) => ({
    employee,
    trsMonth: periods.trsMonth,
    childNutritionSalary: plainMoney(sumOfKind(lines, 'nutritionGross')),
    charges: plainMoney(sumOf(TRS_JOURNAL, (kind) => sumOfKind(lines, kind))),
  }));
  return { ...describeExtracts(TrsExtracted.in(events).flatMap(({ after }) => after ?? [])), settled };
}

const extractCommand = (addressOf: AddressOf): CommandDefinition<ExtractTrs> =>
  defineCommand({
    name: 'trs extract',
    description: "Extract a month's ED, RP and ER records for TRS, with the adjustments to what was submitted before",
    input: ExtractTrs,
    needs: 'post',
    async load(command, { snapshot }) {
      const { trsMonth, files, maxDays, maxHours, zeroDaysReason: reason, firstTime, contractsFrom, recheck } = command;
      const district = await loadDistrict(snapshot);
      const options = { maxDays, maxHours, zeroDaysReason: reason, firstTime, contractsFrom, recheck };
      return {
        district,
        notice: await loadNotice(snapshot, command, district.name, addressOf),
        drafts: await draftFiles(snapshot, trsMonth, await openFiles(snapshot, trsMonth, files), options),
        chart: await Lookup.load(snapshot, accounts),
      };
    },
    decide({ district, notice, drafts, chart }, { trsMonth, actor }, occasion) {
      const made = drafts.flatMap((draft) => {
        const extract = extractOf(draft, actor, occasion);
        const changed = pairsOf(draft).filter(({ before, after }) => !isSame(before, after));
        const isAsItWas = isSame([draft.extract?.options, draft.extract?.findings], [draft.options, draft.findings]);
        if (changed.length + draft.settlements.length === 0 && isAsItWas) return [];
        return {
          extract,
          events: [
            TrsExtracted.of({ before: draft.extract, after: extract }),
            ...changed.map((pair) => TrsRecordsExtracted.of(pair)),
          ],
        };
      });
      const settlements = drafts.flatMap((draft) => draft.settlements);
      const byMonth = Map.groupBy(settlements, ({ periods }) => periods.trsMonth ?? trsMonth);
      const books = pendingJournals(
        [...byMonth].map(([month, own]) => trsEntries(condensed(own), month, clearingOf(district))),
        chart,
      );
      const extracts = made.map(({ extract }) => extract);
      const summary =
        made.length > 0
          ? `TRS extract for ${printedMonth(trsMonth)}: ${extracts.map((one) => (Object.keys(one.counts).length > 0 ? contentsOf(one) : `no ${one.file} records`)).join(', ')}`
          : `The TRS extract for ${printedMonth(trsMonth)} is up to date`;
      return {
        summary,
        events: [
          ...made.flatMap(({ events }) => events),
          ...settlements.map((posting) => TrsMonthSettled.of(posting)),
          ...books.events,
        ],
        notices: [...noticesOf(drafts), ...books.notices],
        errand: notice && noticeErrand(notice, extracts, summary),
      };
    },
    describe,
  });

/** An area of its own, since only the whole application knows a user's address. */
export const trsExtracting = (addressOf: AddressOf): { commands: CommandDefinition<ExtractTrs>[] } => ({
  commands: [extractCommand(addressOf)],
});
