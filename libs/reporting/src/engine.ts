import { type Field, type Fields, quoted, readFields, Refusal, shown } from '@pecan/kernel';
import { type AsOf, asOfField, type Clock, commitEntries, type Ledger, rewound } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import type { ReportDefinition } from './report';
import type { Sheet } from './sheet';

/** Whose report it is. */
export type Letterhead = (snapshot: Snapshot) => Promise<Sheet['district']>;

export function parametersOf(report: ReportDefinition): Fields {
  return { ...report.parameters, asOf: asOfField };
}

export function reportCoded(code: string, reports: readonly ReportDefinition[]): ReportDefinition {
  const report = reports.find((known) => known.code.toLowerCase() === code.toLowerCase());
  if (report) return report;
  const codes = reports.map((known) => known.code).join(', ');
  throw new Refusal('UNKNOWN_REPORT', `There is no report ${quoted(code)}. Use one of: ${codes}.`);
}

export class ReportEngine {
  constructor(
    private readonly ledger: Ledger,
    private readonly letterhead: Letterhead,
    private readonly clock: Clock,
  ) {}

  async run(report: ReportDefinition, given: Readonly<Record<string, unknown>>): Promise<Sheet> {
    const { asOf, ...parameters } = readFields(parametersOf(report), given);
    return this.ledger.read(async (latest) => {
      const snapshot = await rewound(latest, asOf as AsOf | undefined);
      const rows = await report.rows(snapshot, parameters);
      const entry = await snapshot.get(commitEntries, snapshot.commit);
      const { name, number } = await this.letterhead(snapshot.commit > 0 ? snapshot : latest);
      const { code, title, stacks, headline } = report;
      const rowName = typeof report.rowName === 'string' ? report.rowName : report.rowName(rows);
      return {
        ...{ code, title, rowName, stacks, headline },
        district: { name, number },
        commit: { number: snapshot.commit, time: entry?.time, hash: entry?.hash },
        runAt: this.clock().toISOString(),
        selection: Object.entries(report.parameters).flatMap(([name, field]) => inWords(field, parameters[name])),
        columns: report.columns.map(({ name, short, type, total, strong }) => ({ name, short, type, total, strong })),
        rows: rows.map((row) => ({
          cells: report.columns.map((column) => column.value(row)),
          details: report.details?.(row),
          group: row.group,
          newPage: row.newPage,
        })),
        recaps: report.recaps?.(rows).filter((recap) => recap.rows.length > 0) ?? [],
      };
    });
  }
}

function inWords(field: Field<unknown>, value: unknown): string[] {
  return value === field.fallback ? [] : [`${field.label} ${shown(field, value)}`];
}
