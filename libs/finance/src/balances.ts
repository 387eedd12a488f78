import { districtOptions } from '@pecan/district';
import { type AccountCode, accountParts, by, type Cents, type IsoMonth, sumOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { balanceSheetAccount } from './chart-rules';
import { combined, type Entry } from './journal';
import { generalLedger } from './ledger-entries';
import { type FiscalCalendar, fiscalYearOf, loadFiscalCalendar } from './periods';
import type { Span } from './reports/selection';

/** All of one period's debits, or all of its credits, to one account. */
interface Activity {
  readonly period: IsoMonth;
  readonly account: AccountCode;
  readonly cents: Cents;
}

export interface Balance {
  readonly account: AccountCode;
  readonly opening: Cents;
  readonly debits: Cents;
  readonly credits: Cents;
  readonly ending: Cents;
}

/** The general ledger, added up by period and account. */
export class Balances {
  private constructor(
    readonly calendar: FiscalCalendar,
    readonly activity: readonly Activity[],
    private readonly fundBalanceObject: string,
  ) {}

  static async load(snapshot: Snapshot): Promise<Balances> {
    const side = async (cents: { from: number } | { through: number }): Promise<Activity[]> =>
      (await snapshot.sum(generalLedger, { where: { cents }, by: ['period', 'account'], sum: ['cents'] })).map(
        ({ by: [period, account], sums: [sum = 0] }) => ({
          period: String(period),
          account: String(account),
          cents: sum,
        }),
      );
    const activity = [...(await side({ from: 1 })), ...(await side({ through: -1 }))];
    const district = await snapshot.get(districtOptions, OPTIONS);
    return new Balances(await loadFiscalCalendar(snapshot), activity, district?.fundBalanceObject ?? '3600');
  }

  /**
   * Where an account's balance stands once its year is over. Revenue, expense and other resources and uses, objects
   * 5000 to 8999, go to fund balance. No voucher does that, so a reopened year needs nothing taken back.
   */
  carriedTo(account: AccountCode): AccountCode {
    const parts = accountParts(account);
    return /^[5-8]/.test(parts.object) ? balanceSheetAccount(parts, `${this.fundBalanceObject}00`) : account;
  }

  /** The balances with which a period begins. */
  openingOf(period: IsoMonth | undefined): Entry[] {
    if (!period) return [];
    const year = fiscalYearOf(period, this.calendar);
    return combined(
      this.activity
        .filter((own) => own.period < period)
        .map(({ period: when, account, cents }) => [
          fiscalYearOf(when, this.calendar) < year ? this.carriedTo(account) : account,
          cents,
        ]),
    );
  }

  /** Each account with a balance or with activity, in their order. */
  over({ from, through }: Span): Balance[] {
    const opening = new Map(this.openingOf(from));
    const within = this.activity.filter(({ period }) => period >= (from ?? period) && period <= (through ?? period));
    const moves = Map.groupBy(within, ({ account }) => account);
    return [...new Set([...opening.keys(), ...moves.keys()])].sort(by((account) => account)).map((account) => {
      const side = (sign: number): Cents => sumOf(moves.get(account) ?? [], ({ cents }) => Math.max(0, sign * cents));
      const [start, debits, credits] = [opening.get(account) ?? 0, side(1), side(-1)];
      return { account, opening: start, debits, credits, ending: start + debits - credits };
    });
  }
}
