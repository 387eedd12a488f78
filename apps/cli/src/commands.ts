import { auditCommands } from './audit-commands';
import type { CliCommand } from './cli-command';
import { compareCommand } from './compare-command';
import { explainCommand } from './explain-command';
import { keepingCommands } from './keeping-commands';
import { logCommand } from './log-command';
import { reconcileCommand } from './reconcile-command';
import { reportCommands } from './report-commands';
import { serveCommand } from './serve-command';
import { signInCommands } from './sign-in-commands';
import { tableCommands } from './table-commands';
import { writeCommands } from './write-commands';

export const cliCommands: readonly CliCommand[] = [
  serveCommand,
  ...writeCommands,
  ...tableCommands,
  ...signInCommands,
  ...reportCommands,
  compareCommand,
  explainCommand,
  logCommand,
  ...auditCommands,
  reconcileCommand,
  ...keepingCommands,
];
