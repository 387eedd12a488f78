import { deleteJournals } from './delete-journals';

it('a journal that another process owns is refused, with the command that deletes it', () => {
  const journal = { id: '2026-08-31/X', date: '2026-08-31', description: 'Accrual', owner: 'accruals delete' };
  const occasion = { commit: 1, time: '2026-08-31T12:00:00Z', today: '2026-08-31' };
  expect(() => deleteJournals.decide([{ journal, entries: [] }], new deleteJournals.input(), occasion)).toThrow(
    expect.objectContaining({
      code: 'JOURNAL_OWNED',
      problems: [{ place: 'Journal 2026-08-31/X', message: expect.stringContaining('Use accruals delete.') }],
    }),
  );
});
