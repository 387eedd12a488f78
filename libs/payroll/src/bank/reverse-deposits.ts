import {
  counted,
  type IsoDate,
  type Notice,
  plainMoney,
  present,
  printedDate,
  printedMoney,
  Refusal,
  sumOf,
  warning,
} from '@pecan/kernel';
import { defineCommand, masked } from '@pecan/ledger';
import { payrollName } from '../payroll';
import { COPY_WARNING, notRecalled, type SpecialFile, SpecialFileMade, specialFiles, stampOf } from './ach-file';
import { everyAchFile, settlementOf } from './bank-file';
import { plusBankingDays } from './banking-days';
import { loadRecalls, type Recall, ReverseDeposits } from './load-reversal';
import { nachaFile } from './nacha';
import { DepositReversed, lastDayToReverse } from './reversals';

const TOO_LATE_REMEDY =
  "Ask the district's bank to request its return, or have the employee repay it. Neither needs a file from Pecan.";

export const reverseDeposits = defineCommand({
  name: 'payroll reverse',
  description: 'Write the NACHA file that takes back void deposits, or a file that was paid twice',
  input: ReverseDeposits,
  needs: 'post',
  makesFile: true,

  async load(command, sources) {
    const { payDate, frequency } = command;
    return {
      ...(await loadRecalls(command, sources)),
      everyFile: await everyAchFile(sources.snapshot),
      earlier: await sources.snapshot.find(specialFiles, { payDate, frequency }),
    };
  },

  decide({ recalls: all, copyOf, everyFile, earlier }, command, occasion) {
    if (copyOf) {
      const summary = `Copy of the reversal file of commit ${copyOf.commit}: ${contentsOf(all)}`;
      return { summary, events: [], notices: [COPY_WARNING], file: written(copyOf, all) };
    }
    const { payDate, frequency } = command;
    const { recalls, effectiveDate, notices } = timely(all, command, occasion.today);
    const { originator } = present(recalls[0], 'a file to reverse').file;
    const file: SpecialFile = {
      kind: 'Reversal',
      payDate,
      frequency,
      ...stampOf(everyFile, occasion),
      effectiveDate,
      originator,
    };
    const tell = `Tell each employee by ${printedDate(effectiveDate)}, and why. A reversal can come back unpaid, so check with the bank.`;
    return {
      summary: `Reversal file for the ${payrollName(command)}: ${contentsOf(recalls)}`,
      events: [
        SpecialFileMade.of(file),
        ...recalls.flatMap(({ wanted }) => wanted.map((one) => DepositReversed.of({ ...one, commit: file.commit }))),
      ],
      notices: [
        ...earlier.filter(({ withdrawn }) => withdrawn).map(notRecalled),
        ...(command.duplicate ? recalls.filter((one) => !one.file.withdrawn).map(stillOwed) : []),
        ...notices,
        warning('TELL_EMPLOYEES', tell),
      ],
      file: written(file, recalls),
    };
  },

  describe(events) {
    const [file] = SpecialFileMade.in(events);
    const deposits = DepositReversed.in(events).flatMap(({ employee, name, deposits }) =>
      deposits.map(({ number, cents }) => ({ employee, name, account: masked(number), amount: plainMoney(cents) })),
    );
    return file ? { effectiveDate: file.effectiveDate, fileModifier: file.modifier, deposits } : {};
  },
});

function contentsOf(recalls: readonly Recall[]): string {
  const entries = recalls.flatMap(({ batch }) => batch.entries);
  return `${counted(entries.length, 'deposit')}, ${printedMoney(sumOf(entries, ({ cents }) => cents))}`;
}

/** A batch for each file, since a reversal must carry the company ID that the deposit had. */
function written(file: SpecialFile, recalls: readonly Recall[]): Uint8Array {
  return nachaFile(
    file,
    recalls.map((one) => ({ ...one.batch, action: 'debit', date: one.file.payDate })),
  );
}

function stillOwed({ file }: Recall): Notice {
  const risk = `Send this only if the bank paid the file of commit ${file.commit} twice.`;
  return warning('PAY_STILL_STANDS', `${risk} Its paychecks stand, so otherwise it takes back pay that is owed.`);
}

/** A reversal takes effect no sooner than its deposit settles, and within five banking days of that. */
function timely(
  all: readonly Recall[],
  { employee }: ReverseDeposits,
  today: IsoDate,
): { recalls: Recall[]; effectiveDate: IsoDate; notices: Notice[] } {
  const isLate = ({ file }: Recall): boolean => lastDayToReverse(file) < today;
  const lateness = ({ file }: Recall): string =>
    `The last day to reverse the bank file of commit ${file.commit} was ${printedDate(lastDayToReverse(file))}. ${TOO_LATE_REMEDY}`;
  const [late, inTime] = [all.filter(isLate), all.filter((one) => !isLate(one))];
  if (late[0] && (employee ?? inTime.length === 0)) throw new Refusal('TOO_LATE_TO_REVERSE', lateness(late[0]));

  const latest = present(inTime.map(({ file }) => lastDayToReverse(file)).sort()[0], 'a last day');
  const soonest = present(
    [plusBankingDays(today, 1), ...inTime.map(({ file }) => settlementOf(file))].sort().at(-1),
    'a day',
  );
  const effectiveDate = soonest < latest ? soonest : latest;
  if (inTime.some(({ file }) => settlementOf(file) > effectiveDate)) {
    const cause = 'These deposits settle too far apart for one reversal file.';
    throw new Refusal('WHICH_DEPOSIT', `${cause} Name those of one bank file with --employee.`);
  }
  const notices = late.flatMap((one) =>
    one.wanted.map((own) => warning('TOO_LATE_TO_REVERSE', lateness(one), own.employee)),
  );
  if (effectiveDate === today)
    notices.push(
      warning('REVERSAL_DUE_TODAY', 'Today is the last day. Ask the bank to send this file as same-day ACH.'),
    );
  return { recalls: inTime, effectiveDate, notices };
}
