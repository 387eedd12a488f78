import { asImport, type Importer, uploadOf } from '@pecan/importing';
import { defaulted, quoted, Refusal, typed, types } from '@pecan/kernel';
import { type CommandDefinition, Input, LedgerCommand } from '@pecan/ledger';
import { needsOf, planOf } from './plan';
import { findSaved, savedColumns, savedNamed, type SavedReport, userReports } from './saved';
import type { Sources } from './sources';

class DeleteReport extends LedgerCommand {
  @Input(savedColumns.name)
  readonly name!: string;
}

class SaveReport extends LedgerCommand implements SavedReport {
  @Input(savedColumns.name)
  readonly name!: string;

  @Input(savedColumns.description)
  readonly description!: string | undefined;

  @Input(savedColumns.source)
  readonly source!: string | undefined;

  @Input(savedColumns.with)
  readonly with!: string | undefined;

  @Input(savedColumns.columns)
  readonly columns!: string | undefined;

  @Input(savedColumns.where)
  readonly where!: string | undefined;

  @Input(savedColumns.sort)
  readonly sort!: string | undefined;

  @Input(savedColumns.group)
  readonly group!: string | undefined;

  @Input(savedColumns.total)
  readonly total!: string | undefined;

  @Input(savedColumns.summary)
  readonly summary!: boolean;

  @Input(savedColumns.pageBreak)
  readonly pageBreak!: boolean;

  @Input(defaulted('Replace', types.yesNo, false, 'take the place of the saved report of this name'))
  readonly replace!: boolean;
}

export const SAVE_REPORT = 'user-report save';

export function savingCommands(importer: Importer, sources: Sources): CommandDefinition[] {
  const save = asImport(importer, {
    name: SAVE_REPORT,
    description: 'Save a user-created report under a name, for the whole district',
    input: SaveReport,
    needs: 'change reports',
    argument: 'name',
    async draft(command, { snapshot, pass }) {
      // Nobody saves a report that they could not run.
      for (const permission of needsOf(planOf(command, sources))) await pass.require(permission, []);
      const before = await findSaved(snapshot, command.name);
      const { name } = before ?? command;
      if (before && !command.replace)
        throw new Refusal('ALREADY_SAVED', `A report is saved as ${quoted(name)}. Choose another name, or --replace.`);
      // Every column is given, so that nothing of the report that is replaced stays.
      const row = Object.entries(userReports.columns).map(([field, column]): [string, string] => [
        field,
        typed(column, command[field as keyof SavedReport]),
      ]);
      return {
        files: [uploadOf(userReports, [{ ...Object.fromEntries(row), name }])],
        summary: `User report ${quoted(name)} ${before ? 'replaced' : 'saved'}`,
        unchanged: `${quoted(name)} is saved like that already`,
      };
    },
  });
  const remove = asImport(importer, {
    name: 'user-report delete',
    description: 'Delete a saved user-created report',
    input: DeleteReport,
    needs: 'change reports',
    argument: 'name',
    async draft(command, { snapshot }) {
      const { name } = await savedNamed(snapshot, command.name);
      return {
        files: [uploadOf(userReports, [{ name, remove: 'Y' }])],
        summary: `User report ${quoted(name)} deleted`,
      };
    },
  });
  return [save, remove];
}
