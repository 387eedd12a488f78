import { execFileSync } from 'node:child_process';
import { shippedFile } from '@pecan/kernel';
import { inTurns, medianOf, ratio, type Result, timed } from './measuring';

const EMPLOYEE = '000017';

/** From starting the process to its end, as someone at a prompt waits for it. */
export async function smallQuery(dataFolder: string, year: number): Promise<Result> {
  const node = (...args: string[]): string => execFileSync(process.execPath, args, { encoding: 'utf8' });
  const report = ['report', 'HRS3000', '--year', String(year), '--employee', EMPLOYEE, '--format', 'csv'];
  const ask = (): void => {
    if (!node(shippedFile('dist', 'pecan.js'), '--data', dataFolder, ...report).includes(EMPLOYEE))
      throw new Error(`The report lacks employee ${EMPLOYEE}.`);
  };
  const [queries, bare] = await inTurns(
    15,
    () => timed(ask),
    () => timed(() => node('-e', '0')),
  );
  const times = [medianOf(queries, Number), medianOf(bare, Number)] as const;
  return ratio("One employee's YTD on the command line, over node -e 0", times, undefined, 15);
}
