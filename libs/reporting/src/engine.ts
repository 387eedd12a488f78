import {
  didYouMean,
  type Field,
  type Fields,
  nearest,
  optional,
  type Permission,
  quoted,
  Refusal,
  reportProgress,
  shown,
  type Values,
} from '@pecan/kernel';
import {
  asOfField,
  type Clock,
  commitEntries,
  commitsTouching,
  type Given,
  rewound,
  type Vantage,
  type View,
  type Viewer,
} from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { differenceOf } from './difference';
import { withChecksVoid } from './form';
import { isAdded } from './formats/totals';
import { movementsOf } from './movements';
import type { ReportDefinition } from './report';
import { shaped } from './shaped';
import type { Sheet, SheetRow } from './sheet';

/** Whose report it is. */
export type Letterhead = (snapshot: Snapshot) => Promise<Sheet['district']>;

const sinceField = optional('Since', asOfField.type, 'only what has changed after that commit or time');

export function parametersOf(report: ReportDefinition): Fields {
  return { ...report.parameters, asOf: asOfField, since: sinceField };
}

function questionOf({ needs, parameters }: ReportDefinition): {
  needs: Permission;
  parameters: Fields & { since: typeof sinceField };
} {
  return { needs, parameters: { ...parameters, since: sinceField } };
}

export function reportCoded(code: string, reports: readonly ReportDefinition[]): ReportDefinition {
  const report = reports.find((known) => known.code.toLowerCase() === code.toLowerCase());
  if (report) return report;
  const titles = new Map(reports.map((known) => [known.code, known.title]));
  const titleOf = (known: string): string => titles.get(known) ?? '';
  const byCode = nearest(code, [...titles.keys()]);
  const meant = byCode.length > 0 ? byCode : nearest(code, [...titles.keys()], titleOf);
  const hint = didYouMean(meant.map((known) => `${known} (${titleOf(known)})`));
  const remedy = 'For the codes, see pecan report or the Reports page.';
  throw new Refusal('UNKNOWN_REPORT', `There is no report ${quoted(code)}.${hint} ${remedy}`);
}

export class ReportEngine {
  constructor(
    private readonly viewer: Viewer,
    private readonly letterhead: Letterhead,
    private readonly clock: Clock,
  ) {}

  run(definition: ReportDefinition, given: Given, vantage: Vantage = {}): Promise<Sheet> {
    return this.viewer.read(questionOf(definition), given, vantage, async (seen, { since, ...asked }) => {
      const { report, view, parameters } = await shaped(definition, seen, asked);
      reportProgress('Reading the ledger');
      const sheet = await this.sheetOf(report, view, parameters);
      if (since === undefined) return sheet;
      const then = await rewound(view.snapshot, since);
      const rows = await earlierRows(report, then, parameters);
      return differenceOf({ ...sheet, rows, commit: { number: then.commit } }, sheet);
    });
  }

  /** How one row of one employee's running totals came to be, commit by commit. */
  movements(report: ReportDefinition, given: Given, row: string, vantage: Vantage = {}): Promise<Sheet> {
    return this.viewer.read(questionOf(report), given, vantage, async (view, { since, ...parameters }) => {
      const { snapshot, ledger, pass } = view;
      const sheet = await this.sheetOf(report, view, parameters);
      const [employee = ''] = [(parameters as Given).employee ?? []].flat() as string[];
      const number = await commitsTouching(employee, snapshot, ledger.collections);
      const steps = [];
      for (const entry of await snapshot.find(commitEntries, { number })) {
        const rows = await earlierRows(report, snapshot.asOf(entry.number), parameters);
        // A summary may hold the totals of a whole payroll.
        const what = pass.covers(report.needs, {}) && pass.holds('read pay') ? entry.summary : entry.command;
        steps.push({ entry, what, rows: rows.filter(({ id }) => id === row) });
      }
      return movementsOf(sheet, steps, (await rewound(snapshot, since ?? 0)).commit);
    });
  }

  private async sheetOf(report: ReportDefinition, view: View, parameters: Values<Fields>): Promise<Sheet> {
    const { snapshot, latest, isPending } = view;
    const rows = await report.rows(snapshot, parameters);
    const entry = await snapshot.get(commitEntries, snapshot.commit - (isPending ? 1 : 0));
    const { name, number } = await this.letterhead(snapshot).catch(() => this.letterhead(latest));
    const sheet = sheetFrom(report, rows, parameters, {
      district: { name, number },
      commit: { number: entry?.number ?? 0, time: entry?.time, hash: entry?.hash },
      runAt: this.clock().toISOString(),
    });
    // A look at the past knows nothing of a later void or undo.
    const doubt = isPending
      ? 'Not posted'
      : snapshot.commit < latest.commit && `A copy as of commit ${snapshot.commit}`;
    const about = (await report.about?.(snapshot, parameters)) ?? [];
    const limit = view.pass.limitOf(report.needs);
    return {
      ...sheet,
      title: isPending ? `${report.title} (Before Posting)` : report.title,
      selection: [
        ...(isPending ? ['NOT POSTED'] : []),
        ...sheet.selection,
        ...about,
        ...(limit ? [`Only ${limit}`] : []),
      ],
      forms: sheet.forms && doubt ? withChecksVoid(sheet.forms, doubt) : sheet.forms,
    };
  }
}

type Rows = Awaited<ReturnType<ReportDefinition['rows']>>;

/** A report's rows, ready for any format. A command that prints a report reads and authorises them itself. */
export function sheetFrom(
  report: ReportDefinition,
  rows: Rows,
  parameters: Values<Fields>,
  provenance: Pick<Sheet, 'district' | 'commit' | 'runAt'>,
): Sheet {
  const { code, title, stacks, headline, pagePerGroup } = report;
  return {
    ...{ code, title, stacks, headline, pagePerGroup },
    rowName: typeof report.rowName === 'string' ? report.rowName : report.rowName(rows),
    ...provenance,
    selection: Object.entries(report.parameters).flatMap(([name, field]) => inWords(field, parameters[name])),
    verdict: report.verdict?.(rows),
    columns: report.columns.map(({ name, short, type, total, strong }) => ({ name, short, type, total, strong })),
    rows: sheetRows(report, rows),
    recaps: report.recaps?.(rows, parameters).filter((recap) => recap.rows.length > 0) ?? [],
    forms: report.forms?.(rows, parameters),
  };
}

function sheetRows(report: ReportDefinition, rows: Rows): SheetRow[] {
  const { columns, identity } = report;
  const naming = columns.flatMap((column, at) => ((identity?.includes(column.name) ?? !isAdded(column)) ? at : []));
  return rows.map((row) => {
    const cells = columns.map((column) => column.value(row));
    const { group, newPage } = row;
    const id = naming.map((at) => cells[at]).join('|');
    const [source, action] = [report.source?.(row), report.action?.(row)];
    return { cells, id, group, newPage, details: report.details?.(row), source, action };
  });
}

/** What the parameters name may not have existed yet, and then it had no rows. */
async function earlierRows(report: ReportDefinition, then: Snapshot, parameters: Values<Fields>): Promise<SheetRow[]> {
  try {
    return sheetRows(report, await report.rows(then, parameters));
  } catch (error) {
    if (error instanceof Refusal && error.code.startsWith('UNKNOWN_')) return [];
    throw error;
  }
}

function inWords(field: Field<unknown>, value: unknown): string[] {
  return value === field.fallback ? [] : [`${field.label} ${shown(field, value)}`];
}
