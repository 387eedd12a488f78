import { getHeapStatistics } from 'node:v8';
import type { Snapshot } from '@pecan/read-store';
import { payrolls } from '../payroll';
import { listed } from './items';
import { type CheckHead, listChecks, loadChecks } from './pay-history';

const TOO_MANY = Math.ceil(getHeapStatistics().heap_size_limit / 10_000) + 1;
const check = { payDate: '2025-09-25', frequency: 6, adjNbr: 0 } as CheckHead;
const checks = (count: number) => Array<CheckHead>(count).fill(check);
const ledgerOf = (count: number) =>
  ({ find: async (collection: unknown) => (collection === payrolls ? [check] : checks(count)) }) as unknown as Snapshot;
async function* items(count: number) {
  yield* checks(count);
}

it('refuses a listing that memory could not hold, and says how to narrow it', async () => {
  const refusal = { code: 'TOO_MANY_ROWS', message: expect.stringContaining('From and To Pay Date') };
  await expect(listChecks(ledgerOf(TOO_MANY), {}, (one) => one)).rejects.toMatchObject(refusal);
  await expect(listed(items(TOO_MANY))).rejects.toMatchObject(refusal);
});

it('lists fewer, and adds up any number', async () => {
  expect(await listChecks(ledgerOf(12_500), {}, (one) => one)).toHaveLength(12_500);
  expect(await listed(items(12_500))).toHaveLength(12_500);
  expect(await loadChecks(ledgerOf(TOO_MANY), {}, () => 1)).toHaveLength(TOO_MANY);
});
