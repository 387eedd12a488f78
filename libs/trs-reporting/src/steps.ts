import { districtOptions } from '@pecan/district';
import { dueNote } from '@pecan/filings';
import { debitsOf } from '@pecan/finance';
import {
  counted,
  type IsoDate,
  type IsoMonth,
  lastDayOf,
  optional,
  plusMonths,
  printedDate,
  printedMoney,
  printedMonth,
  sumOf,
  types,
} from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { loadLayouts } from '@pecan/record-layouts';
import { OPTIONS } from '@pecan/records';
import { defineReport, type Step, stepColumns } from '@pecan/reporting';
import { loadPendingCharges } from './commands/interface';
import { loadDues } from './deposit/dues';
import { depositStep, earlierDepositStep } from './deposit/step';
import { dueDateOf } from './due-dates';
import { draftFiles, loadUnposted, outdatedIn, payDatesInWords } from './extract/draft-files';
import { contentsOf, type Extract, trsExtracts } from './extracts';
import { loadRuns } from './month/load-month';
import { onBehalfJournals } from './on-behalf/journals';
import { monthInHand } from './reports/status.report';
import { childNutrition, retireeMonths, trsHolds, trsTime } from './tables';
import { TEAM } from './team-file';
import { EVERY_FILE, FILES, type TeamFile } from './team-records';

export interface TrsSteps {
  readonly trsMonth: IsoMonth;
  readonly payDates: { readonly fromPayDate: IsoDate; readonly toPayDate: IsoDate };
  readonly steps: readonly Step[];
}

function fileStep(
  file: TeamFile,
  month: IsoMonth,
  extract: Extract | undefined,
  outdated: number,
  hasLayouts: boolean,
  today?: IsoDate,
): Step {
  const due = dueNote(dueDateOf(file, month), today);
  const step = { title: `${FILES[file]} (${file})`, given: { file, files: file, form: hasLayouts ? 'TEAM' : 'CSV' } };
  const reports = [`trs-${file.toLowerCase()}`, 'trs-errors', ...(file === 'ED' ? ['HRS9800'] : [])];
  if (!extract) return { ...step, state: 'Later', note: due, commands: [], reports: [] };
  const { submitted, errors, warnings } = extract;
  if (submitted)
    return {
      ...step,
      state: 'Done',
      note: `Submitted on ${printedDate(submitted.date)}: ${contentsOf(extract)}.`,
      commands: ['trs file'],
      reports,
    };
  const found = `${contentsOf(extract)}; ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`;
  const changed = outdated > 0 ? ` ${counted(outdated, 'employee has', 'employees have')} changed since.` : '';
  const isReady = errors + outdated === 0;
  return {
    ...step,
    state: isReady ? 'Next' : 'Later',
    note: `Extracted: ${found}${changed} ${due}`,
    commands: errors > 0 ? [] : isReady ? ['trs file', 'trs submit'] : ['trs submit'],
    reports,
  };
}

async function loadSteps(snapshot: Snapshot, asked?: IsoMonth, today?: IsoDate): Promise<TrsSteps | undefined> {
  const month = asked ?? (await monthInHand(snapshot));
  if (!month || !(await snapshot.get(districtOptions, OPTIONS))) return undefined;
  const [runs, unposted] = [await loadRuns(snapshot, month), await loadUnposted(snapshot, month)];
  const extracts = await snapshot.find(trsExtracts, { month });
  const open = extracts.filter(({ submitted }) => !submitted).map(({ file }) => file);
  const outdated = new Map(
    (await draftFiles(snapshot, month, open)).map((draft) => [draft.file, outdatedIn(draft).length]),
  );
  const isAllSent = extracts.length === EVERY_FILE.length && open.length === 0;
  const isExtracted =
    extracts.length === EVERY_FILE.length &&
    sumOf(outdated.values(), (count) => count) === 0 &&
    extracts.every(({ errors }) => errors === 0);
  const pending = await loadPendingCharges(snapshot, month);
  const layouts = await loadLayouts(snapshot, TEAM);
  const hasLayouts = (file: TeamFile): boolean => layouts.get(`${file} HEADER`)?.isShipped === false;
  const shares = (await snapshot.find(onBehalfJournals)).flatMap((journal) => journal.shares);
  const hasOnBehalf = runs.some((run) =>
    shares.some(({ payDate, frequency }) => payDate === run.payDate && frequency === run.frequency),
  );
  const entry = async (
    title: string,
    table: typeof trsTime | typeof retireeMonths | typeof childNutrition | typeof trsHolds,
    note: string,
  ): Promise<Step> => {
    const [found] = await snapshot.sum(table, { where: { month }, by: [], sum: [] });
    return {
      title,
      state: 'Optional',
      note: found?.count ? `${note} This month has entries.` : note,
      commands: [],
      table: table.name,
      reports: [],
    };
  };
  const before = plusMonths(month, -1);
  const steps: Step[] = [
    ...earlierDepositStep(await loadDues(snapshot, before), before),
    {
      title: 'Payrolls',
      state: unposted.length > 0 ? 'Next' : 'Done',
      note: `${counted(runs.length, 'run is', 'runs are')} posted.${unposted.length > 0 ? ` Not yet: ${payDatesInWords(unposted)}.` : ''}`,
      commands: [],
      reports: ['trs-months'],
    },
    await entry(
      'Days, hours and position',
      trsTime,
      'Only where a record has them wrong. In the reports below, each record leads to its corrections.',
    ),
    await entry(
      'Retirees',
      retireeMonths,
      'Where the month differs from Take Retiree Surcharge, or employers share the care surcharge.',
    ),
    await entry(
      'Child nutrition',
      childNutrition,
      'By worksheet. For actual salaries, give the fund a TRS grant code instead.',
    ),
    await entry(
      'Held back',
      trsHolds,
      "Someone whose records TRS would reject. They follow in the next month's files.",
    ),
    {
      title: 'Extract',
      state: isExtracted ? 'Done' : unposted.length > 0 && extracts.length === 0 ? 'Later' : 'Next',
      note: isAllSent
        ? "Later changes go into the next month's files."
        : 'It can be run again until a file is submitted.',
      commands: isAllSent ? [] : ['trs extract'],
      reports: [...(isAllSent ? [] : ['trs-checks']), ...(extracts.length > 0 ? ['trs-status'] : [])],
    },
    ...EVERY_FILE.map((file) =>
      fileStep(
        file,
        month,
        extracts.find((one) => one.file === file),
        outdated.get(file) ?? 0,
        hasLayouts(file),
        today,
      ),
    ),
    {
      title: 'Upload layouts',
      state: EVERY_FILE.every(hasLayouts) ? 'Done' : 'Optional',
      note: EVERY_FILE.every(hasLayouts)
        ? ''
        : `Pecan knows only the start of each record. For a file that TRS can take, load the layouts from ${TEAM.guide}. Until then the files are CSV.`,
      commands: [],
      table: 'record-layouts',
      reports: ['record-layouts', 'record-fields'],
      given: { file: TEAM.name },
    },
    depositStep(await loadDues(snapshot, month)),
    {
      title: 'Interface to Finance',
      state: pending.length === 0 ? (runs.length > 0 ? 'Done' : 'Later') : isExtracted ? 'Next' : 'Later',
      note:
        pending.length > 0
          ? `${counted(pending.length, 'journal is', 'journals are')} pending, with debits of ${printedMoney(sumOf(pending, ({ entries }) => debitsOf(entries)))}.`
          : '',
      commands: pending.length > 0 ? ['trs interface'] : [],
      reports: pending.length > 0 ? ['trs-journal', 'trs-fund-transfers'] : [],
    },
    {
      title: 'On-behalf journal',
      state: hasOnBehalf ? 'Done' : 'Optional',
      note: 'Each month, or once a year.',
      commands: runs.length > 0 ? ['trs on-behalf'] : [],
      reports: ['HRS4150', 'trs-on-behalf-balance'],
    },
  ];
  return {
    trsMonth: month,
    payDates: { fromPayDate: runs[0]?.payDate ?? `${month}-01`, toPayDate: runs.at(-1)?.payDate ?? lastDayOf(month) },
    steps,
  };
}

const parameters = { trsMonth: optional('TRS Month', types.month, 'blank is the next to be submitted') };

export const trsSteps = defineQuery({
  name: 'trs steps',
  description: "The steps of a month's TRS reporting, and where each stands",
  needs: 'read finance',
  parameters,
  answer: async ({ snapshot, today }, { trsMonth }) => ({ month: await loadSteps(snapshot, trsMonth, today) }),
});

export const stepsReport = defineReport({
  code: 'trs-steps',
  title: 'TRS Reporting Steps',
  description: "Where a month's TRS reporting stands, and which command comes next",
  needs: 'read finance',
  rowName: 'step',
  parameters,
  async rows(snapshot, { trsMonth }) {
    const found = await loadSteps(snapshot, trsMonth);
    return found?.steps.map((step) => ({ ...step, group: printedMonth(found.trsMonth) })) ?? [];
  },
  identity: ['Step'],
  columns: stepColumns,
});
