import { counted, printedSchoolYear, Refusal, warning } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { Lookup } from '@pecan/records';
import { contractOf, isSalaried, jobs } from '@pecan/staff';
import { extractInputs, loadBalances, refuseStrangers, schoolYearAsked } from './balances';
import { correct, describeCorrection, loadBooks, NUMBERING, postingInputs } from './correct';

export const zeroAccruals = defineCommand({
  name: 'accruals zero',
  description: "Zero School YTD Accruals: clear what is left of a school year's accrued pay and benefits",
  input: taking({ ...extractInputs, ...postingInputs }),
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: NUMBERING,
  async load(command, sources) {
    const { snapshot } = sources;
    await refuseStrangers(snapshot, command);
    const schoolYear = await schoolYearAsked(snapshot, command);
    return {
      schoolYear,
      balances: await loadBalances(snapshot, schoolYear, command),
      held: await Lookup.load(snapshot, jobs, { schoolYear, employee: command.employee }),
      books: await loadBooks(sources, command.interface),
    };
  },
  decide({ schoolYear, balances, held, books }, command, { commit, today }) {
    const year = printedSchoolYear(schoolYear);
    if (balances.length === 0)
      throw new Refusal('NOTHING_TO_CORRECT', `Nobody selected has an accrual left in ${year}. Check the School Year.`);
    const posting = { cause: 'Zeroing', schoolYear, commit, date: command.transactionDate ?? today } as const;
    const decision = correct(balances, posting, `Accruals of ${year} zeroed`, books, command);
    const unfinished = balances.flatMap(({ employee, job: code, contract }) => {
      const job = held.get(schoolYear, employee, code);
      const left = job?.accrualCode && isSalaried(job) ? contractOf(job, contract.totals).remainingPayments : 0;
      const message = `Job ${code} has ${counted(left, 'payment')} left, and they would have drawn on this accrual.`;
      return left > 0 ? warning('CONTRACT_STILL_PAYING', message, employee) : [];
    });
    return { ...decision, notices: [...(decision.notices ?? []), ...unfinished] };
  },
  describe: describeCorrection,
});
