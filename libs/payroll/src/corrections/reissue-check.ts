import { defaulted, negate, optional, present, printedMoney, Refusal, types, warning } from '@pecan/kernel';
import { type Decision, defineCommand, Input } from '@pecan/ledger';
import { negated } from '@pecan/postings';
import { bankAccounts } from '@pecan/staff';
import { fileHolding } from '../bank/bank-file';
import type { Setting, StaffFile } from '../calculation/inputs';
import { describePaychecks } from '../describe-paychecks';
import { CheckReissued, lastOfTheirLine, netOf, nextAdjNbr, type Paycheck } from '../paycheck';
import { Cashier, type NumberRange, numberRanges, type PaymentOptions } from '../payments';
import { type PaymentMethod, payrollName } from '../payroll';
import { checkNbrField, paymentMethodType, referenceNbrField } from '../payroll-input';
import { loadPayDate, loadSetting } from '../run/load-setting';
import { loadStaffFiles } from '../run/load-staff';
import { payStaff } from '../run/pay-staff';
import { aftermath, type Correction, CorrectionCommand, loadCorrection } from './correction';
import { loadSinceVoid, refuseIfOutdated } from './since-void';

export class ReissueCheck extends CorrectionCommand {
  @Input(defaulted('Recalculate', types.yesNo, false, "work it out again from today's records"))
  readonly recalculate!: boolean;

  @Input(optional('Payment Method', paymentMethodType, "blank is the payroll's"))
  readonly paymentMethod?: PaymentMethod;

  @Input(checkNbrField)
  readonly checkNbr?: number;

  @Input(referenceNbrField)
  readonly referenceNbr?: number;
}

interface Reissue extends Correction {
  readonly numbersUsed: readonly NumberRange[];
  readonly payment: PaymentOptions;
  readonly commit: number;
  readonly description: string;
  readonly place: Pick<Paycheck, 'adjNbr' | 'action' | 'follows'>;
}

type Reissued = Required<Pick<Decision, 'events' | 'notices'>> & { readonly paychecks: readonly Paycheck[] };

export const reissueCheck = defineCommand({
  name: 'payroll reissue',
  description: 'Pay a void paycheck again under a new number: the same lines, or recalculated',
  input: ReissueCheck,
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: [numberRanges],

  async load(command, { snapshot }) {
    const correction = await loadCorrection(command, 'void', snapshot);
    const common = { correction, numbersUsed: await snapshot.find(numberRanges) };
    if (!command.recalculate) {
      const bank = await snapshot.get(bankAccounts, command.employee);
      return { ...common, bank, sinceVoid: await loadSinceVoid(correction, snapshot) };
    }
    const setting = await loadSetting(snapshot, await loadPayDate(snapshot, command), correction.payroll);
    const paid = new Set(lastOfTheirLine(correction.history, 'standing').flatMap((check) => check.transmittals));
    const now = { records: snapshot, totals: snapshot };
    return { ...common, setting, files: await loadStaffFiles(now, setting, [command.employee], (id) => !paid.has(id)) };
  },

  decide(state, { employee, paymentMethod, checkNbr, referenceNbr }, { commit }) {
    const { subject: voided, history, payroll, bankFiles } = state.correction;
    const reissue: Reissue = {
      ...state.correction,
      numbersUsed: state.numbersUsed,
      payment: { paymentMethod: paymentMethod ?? payroll.paymentMethod, checkNbr, referenceNbr },
      commit,
      description: `Reissue for employee ${employee} in the ${payrollName(voided, voided.run)}`,
      place: { adjNbr: nextAdjNbr(history, true), action: 'Reissue', follows: voided.adjNbr },
    };
    let reissued: Reissued;
    if ('files' in state) reissued = recalculated(reissue, state.setting, state.files);
    else {
      const cautions = refuseIfOutdated(state.correction, state.sinceVoid);
      const again = sameLines(reissue, state.bank);
      reissued = { ...again, notices: [...cautions, ...again.notices] };
    }
    const original = present(
      history.find((check) => check.adjNbr === voided.follows),
      'the check that was voided',
    );
    const sent = fileHolding(
      original,
      bankFiles.filter((file) => file.commit < voided.postedIn),
    );
    const twice = `The void deposit went out in the bank file of commit ${sent?.commit ?? 0}. Unless it came back, this pays twice.`;
    return {
      summary: `${reissue.description}: net ${printedMoney(netOf(present(reissued.paychecks[0], 'the reissue')))}`,
      events: reissued.events,
      notices: [...reissued.notices, ...(sent ? [warning('DEPOSIT_ALREADY_SENT', twice, employee)] : [])],
    };
  },

  describe: describePaychecks,
});

function sameLines(reissue: Reissue, bank: StaffFile['bank']): Reissued {
  const { subject: voided, commit } = reissue;
  const cashier = new Cashier(reissue.numbersUsed, reissue.payment);
  const payment = cashier.pay(negate(netOf(voided)), bank);
  const check: Paycheck = { ...voided, ...reissue.place, postedIn: commit, lines: negated(voided.lines), ...payment };
  const { events, notices } = aftermath(check, reissue, reissue.description);
  return { events: [CheckReissued.of(check), ...cashier.close(commit), ...events], notices, paychecks: [check] };
}

function recalculated(reissue: Reissue, setting: Setting, files: readonly StaffFile[]): Reissued {
  const paid = payStaff({
    ...reissue,
    printing: reissue.payroll.printing,
    setting,
    files,
    notices: [],
    placeInHistory: () => reissue.place,
  });
  if (paid.paychecks.length > 0) return paid;
  const cause = `By today's records, employee ${reissue.subject.employee} has nothing to be paid on this date.`;
  throw new Refusal('NOBODY_PAID', `${cause} Check their Pay Status, frequency, jobs and transmittals.`);
}
