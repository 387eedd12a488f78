import { Refusal, releaseVersion } from '@pecan/kernel';
import { type Command, CommanderError } from 'commander';
import { addAuditCommands } from './audit-commands';
import { addExplainCommand } from './explain-command';
import { FlaggedCommand } from './flags';
import { addKeepingCommands } from './keeping-commands';
import { addLogCommand } from './log-command';
import { refusalText } from './printing';
import { addReconcileCommand } from './reconcile-command';
import { addReportCommands, withReportCode } from './report-commands';
import { addServeCommand } from './serve-command';
import { addSignInCommands } from './sign-in-commands';
import { addTableCommands } from './table-commands';
import type { Terminal } from './terminal';
import { addWriteCommands } from './write-commands';

const EXIT = { done: 0, refused: 1, wrongUsage: 2, fault: 70 };

function programFor(terminal: Terminal): Command {
  const program = new FlaggedCommand('pecan')
    .description('An event-sourced payroll ledger for Texas school districts')
    .version(releaseVersion())
    .option('--data <folder>', 'the data folder (default: PECAN_DATA, or ./pecan-data)')
    .option('--district <name>', 'which district, where there are several (default: PECAN_DISTRICT, or default)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => terminal.out(text), writeErr: (text) => terminal.err(text) })
    .showHelpAfterError('Add --help to see what it takes.')
    .exitOverride();
  addServeCommand(program, terminal);
  addWriteCommands(program, terminal);
  addTableCommands(program, terminal);
  addSignInCommands(program, terminal);
  addReportCommands(program, terminal);
  addExplainCommand(program, terminal);
  addLogCommand(program, terminal);
  addAuditCommands(program, terminal);
  addReconcileCommand(program, terminal);
  addKeepingCommands(program, terminal);
  return program;
}

/** Runs one command line, and gives its exit status. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await programFor(terminal).parseAsync(withReportCode(args), { from: 'user' });
    return EXIT.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
    if (error instanceof Refusal) {
      terminal.err(refusalText(error));
      return error.code === 'INVALID_INPUT' ? EXIT.wrongUsage : EXIT.refused;
    }
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    terminal.err(`FAULT: Pecan met a fault of its own. See pecan log for what stands, and report this:\n${trace}\n`);
    return EXIT.fault;
  }
}
