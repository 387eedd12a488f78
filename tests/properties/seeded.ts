import * as fc from 'fast-check';

const seed = Number(process.env.PECAN_SEED ?? 20250925);

/** Checks a property on the same cases each time. PECAN_SEED picks others, and PECAN_RUNS how many. */
export async function holds<T>(cases: fc.Arbitrary<T>, runs: number, check: (given: T) => Promise<void>) {
  const numRuns = Number(process.env.PECAN_RUNS ?? runs);
  // Each case builds a ledger, so shrinking one would take minutes.
  await fc.assert(fc.property(cases, check), { seed, numRuns, endOnFailure: true });
}
