import { districtOptions, loadDistrict, payDates } from '@pecan/district';
import { unpostedAmong } from '@pecan/filings';
import { asImport, type Importer, Rows } from '@pecan/importing';
import { counted, defaulted, distinct, printedSchoolYear, Refusal, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { payrollName, payrolls } from '@pecan/payroll';
import { plannedOf } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { distributions, extraDuties, jobs } from '@pecan/staff';
import { digitOf, firstDayOfFiscalYear } from '../fiscal-year';
import { loadStillPlanned, startedYear } from '../planned-group';
import { outOfPlan } from '../out-of-plan';
import { inNewFiscalYear } from '../summer-accounts';

class BeginYear extends taking({
  skipUnposted: defaulted(
    'Skip Unposted',
    types.yesNo,
    false,
    "the old fiscal year's unposted payrolls will not be run",
  ),
}) {}

/** They would be journalled to the new year's clearing fund. Those before a frequency's last posting were passed over. */
async function refuseUnposted(snapshot: Snapshot, firstDay: string): Promise<void> {
  const posted = await snapshot.find(payrolls);
  const isAhead = ({ frequency, payDate }: { frequency: number; payDate: string }): boolean =>
    payDate < firstDay && !posted.some((run) => run.frequency === frequency && run.payDate > payDate);
  const [next, ...more] = await unpostedAmong(
    snapshot,
    (await snapshot.find(payDates, { run: 'Regular' })).filter(isAhead),
  );
  if (next)
    throw new Refusal(
      'PAYROLL_NOT_POSTED',
      `The old fiscal year has ${counted(more.length + 1, 'payroll')} to post, from ${payrollName(next)}. Post them first, or choose Skip Unposted.`,
    );
}

export const beginCommand = (importer: Importer): CommandDefinition<BeginYear> =>
  asImport(importer, {
    name: 'next-year begin',
    description:
      "Put the district's options, and those who were paid in the summer, into the new school and fiscal year",
    input: BeginYear,
    needs: 'change tables',
    async draft({ skipUnposted }, { snapshot, pass }) {
      await pass.require('change staff', [{}]);
      const [year, district] = [await startedYear(snapshot), await loadDistrict(snapshot)];
      if (!skipUnposted) await refuseUnposted(snapshot, firstDayOfFiscalYear(year, district));
      const staying = await loadStillPlanned(snapshot, year);
      const moved = new Set((await snapshot.find(jobs, { schoolYear: year })).map(({ employee }) => employee));
      const isDue = ({ employee }: { employee: string }): boolean => moved.has(employee) && !staying.has(employee);
      const shares = (await snapshot.find(plannedOf(distributions), { schoolYear: year })).filter(isDue);
      const duties = (await snapshot.find(plannedOf(extraDuties), { schoolYear: year })).filter(isDue);
      const next = await inNewFiscalYear(snapshot, year, shares, duties);
      const clearingFund = `${district.clearingFund.slice(0, 3)}/${digitOf(year)}`;
      const options = { schoolYear: year, clearingFund, ...(district.peimsYear && { peimsYear: year }) };
      const name = printedSchoolYear(year);
      const turned = distinct([...shares, ...duties].map(({ employee }) => employee)).length;
      return {
        files: [
          new Rows()
            .change(districtOptions, options)
            .putAll(distributions, next.shares)
            .putAll(extraDuties, next.duties),
        ],
        events: () => [...outOfPlan(distributions, shares), ...outOfPlan(extraDuties, duties)],
        summary: `${name} begins: clearing fund ${clearingFund}, and new accounts for ${counted(turned, 'employee')}`,
        unchanged: `The district is in ${name} already`,
        notices:
          staying.size > 0
            ? [
                warning(
                  'STAFF_STILL_PLANNED',
                  `${counted(staying.size, 'employee is', 'employees are')} still in the plan, and will not be paid for ${name} until moved.`,
                ),
              ]
            : [],
      };
    },
  });
