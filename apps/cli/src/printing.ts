import { counted, headingOf, type Notice, type Refusal, withThousands } from '@pecan/kernel';
import type { Details, Outcome } from '@pecan/ledger';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { Terminal } from './terminal';

const MOST_ROWS = 100;

/** A user's text may hold control characters, which must not reach a terminal. */
export const harmless = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const JSON_FLAG = ['--json', 'print JSON'] as const;

/** The value, if `--json` was given, or else the text. */
export function print(command: Command, terminal: Terminal, value: unknown, text: string): void {
  terminal.out(command.opts<{ json?: boolean }>().json ? asJson(value) : `${text}\n`);
}

const AMOUNT = /^-?\d+\.\d\d$/;

function table(rows: Extract<Details[string], readonly unknown[]>): string {
  const names = Object.keys(rows[0] ?? {});
  const isFigure = names.map((name) =>
    rows.every((row) => typeof row[name] === 'number' || AMOUNT.test(String(row[name]))),
  );
  const cells = rows.slice(0, MOST_ROWS).map((row) =>
    names.map((name, at) => {
      const text = String(row[name] ?? '');
      return isFigure[at] ? withThousands(text) : text;
    }),
  );
  const more =
    rows.length > MOST_ROWS ? `\n… and ${counted(rows.length - MOST_ROWS, 'more row')}; --json gives them all.` : '';
  return textTable(names.map(headingOf), cells, isFigure) + more;
}

/** Failures come last, where the eye lands. */
export function noticesText(notices: readonly Notice[]): string {
  return [...notices.filter(({ level }) => level === 'warning'), ...notices.filter(({ level }) => level === 'failure')]
    .map(({ level, code, employee, message }) =>
      harmless(
        `${level === 'failure' ? 'FAILURE' : 'Warning'} ${code}${employee ? `, employee ${employee}` : ''}: ${message}`,
      ),
    )
    .join('\n');
}

function closingLine({ commit, dryRun, repeated, summary, review }: Outcome): string {
  if (commit !== undefined) return `Commit ${commit}${repeated ? ', made earlier under this key' : ''}. ${summary}.`;
  return dryRun
    ? `${summary}.\nThis is a preview: nothing was written.${review ? ` Its review code is ${review}.` : ''}`
    : `${summary}.`;
}

export function detailTables(details: Details): string[] {
  return Object.entries(details).flatMap(([name, value]) =>
    typeof value === 'object' && value.length > 0 ? [`${headingOf(name)}\n${table(value)}`] : [],
  );
}

export function outcomeText(outcome: Outcome): string {
  return `${[...detailTables({ ...outcome.details, ...outcome.disclosed }), noticesText(outcome.notices), closingLine(outcome)].filter(Boolean).join('\n\n')}\n`;
}

export function refusalText({ code, message, problems }: Refusal): string {
  const lines = [`${code}: ${message}`, ...problems.map((problem) => `  ${problem.place}: ${problem.message}`)];
  return `${lines.map(harmless).join('\n')}\n`;
}
