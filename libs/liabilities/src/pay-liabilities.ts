import { accounts, loadDistrict, payeeAddress } from '@pecan/district';
import {
  type Clearing,
  combined,
  entriesFor,
  type Entry,
  isControl,
  loadEntries,
  MANUAL,
  opposite,
  pendingJournals,
} from '@pecan/finance';
import {
  type AccountCode,
  by,
  type Cents,
  counted,
  defaulted,
  type IsoDate,
  type Notice,
  optional,
  plainMoney,
  present,
  printedAccount,
  printedDate,
  printedMoney,
  Refusal,
  required,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, type Details, Input, LedgerCommand } from '@pecan/ledger';
import {
  checkNbrField,
  firstAndLast,
  Numbering,
  numberRanges,
  payrolls,
  printedNumber,
  refuseImpossibleDates,
} from '@pecan/payroll';
import { Lookup } from '@pecan/records';
import { centsOf, type Due } from './dues';
import { type LiabilityCheck, LiabilityCheckIssued, liabilityJournal, type Stock, stockType } from './liability-check';
import { codesField, type Liability, loadLiabilities, vendorsField } from './load-dues';

class PayLiabilities extends LedgerCommand {
  @Input(required('Through', types.date, 'the last pay date whose deductions are paid'))
  readonly through!: IsoDate;

  @Input(optional('From Pay Date', types.date, 'leaves out earlier ones, which were paid some other way'))
  readonly fromPayDate?: IsoDate;

  @Input(vendorsField)
  readonly vendor?: readonly string[];

  @Input(codesField)
  readonly deductionCode?: readonly string[];

  @Input(optional('Check Date', types.date, 'blank is today'))
  readonly checkDate?: IsoDate;

  @Input(defaulted('Stock', stockType, 'paycheck', "paycheck stock shares the paychecks' numbers"))
  readonly stock!: Stock;

  @Input(checkNbrField)
  readonly checkNbr?: number;
}

const owedOf = (own: readonly Liability[]): number => sumOf(own, ({ due }) => centsOf(due));

export const payLiabilities = defineCommand({
  name: 'liability pay',
  description: 'Write one check to each deduction vendor for what is owed through a pay date',
  input: PayLiabilities,
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: [numberRanges],

  async load({ through, fromPayDate, vendor, deductionCode }, { snapshot }) {
    await loadDistrict(snapshot);
    await refuseImpossibleDates(snapshot, { fromPayDate, toPayDate: through });
    const all = await loadLiabilities(snapshot, { toPayDate: through, vendor, deductionCode });
    const owed = all.filter(({ isPaid }) => !isPaid);
    const isEarlier = ({ due }: Liability): boolean => due.payDate < (fromPayDate ?? '');
    return {
      unpaid: owed.filter((one) => !isEarlier(one)),
      leftOut: owed.filter(isEarlier),
      byHand: await loadEntries(snapshot, { 'journal.source': MANUAL }),
      clearings: new Map((await snapshot.find(payrolls)).map(({ commit, clearing }) => [commit, clearing])),
      numbersUsed: await snapshot.find(numberRanges),
      accounts: await Lookup.load(snapshot, accounts),
    };
  },

  decide({ unpaid, leftOut, byHand, clearings, numbersUsed, accounts }, command, { commit, today }) {
    const { stock, checkDate: date = today } = command;
    const numbers = new Numbering(numbersUsed, stock === 'own' ? 'Liability' : 'Check', command.checkNbr);
    const byVendor = [...Map.groupBy(unpaid, ({ vendor }) => vendor)].sort(by(([vendor]) => vendor?.vendor ?? ''));
    const checks = byVendor.flatMap(([vendor, own]): LiabilityCheck[] => {
      if (!vendor || owedOf(own) <= 0) return [];
      const dues = own.map(({ due }) => due);
      const payee = { vendor: vendor.vendor, payee: vendor.name, address: payeeAddress(vendor) };
      const entries = combined(dues.flatMap((due) => entriesOf(due, clearings)));
      return [{ stock, number: numbers.take(), commit, date, ...payee, cents: owedOf(own), dues, entries }];
    });
    const left = byVendor.flatMap(([vendor, own]) => (vendor ? carried(vendor.vendor, own) : withoutVendor(own)));
    const through = `through ${printedDate(command.through)}`;
    if (checks.length === 0) {
      const problems = left.map(({ code, message }) => ({ place: code, message }));
      throw new Refusal(
        'NOTHING_OWED',
        `No vendor has anything to be paid ${through}. See report liabilities.`,
        problems,
      );
    }
    const journal = liabilityJournal(date, commit, `Liability checks ${through}`);
    const entries = combined(checks.flatMap((check) => check.entries));
    const books = pendingJournals([{ journal, entries }], accounts);
    const unclaimed = combined([...byHand, ...opposite(leftOut.flatMap(({ due }) => entriesOf(due, clearings)))]);
    return {
      summary: `${journal.description}: ${counted(checks.length, 'check')}, ${printedMoney(sumOf(checks, ({ cents }) => cents))}`,
      events: [...checks.map((check) => LiabilityCheckIssued.of(check)), ...numbers.close(commit), ...books.events],
      notices: [...left, ...paidByHand(entries, new Map(unclaimed)), ...books.notices],
    };
  },

  describe: (events) => describeChecks(LiabilityCheckIssued.in(events)),
});

export function describeChecks(checks: readonly LiabilityCheck[]): Details {
  return {
    stock: checks[0]?.stock,
    ...firstAndLast(checks.map(({ number }) => number)),
    checks: checks.map(({ number, date, vendor, payee, cents }) => ({
      ...{ ckNbr: printedNumber(number), date, vendor, payee },
      amount: plainMoney(cents),
    })),
  };
}

/** Debits the very account that the payroll credited, whatever the clearing fund is today, and credits that fund's cash. */
function entriesOf(due: Due, clearings: ReadonlyMap<number, Clearing>): Entry[] {
  const { code, type, calculatedIn } = due;
  const amount = centsOf(due);
  return entriesFor(
    [
      { kind: 'deduction', code, type, amount: -amount },
      { kind: 'net', amount },
    ],
    present(clearings.get(calculatedIn), "the due's payroll"),
  );
}

/** A manual journal marks no deduction as paid, so a check would pay it again. */
function paidByHand(entries: readonly Entry[], byHand: ReadonlyMap<AccountCode, Cents>): Notice[] {
  return entries.flatMap(([account, cents]) => {
    const remitted = byHand.get(account) ?? 0;
    const message = `Manual journals have paid ${printedMoney(remitted)} from ${printedAccount(account)}. If that was for these pay dates, undo these checks and give a later From Pay Date.`;
    return cents > 0 && remitted > 0 && isControl(account) ? [warning('PAID_BY_HAND', message)] : [];
  });
}

function carried(vendor: string, own: readonly Liability[]): Notice[] {
  const message = `Vendor ${vendor} has been paid ${printedMoney(-owedOf(own))} too much. It comes off their next check.`;
  return owedOf(own) < 0 ? [warning('CREDIT_CARRIED', message)] : [];
}

function withoutVendor(all: readonly Liability[]): Notice[] {
  return [...Map.groupBy(all, ({ due }) => due.code)]
    .filter(([, own]) => owedOf(own) !== 0)
    .sort(by(([code]) => code))
    .map(([code, own]) =>
      warning(
        'NO_VENDOR',
        `Deduction ${code} holds ${printedMoney(owedOf(own))}, and is not paid. Give it a Vendor Nbr in deduction-codes.csv.`,
      ),
    );
}
