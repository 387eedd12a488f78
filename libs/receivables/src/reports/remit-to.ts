import { loadDistrict, payeeAddress } from '@pecan/district';
import type { Snapshot } from '@pecan/read-store';

/** Where customers send their checks. */
export async function loadRemitTo(snapshot: Snapshot): Promise<string[]> {
  const district = await loadDistrict(snapshot);
  return [district.name, ...payeeAddress(district)];
}
