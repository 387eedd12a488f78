import { AccrualCalendars, accrualCalendars } from '@pecan/accruals';
import { type Frequency, funds, jobCodes, loadDistrict, payDates } from '@pecan/district';
import { type IsoDate, yearOf } from '@pecan/kernel';
import { loadRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { distributions } from '@pecan/staff';
import type { Basis } from './accrue-all';
import { eoyTable, exemptFunds } from './tables';

export async function loadBasis(
  snapshot: Snapshot,
  frequency: Frequency,
  date: IsoDate,
  employee?: readonly string[],
): Promise<Basis> {
  const schoolYear = yearOf(date) + 1;
  const tables = {
    funds: await Lookup.load(snapshot, funds),
    jobCodes: await Lookup.load(snapshot, jobCodes),
    estimates: await Lookup.load(snapshot, eoyTable, { schoolYear, frequency }),
    exempt: await Lookup.load(snapshot, exemptFunds, { schoolYear, frequency }),
  };
  // The benefits will be paid in the new TRS year, at its rates.
  const rates = await loadRates(snapshot, yearOf(date), schoolYear);
  return {
    setting: { district: await loadDistrict(snapshot), tables, rates },
    shares: await Lookup.load(snapshot, distributions, { schoolYear, employee }),
    calendars: new AccrualCalendars(
      await snapshot.find(accrualCalendars, { frequency }),
      await snapshot.find(payDates, { frequency }),
    ),
  };
}
