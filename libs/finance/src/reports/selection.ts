import { accountMask, accounts, funds, matchesMask } from '@pecan/district';
import {
  type AccountCode,
  fundOf,
  indexBy,
  invalidInput,
  type IsoMonth,
  optional,
  Refusal,
  types,
  type Values,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { derivedAccountName } from '../account-names';
import { type FiscalCalendar, fiscalYearOf, periodsOfYear } from '../periods';

export const voucherType = types.wholeNumber(1, 99_999_999);

export const accountParameters = {
  fund: optional('Fund', types.listOf(types.digits(3))),
  mask: optional(
    'Account Mask',
    types.listOf(accountMask),
    'X stands for anything, and so does what is left off the end',
  ),
};

export const periodParameters = {
  fiscalYear: optional('Fiscal Year', types.year, 'the year it ends in'),
  period: optional('Period', types.month, 'one accounting period'),
  fromPeriod: optional('From Period', types.month),
  toPeriod: optional('To Period', types.month, 'given alone, from the start of its fiscal year'),
};

/** Periods, with both ends included. An end that is missing is open. */
export interface Span {
  readonly from?: IsoMonth;
  readonly through?: IsoMonth;
}

export function spanOf(asked: Values<typeof periodParameters>, calendar: FiscalCalendar): Span {
  const { fiscalYear, period, fromPeriod, toPeriod } = asked;
  if ([fiscalYear, period, fromPeriod ?? toPeriod].filter(Boolean).length > 1)
    throw invalidInput([
      { place: 'Period', message: 'Give just one of a Fiscal Year, a Period and a range of periods.' },
    ]);
  if (fromPeriod && toPeriod && toPeriod < fromPeriod)
    throw invalidInput([{ place: 'To Period', message: 'It is before the From Period. Swap them.' }]);
  if (period) return { from: period, through: period };
  const year = fiscalYear ?? (toPeriod && fiscalYearOf(toPeriod, calendar));
  const periods = year ? periodsOfYear(year, calendar) : [];
  return { from: fromPeriod ?? periods[0], through: toPeriod ?? periods.at(-1) };
}

/** The accounts that a report is asked for, and their names. */
export interface Chart {
  has(account: AccountCode): boolean;
  nameOf(account: AccountCode): string;
  fundNameOf(fund: string): string | undefined;
  /** `199 General fund` */
  fundTitleOf(account: AccountCode): string;
}

export async function loadChart(
  snapshot: Snapshot,
  { fund, mask }: Partial<Values<typeof accountParameters>>,
): Promise<Chart> {
  const known = indexBy(await snapshot.find(accounts), (row) => row.account);
  const knownFunds = indexBy(await snapshot.find(funds), (row) => row.fund);
  const unknown = fund?.filter((own) => !knownFunds.has(own)) ?? [];
  if (unknown.length > 0 && knownFunds.size > 0)
    throw new Refusal('UNKNOWN_FUND', `There is no fund ${unknown.join(', ')}. Check the number.`);
  return {
    has: (account) =>
      (fund?.includes(fundOf(account)) ?? true) && (mask?.some((own) => matchesMask(account, own)) ?? true),
    nameOf: (account) => known.get(account)?.description ?? derivedAccountName(account),
    fundNameOf: (own) => knownFunds.get(own)?.description,
    fundTitleOf: (account) => `${fundOf(account)} ${knownFunds.get(fundOf(account))?.description ?? ''}`,
  };
}
