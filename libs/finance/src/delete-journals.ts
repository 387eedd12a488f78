import { counted, plainMoney, Refusal, required, warning } from '@pecan/kernel';
import { defineCommand, type Details, REASON, taking } from '@pecan/ledger';
import { chosenAmong, journalChoice } from './choose-journals';
import { debitsOf, type Entries, JournalDeleted, JournalRecreated, MANUAL } from './journal';
import { deletedEntries, journalsIn, pendingEntries } from './ledger-entries';

export function describeJournals(journals: readonly Entries[]): Details {
  return {
    journals: journals.map(({ journal, entries }) => ({
      journalId: journal.id,
      description: journal.description,
      debits: plainMoney(debitsOf(entries)),
    })),
  };
}

class DeleteJournals extends taking({
  ...journalChoice,
  reason: required('Reason', REASON, 'why, for the audit trail'),
}) {}

export const deleteJournals = defineCommand({
  name: 'finance delete',
  description: 'Delete pending journals, so that they are not interfaced',
  input: DeleteJournals,
  needs: 'change finance',
  load: async (command, { snapshot }) => chosenAmong(journalsIn(await snapshot.find(pendingEntries)), command),
  decide(chosen) {
    if (chosen.length === 0) return { summary: 'No such journal is pending', events: [] };
    const owned = chosen.flatMap(({ journal: { id, description, owner } }) =>
      owner ? { place: `Journal ${id}`, message: `${description} is one step of a longer process. Use ${owner}.` } : [],
    );
    if (owned.length > 0)
      throw new Refusal('JOURNAL_OWNED', 'Another command deletes this. Nothing was deleted.', owned);
    const remedy =
      'What it records still stands, so the ledger will not agree with it until finance recreate brings it back.';
    return {
      summary: `Deletion of ${counted(chosen.length, 'pending journal')}`,
      events: chosen.map((entries) => JournalDeleted.of(entries)),
      notices: chosen
        .filter(({ journal }) => journal.source !== MANUAL)
        .map(({ journal }) => warning('JOURNAL_DELETED', `${journal.description} will not reach Finance. ${remedy}`)),
    };
  },
  describe: (events) => describeJournals(JournalDeleted.in(events)),
});

class RecreateJournals extends taking(journalChoice) {}

export const recreateJournals = defineCommand({
  name: 'finance recreate',
  description: 'Make deleted journals pending again',
  input: RecreateJournals,
  needs: 'change finance',
  load: async (command, { snapshot }) => chosenAmong(journalsIn(await snapshot.find(deletedEntries)), command),
  decide: (chosen) => ({
    summary:
      chosen.length > 0
        ? `${counted(chosen.length, 'deleted journal')} made pending again`
        : 'No such journal is deleted',
    events: chosen.map((entries) => JournalRecreated.of(entries)),
  }),
  describe: (events) => describeJournals(JournalRecreated.in(events)),
});
