import { distinct, type IsoMonth, printedDate, printedMoney, printedMonth } from '@pecan/kernel';
import type { Step } from '@pecan/reporting';
import { DEPOSIT_FILES, type FileDues, owedOf } from './dues';

export function depositStep(files: readonly FileDues[]): Step {
  const unpaid = files.filter((one) => !one.payment && owedOf(one) > 0);
  const paid = files.flatMap(({ payment }) =>
    payment ? `JV ${payment.jvNbr} paid ${printedMoney(payment.cents)} on ${printedDate(payment.date)}.` : [],
  );
  const owed = unpaid.map((one) => `${one.extract.file} calls for ${printedMoney(owedOf(one))}.`);
  const isAllSent = files.length === DEPOSIT_FILES.length;
  const notes = [
    ...distinct(paid),
    ...owed,
    ...(unpaid.length > 0 ? ['Send it by TEXNET, and record it here, unless a manual journal has it.'] : []),
  ];
  return {
    title: 'Deposit',
    state: unpaid.length > 0 ? 'Next' : isAllSent ? 'Done' : 'Later',
    note: notes.join(' ') || (isAllSent ? 'Nothing is owed.' : 'Due with the RP and ER files.'),
    commands: unpaid.length > 0 ? ['trs deposit'] : [],
    reports: ['trs-deposit', 'HRS4000', 'HRS4050', 'HRS4100', 'HRS9865', 'trs-peec', 'trs-surcharges', 'trs-proof'],
  };
}

/** Once a month's files are in, the steps turn to the next month, where a deposit still owed must not be lost from sight. */
export function earlierDepositStep(files: readonly FileDues[], trsMonth: IsoMonth): Step[] {
  const step = depositStep(files);
  const title = `Deposit for ${printedMonth(trsMonth)}`;
  return step.state === 'Next' ? [{ ...step, title, reports: ['trs-deposit'], given: { trsMonth } }] : [];
}
