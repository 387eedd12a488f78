import { extname } from 'node:path';
import { type Binder, binders, financeExport, reports, RunReport } from '@pecan/app';
import { counted, invalidInput, optional, readFields, types } from '@pecan/kernel';
import { Ask, withAsOf } from '@pecan/ledger';
import {
  type Format,
  FORMATS,
  parametersOf,
  render,
  reportCoded,
  type ReportDefinition,
  textTable,
} from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { defaultActor, deliver, type Terminal, withPecan } from './terminal';

export const formatField = {
  format: optional('Format', types.choice(FORMATS), 'blank goes by the ending of --out, or is text'),
};

export const reportCommands: readonly CliCommand[] = [
  { name: 'report', description: 'Run a report, or list them', define: defineList },
  ...reports.map((report): CliCommand => ({
    name: `report ${report.code}`,
    description: `${report.title}. ${report.description}.`,
    define: (command, terminal) => defineReport(command, report, terminal),
  })),
  ...binders.map((binder): CliCommand => ({
    name: binder.name,
    description: binder.description,
    define: (command, terminal) => defineBinder(command, binder, terminal),
  })),
  { name: financeExport.name, description: financeExport.description, define: defineFinanceExport },
];

function defineList(group: Command, terminal: Terminal): void {
  const refuseUnknownCode = (): void => {
    const [code] = group.args;
    if (code && !code.startsWith('-')) reportCoded(code, reports);
  };
  group
    .usage('[code] [options]')
    .configureHelp({ ...group.configureHelp(), visibleCommands: () => [] })
    .addHelpText('after', "\nFor a report's filters: pecan report CODE --help")
    .on('beforeHelp', refuseUnknownCode)
    .allowExcessArguments()
    .allowUnknownOption()
    .action(() => {
      refuseUnknownCode();
      if (group.args.length > 0) group.error('Name the report first: pecan report CODE [options]');
      const rows = reports.map((report) => [report.code, report.title, report.description]);
      terminal.out(
        `${textTable(['Code', 'Title', 'Shows'], rows, [])}\n\nFor a report's filters: pecan report CODE --help\n`,
      );
    });
}

function defineFinanceExport(exporting: Command, terminal: Terminal): void {
  const exportParameters = withAsOf(financeExport);
  addFlags(exporting, exportParameters).option('--out <file>', 'write it there');
  exporting.action(async () => {
    const given = givenFor(exporting, exportParameters);
    const byEnding = /\.csv$/i.test(exporting.opts<{ out?: string }>().out ?? '') ? 'csv' : undefined;
    const query = new Ask(financeExport, { ...given, format: given.format ?? byEnding });
    const content = await withPecan(exporting, terminal, 'Exporting', (pecan) => pecan.ask(query));
    deliver(content, 'the general ledger', exporting, terminal);
  });
}

function defineBinder(binding: Command, binder: Binder, terminal: Terminal): void {
  addFlags(binding, { ...binder.parameters, ...formatField }).requiredOption(
    '--out <file>',
    'write it there (required)',
  );
  binding.action(async () => {
    const given = { ...givenFor(binding, binder.parameters), format: formatOf(binding, terminal) };
    const { bytes, sheets } = await withPecan(binding, terminal, 'Running the reports', (pecan) =>
      binder.file(pecan, given, {}, defaultActor(terminal)),
    );
    deliver(bytes, counted(sheets, 'report'), binding, terminal);
  });
}

function defineReport(command: Command, report: ReportDefinition, terminal: Terminal): void {
  addFlags(command, { ...formatField, ...parametersOf(report) }).option('--out <file>', 'write it there');
  command.action(async () => {
    const format = formatOf(command, terminal);
    const query = new RunReport(report.code, givenFor(command, parametersOf(report)));
    const { sheet, content } = await withPecan(command, terminal, `Running ${report.code}`, async (pecan) => {
      const found = await pecan.ask(query);
      return { sheet: found, content: await render(found, format) };
    });
    const holds = `${counted(sheet.rows.length, sheet.rowName)} as of commit ${sheet.commit.number}`;
    deliver(content, holds, command, terminal);
  });
}

export function formatOf(command: Command, terminal: Terminal): Format {
  const { out } = command.opts<{ out?: string }>();
  const ending =
    extname(out ?? '')
      .slice(1)
      .toLowerCase() || 'txt';
  const byEnding = ending === 'txt' ? 'text' : FORMATS.find((known) => known === ending);
  const format = readFields(formatField, givenFor(command, formatField)).format ?? byEnding;
  if (!format)
    throw invalidInput([{ place: 'Format', message: `No format ends in .${ending}. Use ${FORMATS.join(', ')}.` }]);
  if (out === undefined && terminal.showsOutput && (format === 'pdf' || format === 'xlsx')) {
    throw invalidInput([{ place: 'Format', message: `A terminal cannot show ${format}. Add --out FILE.` }]);
  }
  return format;
}

/** Report codes may be typed in any letter case. */
export function withReportCode(args: readonly string[]): string[] {
  return args.map(
    (arg, at) =>
      (args[at - 1] === 'report' && reports.find(({ code }) => code.toLowerCase() === arg.toLowerCase())?.code) || arg,
  );
}
