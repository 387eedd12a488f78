import type { ImportRule } from '@pecan/importing';
import { distinct, printedMoney, sumOf } from '@pecan/kernel';
import { type ExtraDutyTransmittal, extraDutyTransmittals, type RetroCharge, retroPayments } from '@pecan/payroll';
import { keyText } from '@pecan/read-store';
import { takingBack } from './events';

function holdsAll({ rows }: ExtraDutyTransmittal, charges: readonly RetroCharge[]): boolean {
  const left = [...rows];
  return charges.every(({ account, amount }) => {
    const at = left.findIndex((row) => row.account === account && row.amount === amount);
    return at >= 0 && left.splice(at, 1).length > 0;
  });
}

/** Retro pay counts as given for just as long as its rows are on their transmittal. */
export const followTransmittals: ImportRule = async (review) => {
  const changes = review.changesTo(extraDutyTransmittals).filter(({ before }) => before);
  if (changes.length === 0) return;
  const payDate = distinct(changes.map(({ record }) => record.payDate));
  const given = Map.groupBy(await review.snapshot.find(retroPayments, { payDate }), (payment) =>
    keyText([payment.payDate, payment.employee, payment.code]),
  );
  for (const change of changes) {
    const payments = given.get(keyText(extraDutyTransmittals.keyOf(change.record)));
    if (!payments) continue;
    const charges = payments.flatMap((payment) => payment.charges);
    const amount = printedMoney(sumOf(charges, (charge) => charge.amount));
    if (!change.after) {
      review.events.push(...payments.flatMap(takingBack));
      const cause = `This takes back ${amount} of retro pay, which is owed again.`;
      const remedy = "Run retro pay to give it anew, or a salary's part is paid with the contract's last payment.";
      review.warn(change, 'RETRO_TAKEN_BACK', `${cause} ${remedy}`);
    } else if (!holdsAll(change.after, charges)) {
      const remedy = 'Keep those rows beside yours, use another Extra Duty Code, or remove the transmittal first.';
      review.refuse(change, 'amount', `This would replace rows that hold ${amount} of retro pay. ${remedy}`);
    }
  }
};
