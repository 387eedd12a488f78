import { type Cents, clamp, type DecimalText, exact, times } from '@pecan/kernel';
import type { TaxRates } from './tables';

/** Social Security and Medicare, Medicare only, or neither. */
export type FicaEligibility = 'Y' | 'M' | 'N';

export interface Fica {
  readonly socialSecurityWages: Cents;
  readonly socialSecurity: Cents;
  readonly medicareWages: Cents;
  readonly medicare: Cents;
  readonly additionalMedicareWages: Cents;
  /** The employee's alone: the district does not match it. */
  readonly additionalMedicare: Cents;
}

/** The part of this pay that still falls under a yearly wage base. */
export function underBase(wages: Cents, soFar: Cents, base: Cents): Cents {
  return clamp(base - soFar, 0, wages);
}

export function fica(wages: Cents, eligibility: FicaEligibility, soFar: Partial<Fica>, tax: TaxRates): Fica {
  const socialSecurityWages =
    eligibility === 'Y' ? underBase(wages, soFar.socialSecurityWages ?? 0, tax.socialSecurityBase) : 0;
  const medicareWages = eligibility === 'N' ? 0 : wages;
  const excess = (soFar.medicareWages ?? 0) + medicareWages - tax.additionalMedicareAbove;
  const above = clamp(excess - (soFar.additionalMedicareWages ?? 0), 0, medicareWages);
  return {
    socialSecurityWages,
    socialSecurity: times(socialSecurityWages, tax.socialSecurityRate),
    medicareWages,
    medicare: times(medicareWages, tax.medicareRate),
    additionalMedicareWages: above,
    additionalMedicare: times(above, tax.additionalMedicareRate),
  };
}

export function employerFicaRate(eligibility: FicaEligibility, tax: TaxRates): DecimalText {
  if (eligibility === 'Y') return exact(tax.socialSecurityRate).plus(tax.medicareRate).toString();
  return eligibility === 'M' ? tax.medicareRate : '0';
}
