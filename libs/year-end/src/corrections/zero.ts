import { VOUCHER_NUMBERING } from '@pecan/finance';
import { counted, printedSchoolYear, Refusal, warning } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { refuseStrangers } from './balances';
import { correct, describeCorrection, loadBooks, postingInputs } from './correct';
import { leftoverInputs, loadLeftovers, passedOverNote } from './leftovers';

export const zeroAccruals = defineCommand({
  name: 'accruals zero',
  description: "Zero School YTD Accruals: clear what is left of a school year's accrued pay and benefits",
  input: taking({ ...leftoverInputs, ...postingInputs }),
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: VOUCHER_NUMBERING,
  async load(command, sources) {
    await refuseStrangers(sources.snapshot, command);
    return { ...(await loadLeftovers(sources.snapshot, command)), books: await loadBooks(sources, command.interface) };
  },
  decide({ schoolYear, leftovers, passedOver, books }, command, { commit, today }) {
    const year = printedSchoolYear(schoolYear);
    const leftOut = passedOver > 0 ? [`${passedOverNote(passedOver)}.`] : [];
    if (leftovers.length === 0) {
      const remedy = `Check the School Year${passedOver > 0 ? ', or name the employees' : ''}.`;
      throw new Refusal('NOTHING_TO_CORRECT', [`No accrual of ${year} is left to zero.`, ...leftOut, remedy].join(' '));
    }
    const posting = { cause: 'Zeroing', schoolYear, commit, date: command.transactionDate ?? today } as const;
    const decision = correct(leftovers, posting, `Accruals of ${year} zeroed`, books, command);
    const unfinished = leftovers.flatMap(({ employee, job, paymentsLeft = 0, drawsOnIt }) => {
      const message = `Job ${job} has ${counted(paymentsLeft, 'payment')} left, and they would have drawn on this accrual.`;
      return drawsOnIt ? warning('CONTRACT_STILL_PAYING', message, employee) : [];
    });
    const spared = leftOut.map((note) => warning('CONTRACTS_LEFT_OUT', note));
    return { ...decision, notices: [...(decision.notices ?? []), ...spared, ...unfinished] };
  },
  describe: describeCorrection,
});
