import type { TestDistrict } from '../../support/district';
import { mesquite, SEPTEMBER } from '../../support/mesquite';

export const MONTHLY = { frequency: 6, payDate: SEPTEMBER };

/** Sets the clock to nine in the morning of that day, on this machine's calendar. */
export function on(date: string, district: TestDistrict) {
  district.now = new Date(`${date}T09:00:00`);
  return district;
}

/** Mesquite with September posted, in commit 2. */
export async function posted(given = {}, more = {}) {
  const district = await mesquite(more);
  await district.post(6, SEPTEMBER, given);
  return district;
}

/** How each paycheck of a pay date was paid, by employee number: `Check 1`. */
export async function payments(district: TestDistrict, payDate: string = SEPTEMBER) {
  const rows = await district.report('paychecks', { payDate, sort: 'E' });
  return rows
    .filter((row) => row.Type !== 'Void')
    .map((row) => `${row['Paid By']} ${row['Ck Nbr']!.replace(/^(R?)0+/, '$1')}`);
}
