import { FREQUENCIES } from '@pecan/district';
import { type Cents, type DecimalText, dividedBy, printedDate } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { flatWithholding, NO_W4, type W4, withholding } from '@pecan/rates';
import type { Employee } from '@pecan/staff';
import type { Setting, StaffFile, Warn } from './inputs';

/** The W-4 in force on the pay date. What is blank on it is left out. */
export function w4Of(employee: Employee, { payDate: { payDate } }: Setting, warn: Warn): W4 {
  const { taxExempt, exemptThrough } = employee;
  if (taxExempt && exemptThrough && exemptThrough < payDate) {
    warn(
      'EXEMPTION_ENDED',
      `The exemption ended on ${printedDate(exemptThrough)}. Tax is withheld as single until there is a new W-4.`,
    );
    return NO_W4;
  }
  if (taxExempt && !exemptThrough && payDate.slice(5) > '02-15') {
    warn(
      'EXEMPTION_UNDATED',
      'No income tax is withheld. Check that the exemption was renewed this year, and give Exempt Through.',
    );
  }
  return {
    form: employee.w4Form,
    filingStatus: employee.filingStatus,
    exemptions: employee.exemptions || undefined,
    multipleJobs: employee.multipleJobs || undefined,
    dependents: employee.dependents || undefined,
    otherExemptions: employee.otherExemptions || undefined,
    otherIncome: employee.otherIncome || undefined,
    otherDeductions: employee.otherDeductions || undefined,
    extraWithholding: employee.extraWithholding || undefined,
    exempt: taxExempt || undefined,
    nonresidentAlien: employee.nonresidentAlien || undefined,
  };
}

export function flatRateOf({ district, rates }: Setting): DecimalText {
  return district.supplementalTaxRate ?? rates.tax.flatRate;
}

/** A payoff is taxed as the several paychecks that it stands for, so that it does not climb the brackets. */
export function incomeTaxOn(fitWages: Cents, payments: number, w4: W4, file: StaffFile, setting: Setting): Cents {
  const { incomeTax, rates, payDate } = setting;
  if (incomeTax === 'regular') {
    return payments * withholding(dividedBy(fitWages, payments), FREQUENCIES[payDate.frequency].periods, w4, rates);
  }
  const rate = incomeTax === 'none' || w4.exempt ? '0' : flatRateOf(setting);
  return flatWithholding(fitWages, total(file.calendarYtd, 'supplementalWages'), rate, rates.tax);
}
