import type { Collection, Snapshot } from '@pecan/read-store';

/** The commits that changed any record, paycheck or total of an employee, oldest first. */
export async function commitsTouching(
  employee: string,
  snapshot: Snapshot,
  collections: readonly Collection[],
): Promise<number[]> {
  const commits = new Set<number>();
  for (const collection of collections.filter(({ key }) => key.includes('employee')))
    for (const { since } of await snapshot.history(collection, { employee })) commits.add(since);
  return [...commits].sort((a, b) => a - b);
}
