import { payeeAddress, payeeColumns } from '@pecan/district';
import { defaulted, type FieldType, optional, quoted, Refusal, required, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineTable, type RecordOf } from '@pecan/records';
import { termsDays } from './options';

const { text } = types;
const long = types.code(20);

/** Up to twenty letters and digits. Fewer than six digits get their leading zeros. */
export const customerNumber: FieldType<string> = {
  hint: 'up to 20 letters and digits',
  parse: (given) => (/^\d{1,20}$/.test(given) ? given.padStart(6, '0') : long.parse(given)),
};

export const customers = defineTable({
  name: 'customers',
  noun: 'customer',
  topic: 'finance',
  columns: {
    customer: required('Customer Nbr', customerNumber),
    ...payeeColumns,
    contact: optional('Contact', text(60), 'invoices and statements go to their attention'),
    phone: optional('Phone', text(20)),
    email: optional('Email', types.email),
    terms: optional('Terms Days', termsDays, "days to pay; blank takes the district's"),
    active: defaulted('Active', types.yesNo, true, 'an inactive customer can pay, and gets no new invoice'),
  },
  key: ['customer'],
});

export type Customer = RecordOf<typeof customers>;

/** The lines under the name, for the envelope. */
export function addressOf(customer: Customer): string[] {
  return [...(customer.contact ? [`Attn: ${customer.contact}`] : []), ...payeeAddress(customer)];
}

export const customerParameters = {
  customerName: optional('Customer Name', text(60), 'or a part of it that only one customer has'),
  customer: optional('Customer Nbr', customerNumber),
};

export async function customerNumbered(snapshot: Snapshot, number: string): Promise<Customer> {
  const found = await snapshot.get(customers, number);
  if (found) return found;
  throw new Refusal('UNKNOWN_CUSTOMER', `There is no customer ${number}. Add them to customers.csv.`);
}

/** The customer who was asked for by number, by name or by both, if one was. */
export async function customerAsked(
  snapshot: Snapshot,
  { customer, customerName }: { readonly customer?: string; readonly customerName?: string },
): Promise<Customer | undefined> {
  const numbered = customer ? await customerNumbered(snapshot, customer) : undefined;
  if (!customerName) return numbered;
  const typed = customerName.toLowerCase();
  const like = (numbered ? [numbered] : await snapshot.find(customers)).filter(({ name }) =>
    name.toLowerCase().includes(typed),
  );
  const same = like.filter(({ name }) => name.toLowerCase() === typed);
  const matches = same.length > 0 ? same : like;
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const problems = matches.map(({ customer, name }) => ({ place: `Customer ${customer}`, message: name }));
    throw new Refusal('WHICH_CUSTOMER', `${quoted(customerName)} fits several customers. Give the number.`, problems);
  }
  throw new Refusal(
    'UNKNOWN_CUSTOMER',
    numbered
      ? `Customer ${numbered.customer} is ${numbered.name}, not ${quoted(customerName)}. Give just one of the two.`
      : `No customer is named ${quoted(customerName)}. Check the spelling, or add them to customers.csv.`,
  );
}
