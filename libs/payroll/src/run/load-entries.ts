import { dutiesToDate } from '@pecan/postings';
import { extraDuties } from '@pecan/staff';
import type { Setting, StaffFile } from '../calculation/inputs';
import * as tables from '../transmittals';
import { NONE, type StaffLoader } from './staff-loader';

export type Entries = Pick<StaffFile, 'hours' | 'extraDuty' | 'stipends' | 'nonTrs' | 'extraDeductions' | 'refunds'>;

/** What is to be paid beside contracts and leave. An issued check has only what was typed for it. */
export async function loadEntries(loader: StaffLoader, setting: Setting): Promise<(employee: string) => Entries> {
  const { payDate } = setting.payDate;
  const { schoolYear } = setting.periods;
  const regular = setting.run === 'regular' ? loader.named : NONE;
  const isDeducted = ({ code }: tables.OneTimeDeduction): boolean => !setting.skipped?.includes(code);
  const hoursOf = await loader.load(tables.hoursTransmittals, { payDate }, regular);
  const extraDutyOf = await loader.load(tables.extraDutyTransmittals, { payDate });
  const nonTrsOf = await loader.load(tables.nonTrsTransmittals, { payDate });
  const extrasOf = await loader.load(tables.deductionTransmittals, { payDate }, regular, isDeducted);
  const refundsOf = await loader.load(tables.deductionRefunds, { payDate }, loader.named, isDeducted);
  const years = [schoolYear - 1, schoolYear, schoolYear + 1];
  const stipendsOf = await loader.load(extraDuties, { schoolYear: years }, regular);
  const paidOf = await loader.load(dutiesToDate, { year: years }, regular);
  return (employee) => ({
    hours: hoursOf(employee),
    extraDuty: extraDutyOf(employee),
    nonTrs: nonTrsOf(employee),
    extraDeductions: extrasOf(employee),
    refunds: refundsOf(employee),
    stipends: stipendsOf(employee).map((stipend) => ({
      stipend,
      toDate: paidOf(employee).find(({ year, code }) => year === stipend.schoolYear && code === stipend.code)?.totals,
    })),
    ...setting.typed,
  });
}
