import { deductionCode, extraDutyCode, jobCode, paymentMethodType } from '@pecan/district';
import {
  type AccountCode,
  type Cents,
  defaulted,
  invalidInput,
  optional,
  present,
  printedMoney,
  type Problem,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, Input, REASON } from '@pecan/ledger';
import { employeeNumber } from '@pecan/staff';
import type { Setting, StaffFile } from '../calculation/inputs';
import { describePaychecks } from '../describe-paychecks';
import { netOf, nextAdjNbr, paychecks } from '../paycheck';
import { numberRanges } from '../payments';
import { type IncomeTaxMethod, type PaymentMethod, payrollName, payrolls, type TypedEntries } from '../payroll';
import { checkNbrField, PayrollCommand, referenceNbrField } from '../payroll-input';
import { refundDoubt } from '../refunds';
import { loadPayDate, loadSetting } from '../run/load-setting';
import { loadStaffFiles } from '../run/load-staff';
import { payStaff } from '../run/pay-staff';

const amount = (label: string, help?: string): PropertyDecorator => Input(defaulted(label, types.money, 0, help));

export class IssueCheck extends PayrollCommand {
  @Input(required('Employee', employeeNumber))
  readonly employee!: string;

  @Input(optional('Job Code', jobCode, 'the job of the hours'))
  readonly job?: string;

  @Input(defaulted('Regular Units', types.units, 0, 'hours, or days for pay type 4'))
  readonly units!: number;

  @Input(defaulted('Overtime Hours', types.units, 0))
  readonly overtimeHours!: number;

  @Input(optional('Extra Duty Code', extraDutyCode))
  readonly dutyCode?: string;

  @amount('Extra Duty')
  readonly extraDuty!: Cents;

  @amount('Allowance', 'taxed, and not TRS pay')
  readonly allowance!: Cents;

  @amount('Reimbursement', 'not taxed')
  readonly reimbursement!: Cents;

  @Input(optional('Account Code', types.accountCode, "for those three; blank follows the primary job's distribution"))
  readonly account?: AccountCode;

  @Input(optional('Deduction Code', deductionCode, 'the deduction to refund'))
  readonly deductionCode?: string;

  @amount('Refund')
  readonly refund!: Cents;

  @Input(
    defaulted(
      'Income Tax',
      types.choice(['none', 'regular', 'flat']),
      'flat',
      'regular taxes it as a paycheck of its own',
    ),
  )
  readonly incomeTax!: IncomeTaxMethod;

  @Input(defaulted('Payment Method', paymentMethodType, 'check'))
  readonly paymentMethod!: PaymentMethod;

  @Input(checkNbrField)
  readonly checkNbr?: number;

  @Input(referenceNbrField)
  readonly referenceNbr?: number;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export const issueCheck = defineCommand({
  name: 'payroll issue',
  description: 'Issue a single check against a posted pay date: missed hours, extra duty, an allowance or a refund',
  input: IssueCheck,
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: [numberRanges],

  async load(command, { snapshot }) {
    const { payDate, frequency, employee, incomeTax } = command;
    const date = await loadPayDate(snapshot, command);
    const [posted] = await snapshot.find(payrolls, { payDate, frequency });
    if (!posted) {
      const remedy = 'Enter a transmittal for its run, or issue the check against the last pay date that is.';
      throw new Refusal('NOT_POSTED', `The ${payrollName(command)} is not posted. ${remedy}`);
    }
    const typed = typedIn(command);
    const setting = await loadSetting(snapshot, date, { run: 'issued', incomeTax, payoffDeductions: false, typed });
    return {
      setting,
      printing: posted.printing,
      files: await loadStaffFiles({ records: snapshot, totals: snapshot }, setting, [employee], () => false),
      history: await snapshot.find(paychecks, { payDate, employee }),
      numbersUsed: await snapshot.find(numberRanges),
      doubt: typed.refunds[0] && (await refundDoubt(typed.refunds[0], snapshot)),
    };
  },

  decide({ history, doubt, ...order }, command, { commit, today }) {
    refuseUnknown(command, order.files[0], order.setting);
    const description = `Check issued to employee ${command.employee} in the ${payrollName(command)}`;
    const paid = payStaff({
      ...{ ...order, payment: command, commit, description, paidOn: today > command.payDate ? today : undefined },
      printing: { ...order.printing, printVoidedChecks: false, printBankChecks: false },
      notices: doubt ? [warning('REFUND_ABOVE_WITHHELD', doubt, command.employee)] : [],
      placeInHistory: () => ({ adjNbr: nextAdjNbr(history, true), action: 'Paycheck' }),
    });
    const net = netOf(present(paid.paychecks[0], 'the issued check'));
    return { summary: `${description}: net ${printedMoney(net)}`, events: paid.events, notices: paid.notices };
  },

  describe: describePaychecks,
});

/** The figures as the transmittals that they stand for. */
function typedIn(command: IssueCheck): TypedEntries {
  const {
    payDate,
    employee,
    job,
    units,
    overtimeHours,
    dutyCode,
    extraDuty,
    account,
    deductionCode: code,
    refund,
  } = command;
  const problems = [
    ...paired('Job Code', job, 'the hours', units + overtimeHours),
    ...paired('Extra Duty Code', dutyCode, 'the Extra Duty', extraDuty),
    ...paired('Deduction Code', code, 'the Refund', refund),
  ];
  const own = { payDate, employee };
  const nonTrs = (['Allowance', 'Reimbursement'] as const)
    .map((type) => ({
      ...own,
      type,
      rows: [{ amount: type === 'Allowance' ? command.allowance : command.reimbursement, account }],
    }))
    .filter(({ rows }) => rows[0]?.amount);
  if (!job && !dutyCode && !code && nonTrs.length === 0 && problems.length === 0)
    problems.push({
      place: 'Regular Units',
      message: 'There is nothing to pay. Give hours, extra duty, an allowance, a reimbursement or a refund.',
    });
  if (problems.length > 0) throw invalidInput(problems);
  return {
    hours: job ? [{ ...own, job, rows: [{ units, overtimeHours, date: undefined }] }] : [],
    extraDuty: dutyCode ? [{ ...own, code: dutyCode, rows: [{ amount: extraDuty, account }] }] : [],
    nonTrs,
    refunds: code ? [{ ...own, code, rows: [{ amount: refund, employerAmount: 0 }] }] : [],
  };
}

function paired(place: string, code: string | undefined, what: string, figure: number): Problem[] {
  if ((code !== undefined) === figure > 0) return [];
  return [{ place, message: code ? `Give ${what} too, or leave this out.` : `It is needed for ${what}. Give it.` }];
}

function refuseUnknown(command: IssueCheck, file: StaffFile | undefined, { tables }: Setting): void {
  const { employee, frequency, job, dutyCode, deductionCode: code, account } = command;
  if (!file)
    throw new Refusal('UNKNOWN_EMPLOYEE', `Frequency ${frequency} has no employee ${employee}. Check the number.`);
  const missing = (
    place: string,
    value: string | undefined,
    isKnown: (value: string) => unknown,
    where: string,
  ): Problem[] =>
    value === undefined || isKnown(value) ? [] : [{ place, message: `It is not ${where}. Correct it.` }];
  const problems = [
    ...missing(
      'Job Code',
      job,
      (own) => file.jobs.some((held) => held.job.job === own),
      `a job of employee ${employee}`,
    ),
    ...missing('Extra Duty Code', dutyCode, (own) => tables.extraDutyCodes.get(own), 'among the extra duty codes'),
    ...missing(
      'Deduction Code',
      code,
      (own) => file.deductions.some((held) => held.code === own),
      `a deduction of employee ${employee}`,
    ),
    ...missing('Account Code', account, (own) => tables.accounts.get(own), 'in the chart of accounts'),
  ];
  if (problems.length > 0) throw invalidInput(problems);
}
