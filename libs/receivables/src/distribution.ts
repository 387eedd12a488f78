import {
  type Cents,
  distinct,
  indexBy,
  type Notice,
  printedAccount,
  printedMoney,
  type Problem,
  Refusal,
  sumOf,
  warning,
} from '@pecan/kernel';
import type { Due } from './open-invoices';
import type { Share } from './typed-lines';

export interface Distribution {
  /** The dues that get something, in their order. */
  readonly paid: readonly (Due & { readonly cents: Cents })[];
  /** What is left of the payment. It goes with the last of them. */
  readonly over: Cents;
  readonly notices: readonly Notice[];
}

export const duePlace = ({ invoice, account }: Omit<Share, 'cents'>): string =>
  `Invoice ${invoice}, ${printedAccount(account)}`;

/** Each due in turn is paid in full, until the payment is used up. */
function inOrder(dues: readonly Due[], amount: Cents): Cents[] {
  let left = amount;
  return dues.map(({ balance }) => {
    const cents = Math.min(left, balance);
    left -= cents;
    return cents;
  });
}

function* problemsOf(dues: readonly Due[], amount: Cents, shares: readonly Share[]): Iterable<Problem> {
  const open = indexBy(dues, duePlace);
  const seen = new Set<string>();
  for (const share of shares) {
    const place = duePlace(share);
    const balance = open.get(place)?.balance;
    if (seen.has(place)) yield { place, message: 'It is given twice. Give it once.' };
    else if (balance === undefined)
      yield { place, message: 'The selected invoices have no balance there, and an account cannot be added to one.' };
    else if (share.cents > balance)
      yield {
        place,
        message: `${printedMoney(share.cents)} is more than its balance of ${printedMoney(balance)}. Lower it.`,
      };
    seen.add(place);
  }
  const total = sumOf(shares, ({ cents }) => cents);
  if (total === 0) yield { place: 'Total', message: 'Nothing is applied. Give at least one account an amount.' };
  if (total > amount) {
    const message = `${printedMoney(total)} is applied, which is more than the payment of ${printedMoney(amount)}. Apply less.`;
    yield { place: 'Total', message };
  }
}

function byHand(dues: readonly Due[], amount: Cents, shares: readonly Share[]): Cents[] {
  const problems = [...problemsOf(dues, amount, shares)];
  if (problems.length > 0)
    throw new Refusal('DISTRIBUTION_REFUSED', 'The payment cannot be applied like this.', problems);
  const given = indexBy(shares, duePlace);
  return dues.map((due) => given.get(duePlace(due))?.cents ?? 0);
}

/** Spreads a payment over the dues in their order, or as the shares say. */
export function distribute(dues: readonly Due[], amount: Cents, shares?: readonly Share[]): Distribution {
  const amounts = shares ? byHand(dues, amount, shares) : inOrder(dues, amount);
  const paid = dues.map((due, at) => ({ ...due, cents: amounts[at] ?? 0 })).filter(({ cents }) => cents > 0);
  const last = paid.at(-1);
  if (!last)
    throw new Refusal(
      'NOTHING_DUE',
      'Each selected invoice is paid, void or dated after the payment. Check the Payment Date, or select others.',
    );

  const applied = sumOf(paid, ({ cents }) => cents);
  const [over, due] = [amount - applied, sumOf(dues, ({ balance }) => balance)];
  const stays = `${printedMoney(due - applied)} stays due.`;
  const payers = distinct(paid.map(({ customer, name }) => `${customer} ${name}`));
  const notices = [
    amount < due && warning('SHORT_PAYMENT', `The payment amount is not sufficient to pay all invoices: ${stays}`),
    over > 0 && warning('OVERPAYMENT', `There is an overpayment of ${printedMoney(over)}. ${duePlace(last)} shows it.`),
    over > 0 &&
      applied < due &&
      warning(
        'NOT_ALL_APPLIED',
        `What is not applied counts as overpaid, although ${stays} Apply it if that is wrong.`,
      ),
    payers.length > 1 && warning('SEVERAL_CUSTOMERS', `This one payment goes to the invoices of ${payers.join(', ')}.`),
  ];
  return { paid, over, notices: notices.filter((notice) => notice !== false) };
}
