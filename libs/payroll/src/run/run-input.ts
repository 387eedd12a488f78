import { deductionCode, type PayDate, paymentMethodType } from '@pecan/district';
import { defaulted, type FieldType, invalidInput, optional, plainUnits, types, Unreadable } from '@pecan/kernel';
import { leaveTypeCode } from '@pecan/leave';
import { Input } from '@pecan/ledger';
import { employeeNumber } from '@pecan/staff';
import type { Increment } from '../calculation/leave-inputs';
import type { IncomeTaxMethod, PaymentMethod, PrintOptions, RunOptions } from '../payroll';
import { checkNbrField, PayrollCommand, referenceNbrField } from '../payroll-input';

const flag = (label: string, help: string): PropertyDecorator => Input(defaulted(label, types.yesNo, false, help));
const message = (line: number): PropertyDecorator =>
  Input(optional(`Statement Line ${line}`, types.text(35), 'a message on each wage and earning statement'));

const increment: FieldType<Increment> = {
  hint: 'type=units',
  show: ({ code, units }) => `${code}=${plainUnits(units)}`,
  parse(text) {
    const [code = '', units, more] = text.split('=');
    if (!units || more !== undefined) throw new Unreadable('is not a leave type and an amount. Write it as 01=0.5.');
    return { code: leaveTypeCode.parse(code), units: types.units.parse(units) };
  },
};

const STATEMENTS = { deposit: 'Direct deposit only', all: 'Everyone', none: 'None' };

export class RunPayroll extends PayrollCommand {
  @flag('Post', 'post it; without this the payroll is only calculated')
  readonly post!: boolean;

  @flag('Supplemental', 'pay only extra duty, deduction refunds and non-TRS pay')
  readonly supplemental!: boolean;

  @flag('Regular', "a regular run, though the pay date's default is supplemental")
  readonly regular!: boolean;

  @Input(optional('Income Tax', types.choice(['none', 'regular', 'flat']), 'on a supplemental run; blank is none'))
  readonly incomeTax?: IncomeTaxMethod;

  @Input(optional('Employee', types.listOf(employeeNumber), 'pay only these, also after the payroll is posted'))
  readonly employee?: readonly string[];

  @Input(optional('Except', types.listOf(employeeNumber), 'leave these out; they can be paid later'))
  readonly except?: readonly string[];

  @flag('Unpaid', 'on a posted payroll, pay everyone whom it left unpaid')
  readonly unpaid!: boolean;

  @Input(optional('Skip Deductions', types.listOf(deductionCode), 'codes that this run neither takes nor refunds'))
  readonly skipDeductions?: readonly string[];

  @Input(optional('Increment Leave', types.listOf(increment), 'leave to add for those who hold the type: 01=0.5'))
  readonly incrementLeave?: readonly Increment[];

  @flag('Payoff Deductions', 'at an early payoff, take deductions for each payment that remained')
  readonly payoffDeductions!: boolean;

  @Input(
    optional('Payment Method', paymentMethodType, "blank is the district's; staff with no bank account get a check"),
  )
  readonly paymentMethod?: PaymentMethod;

  @Input(checkNbrField)
  readonly checkNbr?: number;

  @Input(referenceNbrField)
  readonly referenceNbr?: number;

  @Input(defaulted('Sort Checks', types.choice(['campus', 'alpha']), 'campus', 'the order of the numbers'))
  readonly sortChecks!: 'campus' | 'alpha';

  @flag('Print Voided Checks', 'a voided check for each deposit, which then takes a check number')
  readonly printVoidedChecks!: boolean;

  @flag('Print Bank Checks', 'with Direct Deposit, a check for each bank')
  readonly printBankChecks!: boolean;

  @Input(defaulted('Statements', types.namedChoice(STATEMENTS), 'deposit', 'who gets a wage and earning statement'))
  readonly statements!: PrintOptions['statements'];

  @message(1)
  readonly statementLine1?: string;

  @message(2)
  readonly statementLine2?: string;

  @message(3)
  readonly statementLine3?: string;

  @flag('Print Bank Acct Nbr', 'on the wage and earning statement')
  readonly printBankAccount!: boolean;

  @flag('Print SSN', 'on the deduction register')
  readonly printSsn!: boolean;
}

export function optionsOf(command: RunPayroll, payDate: PayDate): RunOptions {
  const supplemental = command.supplemental || (payDate.run === 'Supplemental' && !command.regular);
  if (command.employee && command.except)
    throw invalidInput([{ place: 'Except', message: 'Name those to pay, or those to leave out, and not both.' }]);
  if (command.supplemental && command.regular)
    throw invalidInput([{ place: 'Regular', message: 'A run is regular or supplemental. Choose one.' }]);
  if (!supplemental && (command.incomeTax ?? 'regular') !== 'regular') {
    throw invalidInput([
      { place: 'Income Tax', message: 'A regular run always uses the regular tables. Leave this out.' },
    ]);
  }
  return {
    run: supplemental ? 'supplemental' : 'regular',
    incomeTax: supplemental ? (command.incomeTax ?? 'none') : 'regular',
    payoffDeductions: command.payoffDeductions,
    skipped: command.skipDeductions,
    increments: command.incrementLeave,
  };
}

export function printingOf(command: RunPayroll): PrintOptions {
  const { statements, printBankAccount, printSsn, printVoidedChecks, printBankChecks, sortChecks } = command;
  const messages = [command.statementLine1, command.statementLine2, command.statementLine3].flatMap(
    (line) => line ?? [],
  );
  return { statements, messages, printBankAccount, printSsn, printVoidedChecks, printBankChecks, sortChecks };
}
