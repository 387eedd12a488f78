import { frequency, payeeAddress } from '@pecan/district';
import { capitalised, counted, negate, optional, types, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineReport, type Placed } from '@pecan/reporting';
import { printedNumber } from '../payments';
import { payrollName } from '../payroll';
import { payDateParameters, refuseImpossibleDates } from '../reports/pay-history';
import { type BankCheck, bankChecks } from './bank-checks';
import { bankLists, listHolding } from './bank-lists';
import { loadBanks, unnamedBank } from './banks';
import type { PayeeCheck } from './payee-check';

export const bankCheckParameters = {
  ...payDateParameters,
  frequency: optional('Frequency', frequency),
  bank: optional('Bank', types.routingNumber, 'its routing number'),
};

/** Void ones too. The payee is the bank as banks.csv now has it, so a bank can be named after the run. */
export async function loadBankChecks(
  snapshot: Snapshot,
  asked: Partial<Values<typeof bankCheckParameters>>,
): Promise<(BankCheck & PayeeCheck)[]> {
  const { frequency, bank: routing, fromPayDate: from, toPayDate: through } = asked;
  await refuseImpossibleDates(snapshot, asked);
  const bankOf = await loadBanks(snapshot);
  return (await snapshot.find(bankChecks, { payDate: { from, through }, frequency, routing }))
    .filter(({ payDate }) => (asked.payDate ?? payDate) === payDate)
    .map((check) => ({
      ...check,

      payee: bankOf(check.routing).name,
      address: payeeAddress(bankOf(check.routing)),
      memo: [capitalised(payrollName(check)), `${counted(check.deposits, 'deposit')}, routing ${check.routing}`],
      isVoid: check.isVoid === true,
      heldBecause: bankOf(check.routing).name === unnamedBank(check.routing) ? 'Name the bank in banks.csv' : undefined,
    }));
}

type Row = BankCheck & PayeeCheck & Placed & { readonly type: 'Check' | 'Void'; readonly list?: number };

export const bankCheckRegister = defineReport({
  code: 'bank-checks',
  title: 'Bank Check Register',
  description: 'The checks to banks under the Direct Deposit method, and their voids',
  needs: 'read finance',
  rowName: 'item',
  parameters: bankCheckParameters,
  async rows(snapshot, asked): Promise<Row[]> {
    const lists = await snapshot.find(bankLists, { payDate: asked.payDate, frequency: asked.frequency });
    return (await loadBankChecks(snapshot, asked)).flatMap((check): Row[] => {
      const issue: Row = { ...check, type: 'Check' };
      if (check.isVoid)
        return [issue, { ...check, type: 'Void', deposits: -check.deposits, cents: negate(check.cents) }];
      const own = lists.filter(({ payDate, frequency }) => payDate === check.payDate && frequency === check.frequency);
      return [{ ...issue, list: listHolding(check.postedIn, check.routing, own)?.commit }];
    });
  },
  identity: ['Ck Nbr', 'Type'],
  source: ({ postedIn }) => ({ kind: 'posting', given: { commit: postedIn } }),
  columns: [
    { name: 'Ck Nbr', type: 'code', value: (row) => printedNumber(row.number) },
    { name: 'Type', type: 'code', value: (row) => row.type },
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Frequency', short: 'Freq', type: 'code', value: (row) => String(row.frequency) },
    { name: 'Bank', type: 'text', strong: true, value: (row) => row.payee },
    { name: 'Routing Nbr', type: 'code', value: (row) => row.routing },
    { name: 'List Commit', type: 'count', value: (row) => row.list },
    { name: 'Deposits', type: 'count', total: true, value: (row) => row.deposits },
    { name: 'Amount', type: 'money', strong: true, value: (row) => row.cents },
  ],
  headline: ['Amount'],
});
