import { commands, outcomeJson, type Pecan, RunReport } from '@pecan/app';
import { WholeFile } from '@pecan/files';
import { type CommandDefinition, type Given, inputsOf, LedgerCommand, type Outcome } from '@pecan/ledger';
import { isMassUpdate } from '@pecan/mass-updates';
import { render } from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { asJson, outcomeText } from './printing';
import { defaultActor, outputPath, type Terminal, withPecan } from './terminal';
import { uploadsAt } from './uploads';

/** Every command of the ledger, with flags made from its inputs. */
export const writeCommands = commands.map((definition): CliCommand => ({
  name: definition.name,
  description: definition.description,
  define: (command, terminal) => defineWrite(command, definition, terminal),
}));

/** A payroll previews unless it is told to post, and any other command only when it is asked to. */
function howToWrite(definition: CommandDefinition, { dryRun, post }: Given): string {
  return ['isPreview' in definition && !post && 'with --post', dryRun && 'without --dry-run']
    .filter(Boolean)
    .join(' and ');
}

/** A mass update is read by its report, which gives payments and balances as a clerk knows them, not as they are stored. */
async function massUpdateText(
  pecan: Pecan,
  definition: CommandDefinition,
  given: Given,
  outcome: Outcome,
): Promise<string> {
  const code = 'mass-update-changes';
  const said = (body = ''): string => outcomeText(outcome, howToWrite(definition, given), body);
  if (outcome.commit !== undefined)
    return `${said()}For each value before and after: pecan report ${code} --commit ${outcome.commit}\n`;
  if (!outcome.dryRun || outcome.changesNothing) return said();
  const pending = { command: definition.name, given: { ...given, reviewed: outcome.review } };
  const sheet = await pecan.ask(new RunReport(code, {}, { pending }));
  return said(
    Buffer.from(await render(sheet, 'text'))
      .toString()
      .trimEnd(),
  );
}

function defineWrite(command: Command, definition: CommandDefinition, terminal: Terminal): void {
  const { fields, uploads } = inputsOf(definition.input.prototype as object);
  const { argument } = definition;
  if (uploads) command.argument('<path...>', 'the files; a folder gives its CSV files and workbooks');
  if (argument) command.argument(`<${argument}>`, fields[argument]?.help);
  const flagged = Object.entries(fields)
    .filter(([name]) => name !== argument)
    .map(([name, field]) => [name, name === 'actor' ? { ...field, required: false } : field] as const);
  const isCommon = ([name, field]: (typeof flagged)[number]): boolean =>
    name in inputsOf(LedgerCommand.prototype).fields && !field.required;
  if (definition.makesFile) command.requiredOption('--out <file>', 'where to write the file (required)');
  addFlags(command, Object.fromEntries(flagged.filter((flag) => !isCommon(flag))));
  addFlags(command.optionsGroup('Every write takes:'), Object.fromEntries(flagged.filter(isCommon)));
  command.option('--json', 'print the outcome as one JSON object');

  command.action(async () => {
    const { json, out } = command.opts<{ json?: boolean; out?: string }>();
    const read = uploads ? uploadsAt(command.args) : undefined;
    const given = {
      actor: defaultActor(terminal),
      ...givenFor(command, fields),
      ...(argument && { [argument]: command.args[0] }),
      ...(uploads && { [uploads]: read?.uploads }),
    };
    // Opened first, so that a place that cannot be written is found out before anything is committed.
    const file = out === undefined ? undefined : new WholeFile(outputPath(out, command, terminal));
    try {
      const { outcome, text } = await withPecan(command, terminal, 'Working', async (pecan) => {
        const done = await pecan.execute(definition.input, given);
        const whole = { ...done, notices: [...(read?.notices ?? []), ...done.notices] };
        const isMass = !json && isMassUpdate(definition.name);
        return {
          outcome: whole,
          text: isMass ? await massUpdateText(pecan, definition, given, whole) : undefined,
        };
      });
      terminal.out(text ?? (json ? asJson(outcomeJson(outcome)) : outcomeText(outcome, howToWrite(definition, given))));
      if (file && outcome.file) {
        file.write(outcome.file);
        file.finish();
        if (!json) terminal.out(`Wrote ${out}.\n`);
      }
    } finally {
      file?.discard();
    }
  });
}
