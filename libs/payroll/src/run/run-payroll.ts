import { by, capitalised, counted, printedMoney, type Problem, Refusal, sumOf, warning } from '@pecan/kernel';
import { defineCommand } from '@pecan/ledger';
import { alphabetical } from '@pecan/staff';
import type { StaffFile } from '../calculation/inputs';
import { describePaychecks } from '../describe-paychecks';
import { netOf, nextAdjNbr, type Paycheck, paychecks } from '../paycheck';
import { numberRanges } from '../payments';
import { type Payroll, payrollName, payrolls } from '../payroll';

import { loadPayDate, loadSetting } from './load-setting';
import { loadStaffFiles } from './load-staff';
import { optionsOf, printingOf, RunPayroll } from './run-input';
import { openPayrolls, ownOpenPayroll, PayrollClosed } from './open-payroll';
import { payStaff } from './pay-staff';
import { loadSurroundings, missedIncrements, runWarnings, skippedDeductions } from './run-warnings';

export const runPayroll = defineCommand({
  name: 'payroll run',
  description: 'Calculate a payroll, and post it if asked',
  input: RunPayroll,
  needs: 'post',
  mayNeedApproval: 'posting',
  requestSubject: ({ frequency, payDate }) => [frequency, payDate],
  numbering: [numberRanges],
  isPreview: (command) => !command.post,

  async load(command, { snapshot }) {
    const { frequency, payDate, employee } = command;
    const date = await loadPayDate(snapshot, command);
    ownOpenPayroll(await snapshot.find(openPayrolls), command);
    const options = optionsOf(command, date);
    const posted = await snapshot.find(payrolls, { payDate, frequency });
    refuseSecondPosting(
      command,
      posted.find((payroll) => payroll.run === options.run),
    );
    // Of every frequency, since someone who has just moved may have been paid for this date by the old one.
    const earlier = await snapshot.find(paychecks, { payDate, employee });
    const taken = new Set(earlier.flatMap((check) => check.transmittals));
    const setting = await loadSetting(snapshot, date, options);
    return {
      setting,
      isPosted: posted.length > 0,
      firstRun: posted.find((payroll) => payroll.run === options.run),
      history: Map.groupBy(earlier, (check) => check.employee),
      files: await loadStaffFiles({ records: snapshot, totals: snapshot }, setting, employee, (id) => !taken.has(id)),
      numbersUsed: await snapshot.find(numberRanges),
      around: await loadSurroundings(snapshot, date, options.run),
    };
  },

  decide({ setting, isPosted, firstRun, history, files, numbersUsed, around }, command, { commit, today }) {
    const hasRegularCheck = (employee: string): boolean =>
      setting.run === 'regular' && (history.get(employee) ?? []).some((check) => check.run === 'regular');
    refuseNamed(command, files, hasRegularCheck);
    const leftOut = new Set(command.except);
    const name = capitalised(payrollName(command, setting.run));
    const paid = payStaff({
      setting,
      files: inCheckOrder(
        files.filter(({ employee: { employee } }) => !hasRegularCheck(employee) && !leftOut.has(employee)),
        command,
      ),
      numbersUsed,
      payment: {
        paymentMethod: command.paymentMethod ?? setting.district.paymentMethod,
        checkNbr: command.checkNbr,
        referenceNbr: command.referenceNbr,
      },
      printing: printingOf(command),
      commit,
      description: name,
      notices: [
        ...runWarnings(setting.payDate, around, today),
        ...skippedDeductions(setting),
        ...missedIncrements(setting, firstRun),
        ...[...leftOut].map((employee) => warning('LEFT_OUT', 'Left out of this run, as was asked.', employee)),
      ],
      placeInHistory: (employee) => ({ adjNbr: nextAdjNbr(history.get(employee) ?? [], isPosted), action: 'Paycheck' }),
    });
    if (paid.paychecks.length === 0 && (command.employee ?? command.unpaid)) {
      const remedy = 'A void paycheck is paid by payroll reissue. For anyone else, check the jobs and the Pay Status.';
      throw new Refusal('NOBODY_PAID', `Nobody is left to pay on this date. ${remedy}`);
    }
    const notices = [...paid.notices, ...passedOver(command, paid)];
    return {
      summary: summaryOf(name, paid.paychecks, notices.filter(({ level }) => level === 'failure').length),
      // Open or not, so that opening it after a review leaves the result as it was reviewed.
      events: [...paid.events, PayrollClosed.of({ payDate: command.payDate, frequency: command.frequency })],
      notices,
    };
  },

  describe: describePaychecks,
});

function refuseSecondPosting(command: RunPayroll, posted: Payroll | undefined): void {
  if (!posted || command.employee || command.unpaid) return;
  const remedy = 'To run it again, undo that commit. To pay people whom it left out, add --unpaid or --employee.';
  throw new Refusal(
    'ALREADY_POSTED',
    `The ${payrollName(posted, posted.run)} was posted in commit ${posted.commit}. ${remedy}`,
  );
}

function refuseNamed(command: RunPayroll, files: readonly StaffFile[], isPaid: (employee: string) => boolean): void {
  const known = new Set(files.map((file) => file.employee.employee));
  const each = (
    named: readonly string[] | undefined,
    test: (employee: string) => boolean,
    message: string,
  ): Problem[] => (named ?? []).filter(test).map((employee) => ({ place: `Employee ${employee}`, message }));
  const strangers = each(
    command.employee ?? command.except,
    (employee) => !known.has(employee),
    `Frequency ${command.frequency} has no such employee. Check the number.`,
  );
  if (strangers.length > 0) throw new Refusal('UNKNOWN_EMPLOYEE', 'Not everyone named is on this payroll.', strangers);
  const paid = each(
    command.employee,
    isPaid,
    'There is a paycheck, or its void. To pay it anew, void it if need be, and reissue it with --recalculate.',
  );
  if (paid.length > 0)
    throw new Refusal('ALREADY_POSTED', `The ${payrollName(command)} has paid some of those named.`, paid);
}

function inCheckOrder(files: readonly StaffFile[], { sortChecks }: RunPayroll): StaffFile[] {
  return files
    .map((file) => ({
      file,
      order: (sortChecks === 'campus' ? file.employee.payCampus : '') + alphabetical(file.employee),
    }))
    .sort(by(({ order }) => order))
    .map(({ file }) => file);
}

function passedOver({ employee: named }: RunPayroll, paid: ReturnType<typeof payStaff>): ReturnType<typeof warning>[] {
  if (!named)
    return paid.paychecks.length === 0
      ? [warning('NOTHING_TO_PAY', 'Nobody has anything to be paid in this run.')]
      : [];
  const heardOf = new Set([...paid.paychecks, ...paid.notices].map((item) => item.employee));
  return named
    .filter((employee) => !heardOf.has(employee))
    .map((employee) => warning('NOTHING_TO_PAY', 'There is nothing to pay in this run.', employee));
}

function summaryOf(name: string, checks: readonly Paycheck[], failures: number): string {
  const unpaid = failures > 0 ? `; ${counted(failures, 'employee')} NOT paid` : '';
  return `${name}: ${counted(checks.length, 'paycheck')}, net ${printedMoney(sumOf(checks, netOf))}${unpaid}`;
}
