import { printedMoney, warning } from '@pecan/kernel';
import { defineCommand } from '@pecan/ledger';
import { negated } from '@pecan/postings';
import { fileHolding } from '../bank/bank-file';
import { describePaychecks } from '../describe-paychecks';
import { checkLeaveOfVoid, loadLeaveAtStake, outlivesVoid } from '../leave/corrections';
import { CheckVoided, netOf, nextAdjNbr, type Paycheck } from '../paycheck';
import { payrollName } from '../payroll';
import { aftermath, CorrectionCommand, loadCorrection } from './correction';

export class VoidCheck extends CorrectionCommand {}

export const voidCheck = defineCommand({
  name: 'payroll void',
  description: "Void one paycheck: its own lines, negated, whatever today's rates are",
  input: VoidCheck,
  needs: 'post',
  mayNeedApproval: 'posting',
  async load(command, { snapshot }) {
    const correction = await loadCorrection(command, 'standing', snapshot);
    return { correction, leave: await loadLeaveAtStake(correction.subject, snapshot) };
  },
  decide({ correction, leave }, _command, { commit }) {
    const { subject: check, history, bankFiles } = correction;
    const voided: Paycheck = {
      ...check,
      adjNbr: nextAdjNbr(history, true),
      action: 'Void',
      follows: check.adjNbr,
      postedIn: commit,
      lines: negated(check.lines.filter((line) => !outlivesVoid(line))),
      deposits: undefined,
    };
    const description = `Void for employee ${check.employee} in the ${payrollName(check, check.run)}`;
    const { events, notices } = aftermath(voided, correction, description);
    notices.push(...checkLeaveOfVoid(voided, leave));
    const sent = fileHolding(check, bankFiles);
    if (sent) {
      const remedy =
        'If it was sent, ask the bank for the money back. If not, undo that commit and write the file again.';
      const message = `This deposit is in the bank file of commit ${sent.commit}. ${remedy}`;
      notices.push(warning('DEPOSIT_ALREADY_SENT', message, check.employee));
    }
    return {
      summary: `${description}: net ${printedMoney(netOf(voided))}`,
      events: [CheckVoided.of(voided), ...events],
      notices,
    };
  },
  describe: describePaychecks,
});
