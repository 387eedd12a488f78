import { RunReport } from '@pecan/app';
import { render } from '@pecan/reporting';
import type { Vantage } from '@pecan/ledger';
import { deduction, duty, FEBRUARY, hourly, NO_TRS, SmallDistrict } from '../../support/small-district';

export const [WREN, ABE, ZOE] = ['000001', '000002', '000003'];

/**
 * Wren is the usual teacher, paid by deposit. Abe drives a bus and Zoe teaches, and both get checks.
 * Nobody has income tax withheld, so that net pay can be worked out in a line:
 * Wren: 5,000.00 - Medicare 72.50 - TRS 412.50 - TRS-Care 32.50 - dues 40.00 = 4,442.50. Zoe, with no dues: 4,482.50.
 * Abe in January: 100 h x 15.50 + 2 h x 23.25 = 1,596.50, less Medicare 23.15 = 1,573.35.
 */
export function threePeople() {
  const exempt = { 'Tax Exempt': 'Y' };
  const home = { Address: '7 Elm St', City: 'Little Creek', State: 'TX', ZIP: '78000' };
  return SmallDistrict.of(
    [
      {
        employee: { ...exempt, ...home },
        deductions: [deduction('UD', 40), deduction('LI', 0, { 'Employer Amount': 5 })],
        'bank-accounts': [{ 'Routing Nbr': '111929148', 'Account Nbr': '99887766', Type: 'Checking' }],
        'opening-balances': [{ 'Calendar Year': 2026, Gross: 1000, 'Income Tax': 80, Medicare: 14.5 }],
        'leave-balances': [{ 'Leave Type': '01', Balance: 5 }],
        'leave-transmittals': [
          { 'Leave Type': '01', 'Leave Date': '2026-01-12', Units: 1 },
          { 'Pay Date': FEBRUARY, 'Leave Type': '01', 'Leave Date': '2026-02-10', Units: 2.5 },
        ],
      },
      {
        employee: { ...exempt, ...home, ...NO_TRS, 'Last Name': 'Yoder', 'First Name': 'Abe' },
        jobs: [hourly(15.5)],
        'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 100, 'Overtime Hours': 2 }],
        'extra-duty-transmittals': [duty('G', 200, { 'Pay Date': FEBRUARY })],
      },
      { employee: { ...exempt, 'Last Name': 'Abara', 'First Name': 'Zoe' } },
    ],
    { options: { 'Bank Name': 'Brazos Bank', Address: '1 School Rd' } },
  );
}

/** The words of each printed page. */
export async function paperOf(
  { ledger }: Pick<SmallDistrict, 'ledger'>,
  code: string,
  given = {},
  vantage: Vantage = {},
) {
  const html = Buffer.from(
    await render(await ledger.pecan.ask(new RunReport(code, given, vantage)), 'html'),
  ).toString();
  return (html.match(/<section.*?<\/section>/gs) ?? []).map((page) =>
    page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '),
  );
}

export function voidCheck({ ledger }: SmallDistrict, employee: string, payDate: string) {
  return ledger.do('payroll void', { frequency: 6, payDate, employee, reason: 'Lost' });
}

/** A check's number, and its amount in figures or why it is void. */
export const faceOf = (page: string) => [
  /Check number (\d+)/.exec(page)?.[1],
  /Non-negotiable (.*?) Little Creek ISD/.exec(page)?.[1] ?? /\$\S+/.exec(page)?.[0],
];
