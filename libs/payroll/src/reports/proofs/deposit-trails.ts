import { type BankFile, fileHolding } from '../../bank/bank-file';
import { type BankList, listHolding } from '../../bank/bank-lists';
import type { Deposit, Paycheck } from '../../paycheck';

/** What became of one account's part of a paycheck. */
export interface DepositTrail extends Deposit {
  readonly check: Paycheck;
  /** The commit of the file or list that took it to the bank. */
  readonly sentIn?: number;
  readonly voidedIn?: number;
}

/** For the paychecks of one pay date and frequency. A deposit that was void before its file was made is in none. */
export function depositTrails(
  checks: readonly Paycheck[],
  files: readonly BankFile[],
  lists: readonly BankList[],
): DepositTrail[] {
  const voids = Map.groupBy(
    checks.filter(({ action }) => action === 'Void'),
    ({ employee }) => employee,
  );
  return checks.flatMap((check) => {
    const voidedIn = voids.get(check.employee)?.find(({ follows }) => follows === check.adjNbr)?.postedIn;
    return (check.deposits ?? []).map((deposit) => {
      const next = check.byList ? listHolding(check.postedIn, deposit.routing, lists) : fileHolding(check, files);
      const sentIn = next && next.commit < (voidedIn ?? Infinity) ? next.commit : undefined;
      return { ...deposit, check, sentIn, voidedIn };
    });
  });
}
