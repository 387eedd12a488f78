import { accounts, loadDistrict } from '@pecan/district';
import type { AccountCode, IsoDate } from '@pecan/kernel';
import { firstDayOfFiscalYear, summerAccount } from '@pecan/next-year';
import { payrolls } from '@pecan/payroll';
import { withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { type Distribution, distributions, extraDuties, type ExtraDuty, isPaidFrom, type Job } from '@pecan/staff';
import type { Schedule } from './schedule';

/** The accounts of a school year's pay before its fiscal year begins, which are mostly the old fiscal year's. */
export interface Summer {
  includes(payDate: IsoDate): boolean;
  distribution(own: Distribution): Distribution;
  /** It goes with the primary job. */
  duty(own: ExtraDuty, primary?: Job): ExtraDuty;
}

export const NO_SUMMER: Summer = { includes: () => false, distribution: (own) => own, duty: (own) => own };

/** What the summer's payrolls read, or will read. For staff who are still in the plan, that is what their move gives. */
export async function loadSummer(
  snapshot: Snapshot,
  { settings }: Schedule,
  where: { readonly schoolYear: number; readonly employee?: readonly string[] },
): Promise<Summer> {
  const district = await loadDistrict(snapshot);
  const turn = firstDayOfFiscalYear(where.schoolYear, district);
  const last = settings.findLast(({ payDate }) => payDate.payDate < turn)?.payDate;
  if (!last) return NO_SUMMER;
  const [posted] = await snapshot.find(payrolls, { payDate: last.payDate, frequency: last.frequency, run: 'regular' });
  const then = posted ? snapshot.asOf(posted.commit) : snapshot;
  const [shares, duties] = [await Lookup.load(then, distributions, where), await Lookup.load(then, extraDuties, where)];
  const chart = await Lookup.load(withPlan(snapshot), accounts);
  const isAhead = !posted && district.schoolYear < where.schoolYear;
  const isOpen = (account: AccountCode): boolean => chart.get(account)?.active === true;
  const onceMoved = (account: AccountCode): AccountCode => (isAhead ? summerAccount(account, isOpen) : account);
  return {
    includes: (payDate) => payDate < turn,
    distribution: (own) =>
      shares.get(...distributions.keyOf(own)) ?? {
        ...own,
        rows: own.rows.map((row) => ({ ...row, account: onceMoved(row.account) })),
      },
    duty(own, primary) {
      const held = duties.get(...extraDuties.keyOf(own));
      if (held) return { ...own, account: held.account };
      return own.account && primary && isPaidFrom(primary, last) ? { ...own, account: onceMoved(own.account) } : own;
    },
  };
}
