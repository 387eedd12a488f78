import { type AccountCode, type Cents, dividedBy, present, printedMoney } from '@pecan/kernel';
import { type Kind, total } from '@pecan/postings';
import { type ContractPayment, isLastPayment } from './contracts';
import type { Setting, StaffFile, StipendFile } from './inputs';
import { chargeable, primaryJob } from './jobs';
import type { Earning, Timesheet } from './timesheet';

export const DUTY_KINDS = { G: 'extraDuty', S: 'extraDuty', B: 'taxableAllowance', T: 'nonTaxableAllowance' } as const;
export const NON_TRS_KINDS = { Allowance: 'taxableAllowance', Reimbursement: 'nonTaxableAllowance' } as const;

/** What a recurring extra duty is paid in this run. */
export interface StipendPayment extends StipendFile {
  readonly balance: Cents;
  readonly cents: Cents;
}

/** The balance over the payments left, so that it is paid to the cent and a new amount spreads itself. */
export function stipendPayments(
  file: StaffFile,
  contracts: readonly ContractPayment[],
  setting: Setting,
): StipendPayment[] {
  const { payDate, beginDate: periodBegins } = setting.payDate;
  const hasLeft = contracts.length === 0 && (file.employee.terminationDate ?? periodBegins) < periodBegins;
  return file.stipends.flatMap(({ stipend, toDate }) => {
    const hasBegun = stipend.beginDate
      ? stipend.beginDate <= payDate
      : stipend.schoolYear <= setting.periods.schoolYear;
    const balance = stipend.annualAmount - total(toDate, ...new Set(Object.values(DUTY_KINDS)));
    const remaining = Math.max(1, stipend.payments - total(toDate, 'dutyPayments'));
    return hasBegun && !hasLeft && balance > 0
      ? { stipend, toDate, balance, cents: dividedBy(balance, remaining) }
      : [];
  });
}

function charge(
  sheet: Timesheet,
  kind: Kind,
  cents: Cents,
  account?: AccountCode,
  more?: Pick<Earning, 'duty' | 'facts'>,
): void {
  const from = primaryJob(sheet.file, sheet.setting);
  if (account) sheet.pay.push({ kind, cents, from, account: chargeable(account, sheet.setting), ...more });
  else sheet.add(kind, cents, from, more);
}

/** Extra duty, once or recurring, and the non-TRS pay that is paid out. */
export function addExtraDuty(sheet: Timesheet, contracts: readonly ContractPayment[]): void {
  const { file, setting } = sheet;
  const addDuty = (code: string, cents: Cents, account?: AccountCode, facts?: Earning['facts']): void => {
    const duty = present(setting.tables.extraDutyCodes.get(code), `extra duty code ${code}`);
    charge(sheet, DUTY_KINDS[duty.type], cents, account, { duty, facts });
  };
  for (const { code, rows } of file.extraDuty) for (const { amount, account } of rows) addDuty(code, amount, account);
  for (const { stipend, cents, balance } of stipendPayments(file, contracts, setting)) {
    const { code, account, schoolYear: dutyYear } = stipend;
    addDuty(code, cents, account, { dutyYear });
    sheet.units.push({ kind: 'dutyPayments', amount: 1, code, dutyYear });
    if (balance > cents && contracts.every(isLastPayment) && contracts.some(({ payments }) => payments > 1)) {
      const cause = `The contract is paid off, and ${printedMoney(balance - cents)} of extra duty ${code} is not.`;
      sheet.warn('STIPEND_LEFT', `${cause} Set its Annual Amount to what was earned, and its Payments to 1.`);
    }
  }
  for (const { type, rows } of file.nonTrs) {
    if (type !== 'Fringe') for (const { amount, account } of rows) charge(sheet, NON_TRS_KINDS[type], amount, account);
  }
}
