import { frequency } from '@pecan/district';
import { defaulted, invalidInput, optional, types, type Values } from '@pecan/kernel';
import type { Entries } from './journal';
import { trsJournal } from './prepare-journals';

export const journalId = types.pattern(/^[^\s,\p{C}]{1,100}$/u, '2025-09-30/TRS');

/** The ways to say which journals a command is for. */
export const journalChoice = {
  all: defaulted('All', types.yesNo, false, "every such journal, TRS's too"),
  journal: optional('Journal', types.listOf(journalId), 'only these, by their Journal ID in the journals report'),
  payDate: optional('Pay Date', types.date, "only this pay date's journals"),
  frequency: optional('Frequency', frequency, 'with a pay date'),
  trsMonth: optional('TRS Month', types.month, "only this month's TRS charges"),
  liabilities: defaulted('Liabilities', types.yesNo, false, 'only the journals of liability checks'),
};

export function chosenAmong(journals: readonly Entries[], asked: Values<typeof journalChoice>): Entries[] {
  const { all, journal: ids, payDate, frequency, trsMonth, liabilities } = asked;
  if ([all, ids, payDate, trsMonth, liabilities].filter(Boolean).length !== 1 || (frequency && !payDate)) {
    const message =
      'Give just one of --all, --journal, --pay-date (with or without --frequency), --trs-month and --liabilities.';
    throw invalidInput([{ place: 'Journals', message }]);
  }
  const missing = (ids ?? []).filter((id) => !journals.some(({ journal }) => journal.id === id));
  if (missing.length > 0) {
    const message = 'No such journal is waiting for this. The journals report gives each ID and its status.';
    throw invalidInput(missing.map((id) => ({ place: `Journal ${id}`, message })));
  }
  return journals.filter(({ journal }) => {
    if (ids) return ids.includes(journal.id);
    if (trsMonth) return journal.id === trsJournal(trsMonth).id;
    if (liabilities) return journal.paysVendors;
    return all || (journal.payDate === payDate && (frequency ?? journal.frequency) === journal.frequency);
  });
}
