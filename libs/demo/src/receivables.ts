import type { Given } from '@pecan/ledger';
import { type Payday, workdayBefore } from './calendar';
import { TOWN } from './names';
import { commandOn, type Task } from './office';
import { type DemoYear, partWay } from './routine';
import type { Files } from './uploads';

const CUSTOMERS = {
  league: { 'Customer Nbr': 1, Name: 'Caliche Creek Youth League', Address: '18 Ballpark Road', 'Terms Days': 10 },
  church: { 'Customer Nbr': 2, Name: 'Hilltop Fellowship', Address: '905 Windmill Lane', Contact: 'Office manager' },
  city: { 'Customer Nbr': 3, Name: 'City of Bluebonnet Springs', Address: '1 Courthouse Square' },
  boosters: { 'Customer Nbr': 4, Name: 'Bluebonnet Band Boosters', Address: 'PO Box 212', Contact: 'Treasurer' },
};

const REVENUES = {
  rent: ['199-00-5743', 'Rent'],
  services: ['199-00-5749', 'Other local revenue'],
  catering: ['240-00-5751', 'Food service sales'],
} as const;
type Revenue = keyof typeof REVENUES;

const accountOf = (revenue: Revenue, year: number): string => `${REVENUES[revenue][0]}.00-000-${year % 10}00000`;

export function receivablesTables(year: number): Files {
  return {
    customers: Object.values(CUSTOMERS).map((customer) => ({ ...customer, ...TOWN })),
    accounts: (Object.keys(REVENUES) as Revenue[]).map((revenue) => ({
      'Account Code': accountOf(revenue, year),
      Description: REVENUES[revenue][1],
    })),
  };
}

/** Spread over the payrolls that are paid. They are in date order, so invoices and payments are numbered as listed. */
export function billing({ calendar }: DemoYear, paid: readonly Payday[]): Task[] {
  const at = (share: number, name: string, given: Given): Task =>
    commandOn(workdayBefore(partWay(paid, share).payDate, 2), 'finance', `receivables ${name}`, given);
  const bill = (share: number, to: keyof typeof CUSTOMERS, description: string, ...lines: [Revenue, string][]): Task =>
    at(share, 'invoice', {
      customer: CUSTOMERS[to]['Customer Nbr'],
      description,
      lines: lines.map(([revenue, charge]) => `${accountOf(revenue, calendar.year)}=${charge}`).join('; '),
    });
  return [
    bill(0, 'league', 'Gym rental for the fall season', ['rent', '900'], ['services', '240 Custodian']),
    bill(0.1, 'church', 'Auditorium rental', ['rent', '1500']),
    at(0.2, 'pay', { invoice: 1, checkNbr: 1187, amount: 1140, description: 'Gym rental' }),
    at(0.25, 'reverse', { payment: 1, reason: 'The bank returned the check for insufficient funds' }),
    at(0.3, 'pay', { invoice: 2, checkNbr: 5521, amount: 1500, description: 'Auditorium rental' }),
    bill(0.5, 'boosters', 'Band banquet', ['catering', '1860 Dinner for 120'], ['rent', '200 Cafeteria']),
    at(0.7, 'pay', { invoice: 3, checkNbr: 340, amount: 1000, description: 'First part of the banquet' }),
    bill(0.95, 'city', 'Buses for the town festival', ['services', '1275.50']),
  ];
}
