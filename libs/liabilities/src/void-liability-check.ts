import { accounts } from '@pecan/district';
import { opposite, pendingJournals } from '@pecan/finance';
import {
  invalidInput,
  type IsoDate,
  optional,
  printedDate,
  printedMoney,
  Refusal,
  required,
  types,
} from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand, REASON } from '@pecan/ledger';
import { checkNumber } from '@pecan/payroll';
import { Lookup } from '@pecan/records';
import {
  checkName,
  type LiabilityCheck,
  liabilityChecks,
  LiabilityCheckVoided,
  liabilityJournal,
  type Stock,
  stockType,
} from './liability-check';
import { describeChecks } from './pay-liabilities';

class VoidLiabilityCheck extends LedgerCommand {
  @Input(required('Check Nbr', checkNumber))
  readonly checkNbr!: number;

  @Input(optional('Stock', stockType, 'which one, if both have that number'))
  readonly stock?: Stock;

  @Input(optional('Void Date', types.date, "of its journal; blank is today, or the check's date if that is later"))
  readonly voidDate?: IsoDate;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export const voidLiabilityCheck = defineCommand({
  name: 'liability void',
  description: 'Void a check to a deduction vendor, so that what it paid is owed again',
  input: VoidLiabilityCheck,
  needs: 'post',
  mayNeedApproval: 'posting',

  load: async ({ checkNbr, stock }, { snapshot }) => ({
    check: theOne(checkNbr, await snapshot.find(liabilityChecks, { number: checkNbr, stock })),
    accounts: await Lookup.load(snapshot, accounts),
  }),

  decide({ check, accounts }, { voidDate }, { commit, today }) {
    const date = voidDate ?? (today > check.date ? today : check.date);
    if (date < check.date) {
      const message = `It is before the check's date, ${printedDate(check.date)}. Give a later one.`;
      throw invalidInput([{ place: 'Void Date', message }]);
    }
    const journal = liabilityJournal(date, commit, `Void of liability ${checkName(check)}`);
    const books = pendingJournals([{ journal, entries: opposite(check.entries) }], accounts);
    return {
      summary: `${journal.description}: ${printedMoney(check.cents)} is owed again`,
      events: [LiabilityCheckVoided.of({ ...check, voided: { commit, date } }), ...books.events],
      notices: books.notices,
    };
  },

  describe: (events) => describeChecks(LiabilityCheckVoided.in(events)),
});

function theOne(number: number, [check, another]: readonly LiabilityCheck[]): LiabilityCheck {
  if (!check) throw new Refusal('NO_SUCH_CHECK', `There is no liability check ${number}. See report liability-checks.`);
  if (another)
    throw new Refusal(
      'WHICH_CHECK',
      `Two liability checks have number ${number}. Add --stock paycheck or --stock own.`,
    );
  if (!check.voided) return check;
  throw new Refusal(
    'CHECK_ALREADY_VOID',
    `Liability ${checkName(check)} was voided in commit ${check.voided.commit}. To pay it again, use liability pay.`,
  );
}
