import { exact, printedPercent } from '@pecan/kernel';
import { isMember, isRetiree } from '@pecan/trs';
import { type Due, shareOf } from './deductions';
import type { Setting, StaffFile, Warn } from './inputs';

const LEAST_SHARE = '0.075';

/** FICA Eligibility decides the tax. In a district with a plan, this says when it and the plan disagree. */
export function checkFicaAlternative(
  { employee }: StaffFile,
  dues: readonly Due[],
  { tables }: Setting,
  warn: Warn,
): void {
  const plans = dues.filter(({ code, count }) => code.ficaAlternative && count > 0);
  if (plans.length === 0) {
    const needsOne = employee.fica === 'M' && !isMember(employee) && !isRetiree(employee);
    if (needsOne && tables.deductionCodes.some((code) => code.ficaAlternative)) {
      const cause = 'This pay is under neither TRS, Social Security nor the FICA alternative.';
      warn('NO_RETIREMENT_PLAN', `${cause} Add the deduction, or make FICA Eligibility Y.`);
    }
    return;
  }
  const share = plans
    .flatMap(({ deduction: { amount, employerAmount } }) =>
      typeof employerAmount === 'number' ? amount : [amount, employerAmount],
    )
    .reduce((sum, amount) => sum.plus(shareOf(amount)), exact(0));
  if (employee.fica === 'Y')
    warn(
      'FICA_ALTERNATIVE_AND_TAX',
      'Both the FICA alternative and Social Security are taken. Make FICA Eligibility M, or end the deduction.',
    );
  else if (share.lessThan(LEAST_SHARE)) {
    const cause = `The FICA alternative is ${printedPercent(share.toString())} of pay.`;
    warn(
      'FICA_ALTERNATIVE_TOO_LOW',
      `${cause} It takes ${printedPercent(LEAST_SHARE)} to stand in for Social Security.`,
    );
  }
}
