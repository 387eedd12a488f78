import { counted, headingOf, type Notice, type Refusal, withThousands } from '@pecan/kernel';
import type { Details, Outcome } from '@pecan/ledger';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { Terminal } from './terminal';

const MOST_ROWS = 100;
/** A few new accounts may show a mistyped code. A year's first payroll opens scores, which would bury its paychecks. */
const MOST_ACCOUNTS_OPENED = 10;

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

function previewClosing({ summary, review, changesNothing, awaitsApproval }: Outcome, toWrite: string): string {
  if (changesNothing) return `Nothing was written, and nothing would be.\n${summary}.`;
  const would = awaitsApproval ? 'A second person would be asked to approve' : 'The log would say';
  const held = ` With this review code as well, Pecan refuses unless the result is the same:\n  --reviewed ${review}`;
  return `Nothing was written. ${would}:\n  ${summary}.\nTo write it, run the command ${toWrite}.${review ? held : ''}`;
}

export function detailTables(details: Details): string[] {
  return Object.entries(details).flatMap(([name, rows]) => {
    if (typeof rows !== 'object' || rows.length === 0) return [];
    const isCounted = name === 'accountsOpened' && rows.length > MOST_ACCOUNTS_OPENED;
    const count = `${counted(rows.length, 'account')} that the chart lacked; --json lists them.`;
    return `${headingOf(name)}\n${isCounted ? count : table(rows)}`;
  });
}

/** `toWrite` is how a preview's command must differ, to write. `body` stands in for the outcome's own tables. */
export function outcomeText(outcome: Outcome, toWrite: string, body?: string): string {
  const { commit, dryRun, repeated, summary, details, disclosed, notices } = outcome;
  const isPreview = dryRun && commit === undefined;
  const made = commit === undefined ? '' : `Commit ${commit}${repeated ? ', made earlier under this key' : ''}. `;
  const tables = (body === undefined ? detailTables({ ...details, ...disclosed }) : [body]).filter(Boolean);
  const parts = [
    isPreview && tables.length > 0 && 'This is a preview of what would happen.',
    ...tables,
    noticesText(notices),
    isPreview ? previewClosing(outcome, toWrite) : `${made}${summary}.`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function refusalText({ code, message, problems }: Refusal): string {
  const lines = [`${code}: ${message}`, ...problems.map((problem) => `  ${problem.place}: ${problem.message}`)];
  return `${lines.map(harmless).join('\n')}\n`;
}
