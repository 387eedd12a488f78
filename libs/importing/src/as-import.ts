import type { IsoDate, Notice } from '@pecan/kernel';
import {
  type CommandDefinition,
  defineCommand,
  type LedgerCommand,
  type LedgerEvent,
  type Occasion,
  type Sources,
  type Upload,
} from '@pecan/ledger';
import type { ImportFiles } from './import-files';

export type Importer = CommandDefinition<ImportFiles>;

/** The rows that a command comes to, and whatever it adds to their commit. */
export interface Drafted {
  readonly files: readonly Upload[];
  readonly summary: string;
  /** The summary when the records are so already. */
  readonly unchanged?: string;
  /** The day on which the changes take effect, if that is not today. */
  readonly effective?: IsoDate;
  readonly notices?: readonly Notice[];
  /** For what no row can say. */
  events?(occasion: Occasion): readonly LedgerEvent[];
}

interface Drafting<C extends LedgerCommand> extends Omit<CommandDefinition<C>, 'load' | 'decide'> {
  /** The importer's warnings that are true only of a clerk's own file. */
  readonly besideThePoint?: readonly string[];
  draft(command: C, sources: Sources): Promise<Drafted> | Drafted;
}

/** A command that changes records is an import underneath, so that it meets every rule that a file would. */
export function asImport<C extends LedgerCommand>(importer: Importer, drafting: Drafting<C>): CommandDefinition<C> {
  return defineCommand({
    describe: importer.describe?.bind(importer),
    ...drafting,
    async load(command, sources) {
      const drafted = await drafting.draft(command, sources);
      const rows = Object.assign(new importer.input(), { actor: command.actor, files: drafted.files });
      return { drafted, rows, state: await importer.load(rows, sources) };
    },
    decide({ drafted, rows, state }, _command, occasion) {
      const imported = importer.decide(state, rows, { ...occasion, today: drafted.effective ?? occasion.today });
      const events = [...imported.events, ...(drafted.events?.(occasion) ?? [])];
      const heeded = imported.notices?.filter(({ code }) => !drafting.besideThePoint?.includes(code)) ?? [];
      return {
        summary: events.length > 0 ? drafted.summary : (drafted.unchanged ?? imported.summary),
        events,
        notices: [...heeded, ...(drafted.notices ?? [])],
      };
    },
  });
}
