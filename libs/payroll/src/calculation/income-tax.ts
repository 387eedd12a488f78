import { FREQUENCIES } from '@pecan/district';
import { type Cents, type DecimalText, dividedBy, printedDate, times } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { flatWithholding, NO_W4, underBase, type W4, withholding } from '@pecan/rates';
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
  const soFar = total(file.calendarYtd, 'supplementalWages');
  if (incomeTax !== 'regular') {
    return flatWithholding(fitWages, soFar, incomeTax === 'none' || w4.exempt ? '0' : flatRateOf(setting), rates.tax);
  }
  const byTables = setting.run === 'regular' ? fitWages : underBase(fitWages, soFar, rates.tax.mandatoryAbove);
  const each = withholding(dividedBy(byTables, payments), FREQUENCIES[payDate.frequency].periods, w4, rates);
  return payments * each + times(fitWages - byTables, rates.tax.mandatoryRate);
}
