import { Refusal } from '@pecan/kernel';
import { CommanderError } from 'commander';
import { refusalText } from './printing';
import { programFor } from './program';
import { withReportCode } from './report-commands';
import type { Terminal } from './terminal';

const EXIT = { done: 0, refused: 1, wrongUsage: 2, fault: 70 };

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
