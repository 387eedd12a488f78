import { commands, outcomeJson } from '@pecan/app';
import { WholeFile } from '@pecan/files';
import { type CommandDefinition, inputsOf } from '@pecan/ledger';
import type { Command } from 'commander';
import { addFlags, givenFor, subcommand } from './flags';
import { asJson, outcomeText } from './printing';
import { defaultActor, outputPath, type Terminal, withPecan } from './terminal';
import { uploadsAt } from './uploads';

/** Every command of the ledger, with flags made from its inputs. */
export function addWriteCommands(program: Command, terminal: Terminal): void {
  for (const definition of commands) addCommand(program, definition, terminal);
}

function addCommand(program: Command, definition: CommandDefinition, terminal: Terminal): void {
  const { fields, uploads } = inputsOf(definition.input.prototype as object);
  const { argument } = definition;
  const command = subcommand(program, definition.name, definition.description);
  if (uploads) command.argument('<path...>', 'the files; a folder gives its CSV files and workbooks');
  if (argument) command.argument(`<${argument}>`, fields[argument]?.help);
  const flagged = Object.entries(fields)
    .filter(([name]) => name !== argument)
    .map(([name, field]) => [name, name === 'actor' ? { ...field, required: false } : field] as const);
  addFlags(command, Object.fromEntries(flagged));
  if (definition.makesFile) command.requiredOption('--out <file>', 'where to write the file (required)');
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
      const done = await withPecan(command, terminal, 'Working', (pecan) => pecan.execute(definition.input, given));
      const outcome = { ...done, notices: [...(read?.notices ?? []), ...done.notices] };
      terminal.out(json ? asJson(outcomeJson(outcome)) : outcomeText(outcome));
      if (file && outcome.file) {
        file.write(outcome.file);
        file.finish();
      }
    } finally {
      file?.discard();
    }
  });
}
