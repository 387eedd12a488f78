import type { Injector } from './faults';
import type { Random } from '@pecan/demo';

export interface Racer<T> {
  readonly injector: Injector;
  work(): Promise<T>;
}

/**
 * Runs two pieces of work at once, one store call at a time. When both wait at a store, the seed picks who goes on, so
 * the race comes out the same on any machine and any store.
 */
export async function race<T>(random: Random, racers: readonly [Racer<T>, Racer<T>]): Promise<[T, T]> {
  const waiting: [(() => void)[], (() => void)[]] = [[], []];
  // From lockstep to long stretches of one racer alone.
  const switchPercent = random.pick([3, 15, 50]);
  let leader = random.between(0, 1);
  let isOver = false;

  const dispatch = () => {
    if (isOver) for (const go of waiting.flatMap((own) => own.splice(0))) go();
    if (waiting.some((own) => own.length === 0)) return;
    if (random.percent(switchPercent)) leader = 1 - leader;
    for (const go of waiting[leader]!.splice(0)) go();
  };
  const results = await Promise.allSettled(
    racers.map(async ({ injector, work }, index) => {
      injector.turn = () =>
        new Promise((go) => {
          waiting[index]!.push(go);
          dispatch();
        });
      try {
        return await injector.during(undefined, work);
      } finally {
        injector.turn = undefined;
        isOver = true;
        dispatch();
      }
    }),
  );
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  }) as [T, T];
}
