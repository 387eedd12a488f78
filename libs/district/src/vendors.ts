import { optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';

const { text, pattern } = types;

export const vendorNumber = types.digits(5);

export const vendors = defineTable({
  name: 'vendors',
  noun: 'vendor',
  topic: 'tables',
  columns: {
    vendor: required('Vendor Nbr', vendorNumber),
    name: required('Name', text(60)),
    address: optional('Address', text(60)),
    city: optional('City', text(40)),
    state: optional('State', pattern(/^[A-Za-z]{2}$/, 'TX')),
    zip: optional('ZIP', pattern(/^\d{5}(-?\d{4})?$/, '78000')),
  },
  key: ['vendor'],
});

export type Vendor = RecordOf<typeof vendors>;
