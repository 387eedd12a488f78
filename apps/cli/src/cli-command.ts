import type { Command } from 'commander';
import type { Terminal } from './terminal';

/** One command of the command line. Its examples are in help/examples.ts. */
export interface CliCommand {
  /** The words that a user types: `payroll void`. */
  readonly name: string;
  readonly description: string;
  /** Adds the arguments, the flags and the action. It is called only for the command that is named. */
  define(command: Command, terminal: Terminal): void;
}
