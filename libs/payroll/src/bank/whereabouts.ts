import { distinct, type Notice, printedDate, warning } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import type { Paycheck } from '../paycheck';
import { Numbering, type NumberRange, numberRanges } from '../payments';
import { replaceBankChecks } from './bank-checks';
import { type BankFile, bankFiles, fileHolding } from './bank-file';
import { type BankList, bankLists, listHolding, loadUnlisted, type Unlisted } from './bank-lists';
import { lastDayToReverse, type Reversal, reversalOf, reversals } from './reversals';

/** How far a payroll's deposits have gone, which a void or a reissue must reckon with. */
export interface Whereabouts {
  readonly files: readonly BankFile[];
  readonly lists: readonly BankList[];
  readonly reversals: readonly Reversal[];
  readonly unlisted: Unlisted;
  readonly numbersUsed: readonly NumberRange[];
}

export async function loadWhereabouts(snapshot: Snapshot, check: Paycheck): Promise<Whereabouts> {
  const { payDate, frequency, employee } = check;
  const mayChangeChecks = check.byList && check.action !== 'Void';
  return {
    files: await snapshot.find(bankFiles, { payDate, frequency }),
    lists: await snapshot.find(bankLists, { payDate, frequency }),
    reversals: await snapshot.find(reversals, { payDate, frequency, employee }),
    unlisted: mayChangeChecks ? await loadUnlisted(snapshot, check) : { shares: [], checks: [] },
    numbersUsed: mayChangeChecks ? await snapshot.find(numberRanges) : [],
  };
}

function listsHolding({ byList, deposits = [], postedIn }: Paycheck, lists: readonly BankList[]): number[] {
  return distinct(byList ? deposits.flatMap(({ routing }) => listHolding(postedIn, routing, lists)?.commit ?? []) : []);
}

/** A bank check that has not gone with a list is replaced. What has gone can only be warned of. */
export function afterVoid(
  check: Paycheck,
  { files, lists, unlisted, numbersUsed }: Whereabouts,
  commit: number,
): { events: LedgerEvent[]; notices: Notice[] } {
  const { employee, adjNbr, postedIn, deposits = [] } = check;
  const numbers = new Numbering(numbersUsed, 'Check');
  const { events, notices } = replaceBankChecks(
    unlisted.checks.filter(
      (own) => own.postedIn === postedIn && deposits.some(({ routing }) => routing === own.routing),
    ),
    unlisted.shares.filter((share) => share.check.employee !== employee || share.check.adjNbr !== adjNbr),
    numbers,
  );
  const file = fileHolding(check, files);
  const messages = [
    ...(file
      ? [
          `This deposit is in the bank file of commit ${file.commit}. If it was sent, use payroll reverse by ${printedDate(lastDayToReverse(file))}. If not, undo that commit and write the file again.`,
        ]
      : []),
    ...listsHolding(check, lists).map(
      (list) =>
        `This deposit is on the bank list of commit ${list}. If it was sent, ask the bank for the money back. If not, undo that commit and write the list again.`,
    ),
  ];
  return {
    events: [...events, ...numbers.close(commit)],
    notices: [...notices, ...messages.map((message) => warning('DEPOSIT_ALREADY_SENT', message, employee))],
  };
}

/** For the reissue of a paycheck that was voided in that commit. */
export function paysTwice(check: Paycheck, voidedIn: number, { files, lists, reversals }: Whereabouts): Notice[] {
  const isEarlier = ({ commit }: { commit: number }): boolean => commit < voidedIn;
  const file = fileHolding(check, files.filter(isEarlier));
  const reversal = file && reversalOf({ check, file }, 'Void', reversals);
  if (reversal) {
    const message = `Commit ${reversal.commit} reversed the void deposit. Make sure that the bank got the money back.`;
    return [warning('DEPOSIT_REVERSED', message, check.employee)];
  }
  const ways = file
    ? [`in the bank file of commit ${file.commit}`]
    : listsHolding(check, lists.filter(isEarlier)).map((list) => `on the bank list of commit ${list}`);
  return ways.map((way) =>
    warning(
      'DEPOSIT_ALREADY_SENT',
      `The void deposit went out ${way}. Unless it came back, this pays twice.`,
      check.employee,
    ),
  );
}
