import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { present } from '@pecan/kernel';
import { inScratchFolder, ratio, type Result } from './measuring';
import { Reader, readUntil, type Route, type Sample } from './readers';
import { hireClerks, whileServing } from './served-district';
import { payDatesOf } from './synthetic-district';
import { FIRST_YEAR, SyntheticLedger } from './synthetic-ledger';

const STAFF = 12_500;
const READERS = 50;
const PAYROLLS_BEFORE = 3;
const WARM_UP_MS = 10_000;
const ROUNDS = 5;
const TURN_MS = 2000;
/** The calendar year in which the school year begins, and so of all the payrolls here. */
const YEAR = FIRST_YEAR - 1;

const HEALTH: Route = { name: 'Health', path: () => '/health', proof: () => '"status":"ok"' };
const READS: readonly Route[] = [
  {
    ...{ name: 'Employee page', credential: 'cookie' },
    path: (employee) => `/employees/${employee}`,
    proof: (employee) => `href="/paychecks/${YEAR}-09-25/6/${employee}/0"`,
  },
  {
    ...{ name: 'YTD projection', credential: 'authorization' },
    path: (employee) => `/api/projections/calendar-ytd?year=${YEAR}&employee=${employee}`,
    proof: (employee) => `"employee":"${employee}"`,
  },
  {
    ...{ name: 'YTD report', credential: 'authorization' },
    path: (employee) => `/api/reports/HRS3000?year=${YEAR}&employee=${employee}`,
    proof: (employee) => `"Emp Nbr":"${employee}"`,
  },
];
const ROUTES = [HEALTH, ...READS];

function p95(samples: readonly Sample[], route: Route): number {
  const times = Float64Array.from(
    samples.filter((sample) => sample.route === route),
    ({ ms }) => ms,
  ).sort();
  return times[Math.ceil(times.length * 0.95) - 1] ?? NaN;
}

/** Returns how long it took. */
async function postPayroll(clerk: Reader, payDate: string): Promise<number> {
  const start = performance.now();
  const { commit } = await clerk.call<{ commit?: number }>('/api/payroll/run', { frequency: 6, payDate, post: true });
  if (!commit) throw new Error(`The payroll of ${payDate} was not posted.`);
  return performance.now() - start;
}

async function measure(clerk: Reader, readers: readonly Reader[], payDate: string): Promise<Result[]> {
  const load = (routes: readonly Route[], end: Promise<unknown>): Promise<Sample[]> =>
    readUntil(end, readers, routes, STAFF);
  await load(ROUTES, sleep(WARM_UP_MS));
  // In turns, so that a busy spell on the machine falls on every route.
  let [alone, mixed]: [Sample[], Sample[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const route of ROUTES) alone = alone.concat(await load([route], sleep(TURN_MS)));
    mixed = mixed.concat(await load(ROUTES, sleep(TURN_MS)));
  }
  const posting = postPayroll(clerk, payDate);
  const during = await load(ROUTES, posting);

  const { total } = await clerk.call<{ total: number }>(`/api/projections/paychecks?payDate=${payDate}&limit=1`);
  if (total !== STAFF) throw new Error(`The payroll of ${payDate} did not pay everyone.`);
  const overHealth = (how: string, samples: readonly Sample[]): Result[] =>
    READS.map((route) => ratio(`${route.name} over health, ${how}`, [p95(samples, route), p95(samples, HEALTH)], 10));
  const slowest = during.reduce((most, { ms }) => Math.max(most, ms), 0);
  return [
    ...overHealth('mixed', mixed),
    ...overHealth('each alone', alone),
    ...READS.map((route) => ratio(`${route.name} during a posting`, [p95(during, route), p95(mixed, route)], 3)),
    { what: 'Slowest request during it', measured: slowest, unit: 'ms', from: `${during.length} requests` },
    { what: 'That posting', measured: await posting, unit: 'ms', from: `${STAFF} paychecks` },
  ];
}

/** The 95th percentiles of the real server's answers to 50 readers, and then while a 51st posts a payroll. */
export function serving(): Promise<Result[]> {
  return inScratchFolder(async (folder) => {
    const ledger = new SyntheticLedger(join(folder, 'served'), STAFF);
    const payDates = payDatesOf(FIRST_YEAR);
    for (const payDate of payDates.slice(0, PAYROLLS_BEFORE)) {
      await ledger.prepare(payDate);
      await ledger.post(payDate);
    }
    const next = present(payDates[PAYROLLS_BEFORE], 'the next pay date');
    await ledger.prepare(next);
    const clerks = await hireClerks(ledger, READERS + 1);
    return whileServing(ledger, async (port) => {
      const everyone = clerks.map((credentials) => new Reader(port, credentials));
      globalThis.gc?.();
      try {
        return await measure(present(everyone[0], 'a clerk'), everyone.slice(1), next);
      } finally {
        for (const reader of everyone) reader.close();
      }
    });
  });
}
