import { type AccountCode, addTo, by, type Cents, type IsoDate, type IsoMonth, negate } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Booked, type Invoice, invoices } from './invoice';
import { overpaid, type Payment, payments } from './payment';

/** A change in what is owed on one account of one invoice. Every balance is a sum of these. */
export interface Movement extends Booked {
  readonly type: 'Invoice' | 'Void' | 'Payment' | 'Reversal';
  readonly invoice: string;
  readonly customer: string;
  readonly name: string;
  readonly account: AccountCode;
  readonly receivable: AccountCode;
  /** A charge is positive. */
  readonly cents: Cents;
  /** Paid beyond the balance, which it does not move. */
  readonly over: Cents;
  readonly payment?: Payment;
}

function withOpposites(made: Movement[], type: Movement['type'], then: Booked | undefined): Movement[] {
  if (!then) return made;
  const { commit, date, period } = then;
  const opposite = (one: Movement): Movement => ({
    ...{ ...one, type, commit, date, period },
    ...{ cents: negate(one.cents), over: negate(one.over) },
  });
  return [...made, ...made.map(opposite)];
}

function ofInvoice({ invoice, customer, name, commit, date, period, lines, voided }: Invoice): Movement[] {
  const shared = { type: 'Invoice', invoice, customer, name, commit, date, period, over: 0 } as const;
  const made = lines.map(({ account, receivable, cents }) => ({ ...shared, account, receivable, cents }));
  return withOpposites(made, 'Void', voided);
}

function ofPayment(payment: Payment): Movement[] {
  const { commit, date, period, applied, reversed } = payment;
  const made = applied.map((line): Movement => {
    const { invoice, customer, name, account, receivable, cents } = line;
    return {
      ...{ type: 'Payment', invoice, customer, name, account, receivable, commit, date, period, payment },
      ...{ cents: negate(cents), over: overpaid(line) },
    };
  });
  return withOpposites(made, 'Reversal', reversed);
}

export interface Activity {
  readonly invoices: readonly Invoice[];
  /** Oldest first. */
  readonly movements: readonly Movement[];
}

/** Everyone's invoices, or one customer's, with all that has happened to them. */
export async function loadActivity(snapshot: Snapshot, customer?: string): Promise<Activity> {
  const own = await snapshot.find(invoices, { customer });
  const paid = (await snapshot.find(payments)).flatMap(ofPayment);
  const movements = [...own.flatMap(ofInvoice), ...paid.filter((one) => !customer || one.customer === customer)];
  const oldestFirst = by<Movement>(
    ({ date }) => date,
    ({ commit }) => commit,
  );
  return { invoices: own, movements: movements.sort(oldestFirst) };
}

/** What customers owe by receivable account, from invoices and payments alone. The ledger must say the same. */
export async function receivableBalances(
  snapshot: Snapshot,
  through: { readonly date?: IsoDate; readonly period?: IsoMonth } = {},
): Promise<Map<AccountCode, Cents>> {
  const balances = new Map<AccountCode, Cents>();
  for (const { receivable, cents, date, period } of (await loadActivity(snapshot)).movements) {
    const counts = date <= (through.date ?? date) && period <= (through.period ?? period);
    // An account that is paid up stays, at zero, so that a stray entry in the ledger shows against it.
    addTo(balances, receivable, counts ? cents : 0);
  }
  return balances;
}
