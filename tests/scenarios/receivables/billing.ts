import { receivableBalances } from '@pecan/receivables';
import { refusalOf, TestDistrict } from '../../support/district';
import { lines } from '../../support/mesquite';
import { balancesOf } from '../../support/small-district';

export const RENT = '199-00-5743.00-000-600000';
export const FEES = '199-00-5749.00-000-600000';
export const MEALS = '240-00-5751.00-000-600000';
export const RETIRED = '199-00-5744.00-000-600000';
/** The balance sheet account of that fund: `sheet(199, '1290.00')`. */
export const sheet = (fund: number, object: string) => `${fund}-00-${object}-000-600000`;

export const FILES = {
  district: lines(
    'Option,Value',
    ...['Name,Little Creek ISD', 'County District Nbr,999-902', 'School Year,2026', 'Address,1 Main Street'],
    ...['Payroll Clearing Fund/Year,199/6', 'Standard Hours per Workday,8', 'City,Little Creek', 'State,TX'],
  ),
  funds: lines('Fund,Description', '199,General', '240,Food service'),
  accounts: lines(
    'Account Code,Description,Active',
    ...[`${RENT},Rent,Y`, `${FEES},Fees,Y`, `${MEALS},Meals,Y`, `${RETIRED},Gifts,N`],
    `${sheet(199, '1120.01')},Second bank,Y`,
  ),
  customers: lines(
    'Customer Nbr,Name,Contact,Address,City,State,Terms Days,Active',
    '1,Creek Youth League,Dana Ruiz,9 Park Lane,Little Creek,TX,,Y',
    '2,Creek Chapel,,,,,10,Y',
    'OLD,Gone Fishing Club,,,,,,N',
  ),
};

/** A district with three customers and no staff. Its clock stands on 09-01-2025. */
export class Billing {
  private constructor(readonly ledger: TestDistrict) {}

  static async open(...options: string[]) {
    const ledger = await TestDistrict.open();
    await ledger.import({
      ...FILES,
      ...(options.length > 0 && { 'receivables-options': lines('Option,Value', ...options) }),
    });
    return new Billing(ledger);
  }

  /** Customer 1 owes 300 + 100 + 50 on invoice 1, and 200 on invoice 2. Customer 2 owes 80 on invoice 3. */
  static async owed(...options: string[]) {
    const billing = await Billing.open(...options);
    await billing.invoice(`${MEALS}=50 Snacks; ${FEES}=100 Custodian; ${RENT}=300`);
    await billing.invoice(`${RENT}=200`, { invoiceDate: '2025-09-10' });
    await billing.invoice(`${RENT}=80`, { invoiceDate: '2025-09-15', customer: 2 });
    return billing;
  }

  invoice(charges: string, given = {}) {
    return this.ledger.do('receivables invoice', { customer: 1, description: 'Gym rental', lines: charges, ...given });
  }

  pay(amount: number | string, given = {}) {
    return this.ledger.do('receivables pay', { amount, checkNbr: 'cash', paymentDate: '2025-09-20', ...given });
  }

  reverse(payment: number, given = {}) {
    return this.ledger.do('receivables reverse', { payment, reason: 'It bounced', ...given });
  }

  void(invoice: number, given = {}) {
    return this.ledger.do('receivables void', { invoice, reason: 'Rained out', ...given });
  }

  /** The general ledger's balances in dollars, by the journals' dates. */
  async balances(through = '9999') {
    const rows = await this.ledger.report('general-journal');
    expect(rows.filter((row) => row.Status === 'Pending')).toEqual([]);
    return balancesOf(rows.filter((row) => row.Date! <= through));
  }

  owedByAccount(through = {}) {
    return this.ledger.pecan.ledger.read((snapshot) => receivableBalances(snapshot, through));
  }

  /** The refusal's code and words. Nothing may have been written. */
  async refusal(work: () => Promise<unknown>) {
    const before = await this.ledger.pecan.ledger.head();
    const { code, message, problems } = await refusalOf(work());
    expect(await this.ledger.pecan.ledger.head()).toEqual(before);
    return [code, message, ...problems.map((one) => `${one.place}: ${one.message}`)].join(' ');
  }
}

export const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);
