import type { District } from '@pecan/district';
import type { CheckFace } from '@pecan/reporting';
import { printedNumber } from '../payments';

type Addressed = Partial<Record<'address' | 'city' | 'state' | 'zip', string>>;

/** As on an envelope. */
function addressLines({ address, city, state, zip }: Addressed): string[] {
  const town = [city, [state, zip].filter(Boolean).join(' ')].filter(Boolean).join(', ');
  return [address ?? '', town].filter((line) => line !== '');
}

/** A check on the district's payroll account: to an employee, a bank or a vendor. */
export function checkFace(
  district: District,
  check: Omit<CheckFace, 'number' | 'drawer' | 'bank'> & { readonly number: number | undefined },
): CheckFace {
  return {
    ...check,
    number: printedNumber(check.number) ?? '',
    drawer: [district.name, ...addressLines(district)],
    bank: district.bankName,
  };
}
