import { generalLedger, periodName } from '@pecan/finance';
import {
  accountParts,
  distinct,
  type IsoDate,
  type IsoMonth,
  monthOf,
  plainMoney,
  sumOf,
  plusMonths,
} from '@pecan/kernel';
import { type Payday, workdayBefore } from './calendar';
import { CLEARING_FUND } from './district-tables';
import { filingsFor } from './filings';
import { commandOn, type Task } from './office';
import type { DemoYear } from './routine';

/** Work on next year begins in January. */
const PLANNING = ['positions build', 'next-year start'];

/** The liability objects that the IRS is paid from. Pecan writes it no check. */
const TAXES = ['2151', '2152'];

/** Pays what the ledger owes the IRS at the month's end. */
function remittance(year: number, month: IsoMonth, day: IsoDate): Task {
  const cash = `${CLEARING_FUND}-00-1110.00-000-${year % 10}00000`;
  return {
    day,
    async work(office) {
      const balances = await office.read((snapshot) =>
        snapshot.sum(generalLedger, { where: { period: { through: month } }, by: ['account'], sum: ['cents'] }),
      );
      const owed = balances
        .map(({ by: [account], sums: [cents = 0] }) => ({ account: String(account), cents: -cents }))
        .filter(({ account, cents }) => cents > 0 && TAXES.includes(accountParts(account).object));
      await office.do('finance', 'finance journal', {
        description: `Remittance to IRS for ${periodName(month)}`,
        debit: owed.map(({ account, cents }) => `${account}=${plainMoney(cents)}`).join(','),
        credit: `${cash}=${plainMoney(sumOf(owed, ({ cents }) => cents))}`,
        post: true,
      });
    },
  };
}

/** By the 6th, the month before is remitted, reported and closed. The month of the last payroll stays open. */
export function monthEnds({ calendar }: DemoYear, paid: readonly Payday[]): Task[] {
  return distinct(paid.map(({ payDate }) => monthOf(payDate))).flatMap((next) => {
    const [month, day] = [plusMonths(next, -1), workdayBefore(`${next}-07`)];
    const close = commandOn(day, 'finance', 'finance close', {});
    if (month === monthOf(calendar.yearEnd)) return close;
    return [
      remittance(calendar.year, month, day),
      ...filingsFor(month, day),
      ...(month.endsWith('-12') ? PLANNING.map((command) => commandOn(day, 'clerk', command, {})) : []),
      close,
    ];
  });
}
