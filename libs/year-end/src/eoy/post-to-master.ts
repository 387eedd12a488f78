import { AccrualPosted, EoyBatchChanged } from '@pecan/accruals';
import { accounts, loadDistrict } from '@pecan/district';
import { clearingOf, combined, entriesFor, opposite, pendingJournals } from '@pecan/finance';
import { capitalised, counted, indexBy, warning } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { contractsToDate } from '@pecan/postings';
import { Lookup } from '@pecan/records';
import { contractOf, isSalaried, jobs } from '@pecan/staff';
import { describeAccruals } from '../describe';
import { batchInputs, batchName, interfaceOf, loadBatchAt, newYearOf } from './batches';
import { eoyEntries } from './journal';

export const postToMaster = defineCommand({
  name: 'eoy post',
  description: "Post an interfaced EOY accrual to the employees' school YTD, and carry its liability into the new year",
  input: taking(batchInputs),
  needs: 'post',
  mayNeedApproval: 'posting',
  async load(command, { snapshot }) {
    const loaded = await loadBatchAt(snapshot, command, 'Interfaced');
    const { schoolYear } = loaded.batch;
    return {
      ...loaded,
      clearing: clearingOf(await loadDistrict(snapshot)),
      chart: await Lookup.load(snapshot, accounts),
      held: await Lookup.load(snapshot, jobs, { schoolYear }),
      paid: indexBy(await snapshot.find(contractsToDate, { year: schoolYear }), (row) => row.employee + row.job),
    };
  },
  decide({ batch, accruals, clearing, chart, held, paid }, _command, { commit }) {
    const { schoolYear, frequency, date, journalId } = batch;
    const postings = [...Map.groupBy(accruals, (accrual) => accrual.employee)].map(([employee, own]) =>
      AccrualPosted.of({
        ...{ schoolYear, commit, employee, date, frequency, journalId, cause: 'EOY accrual' },
        periods: { schoolYear },
        lines: own.flatMap(({ lines }) => lines),
      }),
    );
    // The new year's payrolls release the liability from the new year's accounts, so it has to be there.
    const inNewYear = entriesFor(
      accruals.flatMap(({ lines }) => lines),
      clearing,
    );
    const opens = newYearOf(batch);
    const journal = {
      ...{ id: `${opens}/EOY/${frequency}/${commit}`, date: opens, source: 'EOY accrual', owner: 'undo' },
      description: `Liability of the ${batchName(batch)}, carried forward`,
    };
    const books = pendingJournals(
      [{ journal, entries: combined([...inNewYear, ...opposite(eoyEntries(accruals, clearing))]) }],
      chart,
    );
    const ended = accruals.filter(({ employee, job: code, accrualCode }) => {
      const job = held.get(schoolYear, employee, code);
      return (
        accrualCode &&
        (!job || (isSalaried(job) && contractOf(job, paid.get(employee + code)?.totals).remainingPayments <= 0))
      );
    });
    return {
      summary: `${capitalised(batchName(batch))} posted to master for ${counted(postings.length, 'employee')}`,
      events: [
        EoyBatchChanged.of({ before: batch, after: { ...batch, postedIn: commit }, restsOn: interfaceOf(batch) }),
        ...postings,
        ...books.events,
      ],
      notices: [
        ...books.notices,
        ...ended.map(({ employee, job }) =>
          warning('ACCRUAL_STRANDED', `Job ${job} has no payment left to release this. Use accruals zero.`, employee),
        ),
      ],
    };
  },
  describe: (events) => describeAccruals(AccrualPosted.in(events).flatMap(({ lines }) => lines)),
});
