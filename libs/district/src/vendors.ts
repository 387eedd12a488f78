import { optional, required, types, type Values } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';

const { text, pattern } = types;

export const vendorNumber = types.digits(5);

/** Whom a check is made out to, and where it is mailed. */
export const payeeColumns = {
  name: required('Name', text(60)),
  address: optional('Address', text(60)),
  city: optional('City', text(40)),
  state: optional('State', pattern(/^[A-Za-z]{2}$/, 'TX')),
  zip: optional('ZIP', pattern(/^\d{5}(-?\d{4})?$/, '78000')),
};

/** The lines under the name, for the envelope. */
export function payeeAddress({ address, city, state, zip }: Partial<Values<typeof payeeColumns>>): string[] {
  const town = [city, [state?.toUpperCase(), zip].filter(Boolean).join(' ')].filter(Boolean).join(', ');
  return [address ?? '', town].filter(Boolean);
}

export const vendors = defineTable({
  name: 'vendors',
  noun: 'vendor',
  topic: 'tables',
  columns: { vendor: required('Vendor Nbr', vendorNumber), ...payeeColumns },
  key: ['vendor'],
});

export type Vendor = RecordOf<typeof vendors>;
