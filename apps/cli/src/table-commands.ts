import { extname, join } from 'node:path';
import { tableNamed, tableRows, tables } from '@pecan/app';
import { writeWhole } from '@pecan/files';
import { csvFileOf, TABLE_FORMATS, tableFileOf, type TableFormat, type TableRows } from '@pecan/importing';
import { counted, invalidInput, optional, readFields, type Refusal, sumOf, types } from '@pecan/kernel';
import { Ask, asOfField } from '@pecan/ledger';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { deliver, outputPath, type Terminal, withPecan } from './terminal';

const formatField = {
  format: optional('Format', types.choice(TABLE_FORMATS), 'blank goes by the ending of --out, or is csv'),
};
const momentField = { asOf: asOfField };

const wrongOut = (message: string): Refusal => invalidInput([{ place: 'Out', message }]);

interface Destination {
  readonly format: TableFormat;
  readonly folder?: string;
}

function destinationOf(command: Command, terminal: Terminal): Destination {
  const { out } = command.opts<{ out?: string }>();
  const isOne = command.args.length > 0;
  const ending = extname(out ?? '').toLowerCase();
  const format =
    readFields(formatField, givenFor(command, formatField)).format ?? (ending === '.xlsx' ? 'xlsx' : 'csv');
  if (out === undefined && !isOne) throw wrongOut('Name a table, or add --out with a folder or an .xlsx file for all.');
  if (out === undefined && format === 'xlsx' && terminal.showsOutput)
    throw wrongOut('A terminal cannot show a workbook. Add --out FILE.');
  const isFolder = !isOne && format === 'csv' && ending !== '.zip';
  if (isFolder && ending === '.csv')
    throw wrongOut('A CSV file holds one table. Name it, or give a folder or an .xlsx file.');
  return { format, folder: isFolder ? out : undefined };
}

async function write(
  found: TableRows[],
  { format, folder }: Destination,
  command: Command,
  terminal: Terminal,
): Promise<void> {
  const rows = sumOf(found, ({ entries }) => entries.length);
  const holds = `${counted(found.length, 'table')} with ${rows > 0 ? counted(rows, 'row') : 'headings only'}`;
  if (folder === undefined) {
    deliver((await tableFileOf('tables', found, format)).bytes, holds, command, terminal);
    return;
  }
  for (const { name, bytes } of found.map(csvFileOf))
    writeWhole(outputPath(join(folder, name), command, terminal), bytes, { makeFolder: true });
  terminal.out(`Wrote ${folder}: ${holds}.\n`);
}

/** `template` and `export`: tables in the form that `import` reads. */
export const tableCommands: readonly CliCommand[] = [
  { name: 'template', description: 'Write blank tables, to fill in and import', define: defineTemplate },
  { name: 'export', description: 'Write tables as files that import again unchanged', define: defineExport },
];

function takingTable(command: Command): Command {
  return addFlags(command, formatField)
    .argument('[table]', 'like hours-transmittals; blank is all of them')
    .option('--out <path>', 'a file; for all tables a folder, or an .xlsx or .zip file');
}

function defineTemplate(command: Command, terminal: Terminal): void {
  takingTable(command).action(async (name: string | undefined) => {
    const blank = (name === undefined ? tables : [tableNamed(name)]).map((table) => ({ table, entries: [] }));
    await write(blank, destinationOf(command, terminal), command, terminal);
  });
}

function defineExport(command: Command, terminal: Terminal): void {
  addFlags(takingTable(command), momentField).addHelpText(
    'after',
    '\nAn export masks SSNs and bank accounts, so it cannot start a ledger.\nTo copy a ledger, use pecan backup and pecan restore.',
  );
  command.action(async (name: string | undefined) => {
    const destination = destinationOf(command, terminal);
    const query = new Ask(tableRows(name), givenFor(command, momentField));
    const found = await withPecan(command, terminal, 'Exporting', (pecan) => pecan.ask(query));
    await write(found, destination, command, terminal);
  });
}
