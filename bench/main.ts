import { cpus } from 'node:os';
import { textTable } from '@pecan/reporting';
import { fiveYears } from './five-years';
import { massUpdate } from './mass-update';
import type { Result } from './measuring';
import { pdf, statements } from './pdf';
import { posting } from './posting';
import { serving } from './serving';
import { trs } from './trs';
import { yearEnd } from './year-end';

const BENCHMARKS: Readonly<Record<string, () => Promise<Result[]>>> = {
  posting,
  'five-years': fiveYears,
  serving,
  pdf,
  statements,
  'year-end': yearEnd,
  trs,
  'mass-update': massUpdate,
};

const isMissed = ({ measured, limit = Infinity, least = 0 }: Result): boolean =>
  !(least <= measured && measured <= limit);

function verdict({ measured, least }: Result, bound: number | undefined): string {
  if (bound === undefined) return '';
  if (least === undefined) return `${bound}: ${measured <= bound ? 'met' : 'MISSED'}`;
  return `at least ${bound}: ${measured >= bound ? 'met' : 'MISSED'}`;
}

/** `npm run bench`, or `npm run bench -- posting` for one of them. */
async function main(asked: readonly string[]): Promise<void> {
  const results: Result[] = [];
  for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark) throw new Error(`There is no benchmark ${name}. Use ${Object.keys(BENCHMARKS).join(', ')}.`);
    console.error(`Measuring ${name}…`);
    results.push(...(await benchmark()));
  }
  const rows = results.map((result) => [
    result.what,
    `${result.measured.toFixed(result.unit === 'times' ? 2 : 0)} ${result.unit}`,
    verdict(result, result.limit ?? result.least),
    verdict(result, result.target),
    result.from,
  ]);
  console.log(`${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, Node ${process.version}\n`);
  console.log(textTable(['Measure', 'Result', 'Limit', 'Target', 'From'], rows, [false, true]));
  process.exitCode = results.some(isMissed) ? 1 : 0;
}

await main(process.argv.slice(2));
