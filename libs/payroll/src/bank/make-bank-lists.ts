import { loadDistrict } from '@pecan/district';
import { by, counted, optional, plainMoney, printedMoney, Refusal, sumOf, types, warning } from '@pecan/kernel';
import { defineCommand, Input } from '@pecan/ledger';
import { Numbering, numberRanges } from '../payments';
import { payrollName } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { COPY_WARNING, copyField, noSuchFile } from './ach-file';
import { BankCheckIssued, BankCheckVoided, replaceBankChecks } from './bank-checks';
import { bankListFile, type Page } from './bank-list-page';
import { type BankList, BankListMade, bankLists, listNotRecalled, loadUnlisted } from './bank-lists';
import { loadBanks, unnamedBank } from './banks';
import { changedAccountWarnings, refuseUnposted } from './deposits';

export class MakeBankLists extends PayrollCommand {
  @Input(optional('Bank', types.routingNumber, 'the routing number of one bank; blank gives a page for each'))
  readonly bank?: string;

  @Input(copyField)
  readonly copy?: number;
}

export const makeBankLists = defineCommand({
  name: 'payroll bank-list',
  description: "For the Direct Deposit method, write each bank's list of the deposits that are on no list yet",
  input: MakeBankLists,
  needs: 'post',
  makesFile: true,

  async load(command, sources) {
    const { snapshot } = sources;
    const { payDate, frequency, bank, copy } = command;
    await refuseUnposted(snapshot, command);
    const lists = await snapshot.find(bankLists, { payDate, frequency });
    const isAsked = ({ routing }: { routing: string }): boolean => (bank ?? routing) === routing;
    const copied = lists.filter(({ commit, withdrawn }) => commit === copy && !withdrawn);
    if (copy && !copied.some(isAsked)) throw noSuchFile(copy, `such bank list of the ${payrollName(command)}`);
    const isChosen = ({ routing }: { routing: string }): boolean =>
      copy ? copied.some((list) => list.routing === routing) : isAsked({ routing });
    // A copy is worked out again from the ledger as its list found it.
    const then = copy ? snapshot.asOf(copy - 1) : snapshot;
    const unlisted = await loadUnlisted(then, command);
    const shares = unlisted.shares.filter(isChosen);
    if (shares.length === 0) throw nothingToList(command, lists.filter(isAsked));
    const paid = [...Map.groupBy(shares, ({ check }) => check.employee)].map(([employee, deposits]) => ({
      employee,
      deposits,
    }));
    return {
      lists: lists.filter(isAsked),
      shares: shares.map((share) => ({ ...share, account: sources.vault().open(share.number) })),
      checks: unlisted.checks.filter(isChosen),

      ...{
        district: await loadDistrict(then),
        bankOf: await loadBanks(then),
        numbersUsed: await then.find(numberRanges),
      },
      changedAccounts: await changedAccountWarnings(snapshot, paid),
    };
  },

  decide(state, command, occasion) {
    const { payDate, frequency, copy } = command;
    const commit = copy ?? occasion.commit;
    // A void leaves a check alone once its list is made. If that list was then undone, the check is put right here.
    const numbers = new Numbering(state.numbersUsed, 'Check');
    const replaced = replaceBankChecks(state.checks, state.shares, numbers);
    const voided = new Set(BankCheckVoided.in(replaced.events).map(({ number }) => number));
    const checks = [
      ...state.checks.filter(({ number }) => !voided.has(number)),
      ...BankCheckIssued.in(replaced.events),
    ];
    const listed = state.shares.filter(({ routing }) => (command.bank ?? routing) === routing);
    const pages = [...Map.groupBy(listed, (share) => share.routing)]
      .sort(by(([routing]) => routing))
      .map(([routing, shares]): Page => ({
        list: {
          payDate,
          frequency,
          commit,
          routing,
          deposits: shares.length,
          cents: sumOf(shares, ({ cents }) => cents),
        },
        bank: state.bankOf(routing),
        shares,
        checks: checks.filter((check) => check.routing === routing).sort(by((check) => check.number)),
      }));
    const total = printedMoney(sumOf(listed, ({ cents }) => cents));
    const contents = `${counted(pages.length, 'bank')}, ${counted(listed.length, 'deposit')}, ${total}`;
    const file = bankListFile(pages, state.district);
    if (copy)
      return {
        summary: `Copy of the bank lists of commit ${copy}: ${contents}`,
        events: [],
        notices: [COPY_WARNING],
        file,
      };
    const unnamed = pages.filter(({ bank }) => bank.name === unnamedBank(bank.routing));
    return {
      summary: `Bank lists for the ${payrollName(command)}: ${contents}`,
      events: [...replaced.events, ...numbers.close(commit), ...pages.map(({ list }) => BankListMade.of(list))],
      notices: [
        ...state.lists.filter(({ withdrawn }) => withdrawn).map(listNotRecalled),
        ...replaced.notices,
        ...unnamed.map(({ bank }) =>
          warning(
            'BANK_NOT_NAMED',
            `${bank.name} has no name or address. Add it to banks.csv before its check is printed.`,
          ),
        ),
        ...state.changedAccounts,
      ],
      file,
    };
  },

  describe: (events) => ({
    banks: BankListMade.in(events).map(({ routing, deposits, cents }) => ({
      routing,
      deposits,
      total: plainMoney(cents),
    })),
  }),
});

function nothingToList(command: MakeBankLists, lists: readonly BankList[]): Refusal {
  const last = lists.findLast(({ withdrawn }) => !withdrawn);
  const deposit = `deposit of the ${payrollName(command)}${command.bank ? ` to bank ${command.bank}` : ''}`;
  return last
    ? new Refusal(
        'ALREADY_LISTED',
        `Every ${deposit} is on a list. To write the last again, add --copy ${last.commit}.`,
      )
    : new Refusal('NO_DEPOSITS', `No ${deposit} goes by the Direct Deposit method. For EFT, use payroll ach.`);
}
