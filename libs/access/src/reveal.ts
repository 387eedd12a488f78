import { defaulted, invalidInput, optional, present, Refusal, types } from '@pecan/kernel';
import { type CommandDefinition, defineCommand, Input, LedgerCommand, SecretRevealed } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { OPTIONS, rowsOf, type Table } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';

/** So that a timeline filtered by employee shows who has looked. */
export const reveals = defineCollection<{ employee: string; commit: number }>('reveals', ['employee', 'commit']);

/** Any secret column of a table of employees or of options can be revealed, and only this way. */
export function revealCommand(tables: readonly Table[]): CommandDefinition {
  const secretsOf = (table: Table): [string, string][] =>
    Object.entries(table.columns).flatMap(([field, { type, label }]) => (type.secret ? [[field, label]] : []));
  const holders = new Map(tables.filter((table) => secretsOf(table).length > 0).map((table) => [table.name, table]));

  class Reveal extends LedgerCommand {
    @Input(defaulted('Table', types.choice([...holders.keys()]), 'employees', 'employees holds the SSN'))
    readonly table!: string;

    @Input(optional('Employee', employeeNumber, "blank for the district's own bank account"))
    readonly employee?: string;
  }

  return defineCommand({
    name: 'reveal',
    description: 'Show an SSN or bank accounts in full, and record who saw them',
    input: Reveal,
    needs: 'reveal',
    async load({ table: name, employee }, sources) {
      const table = present(holders.get(name), name);
      const isOptions = table.layout === 'options';
      if (isOptions === (employee !== undefined)) {
        const message = isOptions ? `${name} is no table of employees. Leave this out.` : 'Give the Emp Nbr.';
        throw invalidInput([{ place: 'Employee', message }]);
      }
      await sources.pass.require(`read ${table.topic}`, [{ employee }]);
      if (isOptions) await sources.pass.require('read finance');
      const record = await sources.snapshot.get(table, employee ?? OPTIONS);
      const secrets = rowsOf(record ?? {}).flatMap((row) =>
        secretsOf(table).flatMap(([field, label]) =>
          typeof row[field] === 'string' ? { what: label, value: sources.vault().open(row[field]) } : [],
        ),
      );
      return { secrets, labels: secretsOf(table).map(([, label]) => label) };
    },
    decide({ secrets, labels }, { employee }) {
      const what = `${labels.join(' and ')} of ${employee ? `employee ${employee}` : 'the district'}`;
      if (secrets.length === 0) throw new Refusal('NOTHING_TO_REVEAL', `No ${what} is on file. Check the number.`);
      return { summary: `Revealed: ${what}`, events: [SecretRevealed.of({ what, employee })], disclosed: { secrets } };
    },
  });
}
