import { commitStory } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { OCT, retroOffice, SEP } from './office';

type Office = Awaited<ReturnType<typeof retroOffice>>;

async function storyOf({ ledger }: Office, commit?: number) {
  const { moved, changes } = await ledger.pecan.ask(new Ask(commitStory, { commit }));
  return { moved, totals: changes.items.filter(({ subject }) => subject.startsWith('Totals')) };
}

test('the commit of retro pay moves no gross, and tells what it counts against the contract', async () => {
  const office = await retroOffice();
  await office.gross(SEP, OCT);
  await office.raise();
  // Two payments of 4,000.00, each made up to 4,200.00.
  const label = expect.stringMatching(/^Counted as paid on job \w+ of 2025-26$/);
  expect(await storyOf(office, (await office.retro()).commit)).toMatchObject({
    moved: [],
    totals: [{ changes: [{ label, before: '8,000.00', after: '8,400.00' }] }],
  });
});
