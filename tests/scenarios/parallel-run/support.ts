import { readFileSync } from 'node:fs';
import { type Pecan, registerComparison } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import { csvRows, exampleRuns, TestDistrict } from '../../support/district';

export const EXAMPLE_REGISTER = shippedFile('examples', 'old-register.csv');

/** The example's paychecks as a separate program worked them out, under Pecan's headings. */
export const WORKED = readFileSync(shippedFile('tests', 'data', 'pecan-grove', 'paychecks.csv'), 'utf8');
export const workedOn = (payDate: string) => csvRows(WORKED).filter((row) => row['Pay Date'] === payDate);

export async function paidThrough(last: string) {
  const district = await TestDistrict.example();
  for (const { frequency, payDate, options } of exampleRuns())
    if (payDate <= last) await district.post(frequency, payDate, options);
  return district;
}

type Content = string | Uint8Array;

export function compare(pecan: Pecan, content: Content | Content[], given = {}, asker?: string) {
  const files = [content].flat().map((one, at) => ({ name: `old${at || ''}.csv`, bytes: Buffer.from(one) }));
  return registerComparison.sheet(pecan, files, given, { asker }, asker ?? 'clerk');
}
