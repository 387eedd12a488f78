import { accounts, funds } from '@pecan/district';
import { entriesFor, JournalPrepared, pendingJournals, trsEntries } from '@pecan/finance';
import {
  type AccountCode,
  accountParts,
  by,
  counted,
  type DecimalText,
  defaulted,
  distinct,
  exact,
  fundOf,
  indexBy,
  invalidInput,
  type IsoDate,
  optional,
  plainMoney,
  present,
  printedAccount,
  printedMoney,
  Refusal,
  required,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand, REASON } from '@pecan/ledger';
import { contractsToDate, grossOf, type Line, totalsOf, trsMonths } from '@pecan/postings';
import { Lookup } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import { trueUp } from '@pecan/trs';
import { lastOfTheirLine, paychecks } from '../paycheck';
import { journalOf, payrolls } from '../payroll';
import { type Adjustment, PaycheckAdjusted } from './adjustment';
import { isAccrual, movedLines } from './moved-lines';

const PARTS = { all: 'Expense and accruals', expense: 'Expense only', accruals: 'Accruals only' };

export class AdjustPay extends LedgerCommand {
  @Input(required('Employee', employeeNumber))
  readonly employee!: string;

  @Input(required('From Pay Date', types.date))
  readonly fromPayDate!: IsoDate;

  @Input(optional('To Pay Date', types.date, 'blank is the From Pay Date alone'))
  readonly toPayDate?: IsoDate;

  @Input(required('From Account', types.accountCode, 'the salary account that was charged'))
  readonly fromAccount!: AccountCode;

  @Input(required('To Account', types.accountCode))
  readonly toAccount!: AccountCode;

  @Input(defaulted('Percent', types.percent, '1', 'of what the From Account now bears'))
  readonly percent!: DecimalText;

  @Input(defaulted('Move', types.namedChoice(PARTS), 'all'))
  readonly move!: keyof typeof PARTS;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

const movedBy = ({ lines, toAccount }: Adjustment): number =>
  grossOf(totalsOf(lines.filter(({ account }) => account === toAccount)));

export const adjustPay = defineCommand({
  name: 'payroll adjust',
  description: 'Special adjustment: move pay that is posted, with its benefits and accruals, to another account',
  input: AdjustPay,
  needs: 'post',
  mayNeedApproval: 'posting',

  async load(command, { snapshot }) {
    const { employee, fromPayDate: from, toPayDate: through = from, toAccount } = command;
    const chart = await Lookup.load(snapshot, accounts);
    refuseImpossible(command, chart.get(toAccount)?.active);
    const runs = await snapshot.find(payrolls, { payDate: { from, through } });
    const history = await snapshot.find(paychecks, { payDate: distinct(runs.map((run) => run.payDate)), employee });
    const checks = [...Map.groupBy(history, (check) => check.payDate).values()].flatMap((own) =>
      lastOfTheirLine(own, 'standing'),
    );
    const years = distinct(checks.flatMap(({ lines }) => lines.flatMap((line) => line.contractYear ?? [])));
    return {
      chart,
      checks: checks.sort(by((check) => check.postedIn)),
      runs: indexBy(runs, (run) => run.commit),
      isToGrant: (await snapshot.get(funds, fundOf(toAccount)))?.trsGrantCode !== undefined,
      months: await snapshot.find(trsMonths, {
        month: distinct(checks.map(({ periods }) => periods.trsMonth)),
        employee,
      }),
      accruing: (await snapshot.find(contractsToDate, { year: years, employee })).filter(({ byAccount }) => byAccount),
    };
  },

  decide({ chart, checks, runs, isToGrant, months, accruing }, command, { commit }) {
    const { employee, fromAccount, toAccount, percent: share, move, reason } = command;
    // A contract that has ended holds no accrual in any account, and must go on holding none.
    const isOpen = (line: Line): boolean =>
      accruing.some(({ year, job }) => year === line.contractYear && job === line.job);
    const moves = (line: Line): boolean => (isAccrual(line) ? move !== 'expense' && isOpen(line) : move !== 'accruals');
    const made: Adjustment[] = [];
    const journals = checks.flatMap((check) => {
      const { payDate, frequency, adjNbr, periods } = check;
      const { rates, clearing } = present(runs.get(check.calculatedIn), "the paycheck's payroll");
      const moved = movedLines(check.lines, { from: fromAccount, to: toAccount, share, isToGrant, moves }, rates.trs);
      if (moved.length === 0) return [];
      const earlier = made.filter((other) => other.periods.trsMonth === periods.trsMonth).flatMap(({ lines }) => lines);
      const held = months.filter(({ month }) => month === periods.trsMonth);
      const { trs } = checks.findLast((other) => other.periods.trsMonth === periods.trsMonth) ?? check;
      const charges = trueUp(held, [...earlier, ...moved], trs, rates.trs);
      made.push({
        payDate,
        frequency,
        employee,
        adjNbr,
        periods,
        commit,
        fromAccount,
        toAccount,
        share,
        reason,
        lines: [...moved, ...charges],
      });
      const journal = journalOf(check, commit, `Special adjustment for employee ${employee}`);
      return [{ journal, entries: entriesFor(moved, clearing) }, trsEntries(charges, periods.trsMonth, clearing)];
    });
    if (made.length === 0) {
      const cause = `No paycheck of employee ${employee} on those dates has anything to move in ${printedAccount(fromAccount)}.`;
      throw new Refusal('NOTHING_TO_ADJUST', `${cause} The Account Distribution Journal shows what was charged.`);
    }
    const books = pendingJournals(journals, chart);
    const what = `${printedMoney(sumOf(made, movedBy))} of ${counted(made.length, 'paycheck')} from ${printedAccount(fromAccount)} to ${printedAccount(toAccount)}`;
    const reminder =
      "Later paychecks follow the job's distribution, which this leaves as it is. Change it too if it is wrong.";
    return {
      summary: `Special adjustment for employee ${employee}: ${what}`,
      events: [...made.map((adjustment) => PaycheckAdjusted.of(adjustment)), ...books.events],
      notices: [...books.notices, warning('DISTRIBUTION_UNCHANGED', reminder, employee)],
    };
  },

  describe: (events) => ({
    adjusted: PaycheckAdjusted.in(events).map((made) => ({
      payDate: made.payDate,
      adjNbr: made.adjNbr,
      from: printedAccount(made.fromAccount),
      to: printedAccount(made.toAccount),
      payMoved: plainMoney(movedBy(made)),
    })),
    journal: [
      ...Map.groupBy(
        JournalPrepared.in(events).flatMap(({ entries }) => entries),
        ([account]) => account,
      ),
    ]
      .sort(by(([account]) => account))
      .map(([account, own]) => ({
        account: printedAccount(account),
        change: plainMoney(sumOf(own, ([, cents]) => cents)),
      })),
  }),
});

const isSalary = (account: AccountCode): boolean => /^61(?!4)/.test(accountParts(account).object);

function refuseImpossible(
  { fromAccount, toAccount, fromPayDate, toPayDate = fromPayDate, percent }: AdjustPay,
  isActive?: boolean,
): void {
  const problems = [
    toPayDate < fromPayDate && { place: 'To Pay Date', message: 'It is before the From Pay Date. Swap them.' },
    fromAccount === toAccount && { place: 'To Account', message: 'It is the From Account. Give another.' },
    !isActive && { place: 'To Account', message: 'It is inactive, or not in the chart. Add it, or give another.' },
    !(isSalary(toAccount) || (!isSalary(fromAccount) && /^6[2-6]/.test(accountParts(toAccount).object))) && {
      place: 'To Account',
      message: 'It is no salary account. Give one; the benefits follow it.',
    },
    exact(percent).isZero() && { place: 'Percent', message: 'It would move nothing. Give more than 0.' },
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw invalidInput(problems);
}
