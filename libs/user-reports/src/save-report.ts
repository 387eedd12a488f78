import { asImport, type Importer, Rows } from '@pecan/importing';
import { defaulted, quoted, Refusal, types } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { needsOf, planOf } from './plan';
import { findSaved, savedColumns, savedNamed, type SavedReport, userReports } from './saved';
import type { Sources } from './sources';

const DeleteReport = taking({ name: savedColumns.name });

const SaveReport = taking({
  ...savedColumns,
  replace: defaulted('Replace', types.yesNo, false, 'take the place of the saved report of this name'),
});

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
      const asked: SavedReport = command;
      const { name } = before ?? command;
      if (before && !command.replace)
        throw new Refusal('ALREADY_SAVED', `A report is saved as ${quoted(name)}. Choose another name, or --replace.`);
      return {
        files: [new Rows().put(userReports, { ...asked, name })],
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
        files: [new Rows().remove(userReports, { name })],
        summary: `User report ${quoted(name)} deleted`,
      };
    },
  });
  return [save, remove];
}
