import { type AccountCode, type DecimalText, negate, times } from '@pecan/kernel';
import { ACCRUALS, type Kind, type Line, TRS_CHARGES, withoutZeros } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';

export interface Way {
  readonly from: AccountCode;
  readonly to: AccountCode;
  readonly share: DecimalText;
  readonly isToGrant: boolean;
  /** Whether this line is among those to move. */
  moves(line: Line): boolean;
}

/** These follow from the fund, so the new account gets its own. */
const OF_GRANTS: readonly Kind[] = ['trsGrantGross', 'accruedGrantDeposit', 'accruedGrantCare'];
const CHARGES: readonly Kind[] = TRS_CHARGES;

export const isAccrual = ({ kind }: Line): boolean => (ACCRUALS as readonly Kind[]).includes(kind);

function grantLines(arriving: Line, isMember: boolean, rates: TrsRates): Line[] {
  if (arriving.kind === 'trsGross') return [{ ...arriving, kind: 'trsGrantGross' }];
  if (arriving.kind !== 'accruedPay' || !isMember) return [];
  return [
    { ...arriving, kind: 'accruedGrantDeposit', amount: times(arriving.amount, rates.state) },
    { ...arriving, kind: 'accruedGrantCare', amount: times(arriving.amount, rates.grantCare) },
  ];
}

/** The share of each line leaves one account for the other. The month's TRS charges are left to be trued up. */
export function movedLines(lines: readonly Line[], way: Way, rates: TrsRates): Line[] {
  const isMember = lines.some(({ kind }) => kind === 'trsDeposit');
  return withoutZeros(
    lines
      .filter((line) => line.account === way.from && !CHARGES.includes(line.kind) && way.moves(line))
      .flatMap((line) => {
        const amount = times(line.amount, way.share);
        const [leaving, arriving] = [
          { ...line, amount: negate(amount) },
          { ...line, amount, account: way.to, expenseYear: undefined },
        ];
        if (OF_GRANTS.includes(line.kind)) return leaving;
        return [leaving, arriving, ...(way.isToGrant ? grantLines(arriving, isMember, rates) : [])];
      }),
  );
}
