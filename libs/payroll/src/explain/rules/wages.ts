import { less, lesser, minus, notBelowZero, plus, sum, type Term, times } from '../terms';
import type { Rules, Worksheet } from '../worksheet';

export function taxableGross(sheet: Worksheet): Term {
  return sheet.step('Taxable gross', less(sheet.amount('gross'), ...sheet.each('nonTaxableAllowance')));
}

function ficaWages(sheet: Worksheet): Term {
  const wages = less(sum([taxableGross(sheet), sheet.amount('imputedIncome')]), sheet.amount('cafeteria'));
  return sheet.step('FICA wages', notBelowZero(wages));
}

/** The part of some pay that is still under a yearly limit, such as `the wage base`. */
export function underLimit(sheet: Worksheet, pay: Term, name: string, limit: Term, soFar: Term): Term {
  const room = sheet.step(`Left under ${name}`, notBelowZero(minus(limit, soFar)));
  if (room.value.lessThan(pay.value))
    sheet.notes.push(`Only ${room.text} of ${pay.text} was still under ${name} for the year.`);
  return lesser(pay, room);
}

export const regularMedicare = (sheet: Worksheet): Term =>
  times(sheet.amount('medicareWages'), sheet.taxRate('medicareRate'));

const FICA_WAGES = 'Taxable gross, plus imputed income, less Cafe 125 deductions';

export const wageRules = {
  fitWages(sheet) {
    sheet.formula = `${FICA_WAGES}, the TRS deposit, and 403(b) and 457 contributions that are not Roth.`;
    const wages = ficaWages(sheet);
    return notBelowZero(less(wages, ...sheet.each('trsDeposit', 'deferred403b', 'ficaAlternative403b', 'deferred457')));
  },

  supplementalWages(sheet) {
    sheet.formula = 'On a supplemental run, all the income tax wages. They count toward the mandatory flat rate.';
    sheet.option('Run', sheet.setting.run);
    return sheet.amount('fitWages');
  },

  socialSecurityWages(sheet) {
    sheet.formula = `${FICA_WAGES}, up to the year's wage base.`;
    const wages = ficaWages(sheet);
    sheet.employee('fica');
    const base = sheet.taxRate('socialSecurityBase');
    return underLimit(
      sheet,
      wages,
      'the wage base',
      base,
      sheet.thisYear('Social Security wages', 'socialSecurityWages'),
    );
  },

  medicareWages(sheet) {
    sheet.formula = `${FICA_WAGES}.`;
    const wages = ficaWages(sheet);
    sheet.employee('fica');
    return wages;
  },

  additionalMedicareWages(sheet) {
    sheet.formula =
      "The year's Medicare wages above the threshold, less those that have borne the additional tax already.";
    const wages = sheet.amount('medicareWages');
    const year = sheet.step(
      "The year's Medicare wages",
      plus(sheet.thisYear('Medicare wages', 'medicareWages'), wages),
    );
    const above = sheet.step('Above the threshold', minus(year, sheet.taxRate('additionalMedicareAbove')));
    const taxed = sheet.thisYear('Additional Medicare wages', 'additionalMedicareWages');
    return lesser(wages, sheet.step('Not yet taxed', notBelowZero(minus(above, taxed))));
  },

  socialSecurity(sheet) {
    sheet.formula = 'Social Security wages times the rate.';
    return times(sheet.amount('socialSecurityWages'), sheet.taxRate('socialSecurityRate'));
  },

  medicare(sheet) {
    sheet.formula = 'Medicare wages times the rate.';
    const regular = regularMedicare(sheet);
    const above = sheet.amount('additionalMedicareWages');
    if (above.value.isZero()) return regular;
    sheet.formula += " Wages above the year's threshold bear the additional rate too.";
    const additional = times(above, sheet.taxRate('additionalMedicareRate'));
    return plus(sheet.step('Regular Medicare', regular), sheet.step('Additional Medicare', additional));
  },
} satisfies Rules;
