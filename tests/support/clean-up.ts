const steps: (() => unknown)[] = [];

/** For a support module. A worker loads it once for all its test files, so its own `afterAll` would serve only the first. */
export function afterEveryFile(step: () => unknown) {
  steps.push(step);
}

/** Last first, so that a server stops before its folder goes. */
export async function cleanUp() {
  for (const step of steps.toReversed()) await step();
}
