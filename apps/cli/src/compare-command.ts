import { registerComparison } from '@pecan/app';
import { counted, Refusal } from '@pecan/kernel';
import { unreadableRegister } from '@pecan/parallel-run';
import { render } from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { formatField, formatOf } from './report-commands';
import { defaultActor, deliver, type Terminal, withPecan } from './terminal';
import { uploadsAt } from './uploads';

const { name, description, parameters } = registerComparison;

export const compareCommand: CliCommand = {
  name,
  description: `${description}; exits 1 unless all agree`,
  define: defineCompare,
};

function defineCompare(command: Command, terminal: Terminal): void {
  command.argument('<file...>', 'the register, as CSV or a workbook');
  addFlags(command, { ...formatField, ...parameters }).option('--out <file>', 'write it there');
  command.action(async (paths: string[]) => {
    const format = formatOf(command, terminal);
    const given = givenFor(command, parameters);
    try {
      const { uploads } = uploadsAt(paths);
      const sheet = await withPecan(command, terminal, 'Comparing', (pecan) =>
        registerComparison.sheet(pecan, uploads, given, {}, defaultActor(terminal)),
      );
      const { rows, rowName, verdict = '' } = sheet;
      deliver(await render(sheet, format), counted(rows.length, rowName), command, terminal);
      if (rows.length === 0 && command.opts<{ out?: string }>().out) terminal.out(`${verdict}\n`);
      if (rows.length > 0) throw new Refusal('PAY_DIFFERS', verdict);
    } catch (error) {
      // The reader of files speaks of importing.
      throw error instanceof Refusal && error.code === 'IMPORT_REFUSED' ? unreadableRegister(error.problems) : error;
    }
  });
}
