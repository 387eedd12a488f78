import { daysFromTo, type IsoDate, type Notice, printedDate, warning } from '@pecan/kernel';
import { bankingDayBy, refuseIfClosed } from './banking-days';

/** A date further than this from both the pay date and today is likely a slip. */
const DAYS_NEAR = 14;

/** The banking day on which a payroll's file asks for its money to move. Staff are paid early rather than late. */
export function effectiveDateOf(
  payDate: IsoDate,
  given: IsoDate | undefined,
  today: IsoDate,
): { effectiveDate: IsoDate; notices: Notice[] } {
  if (given) refuseIfClosed(given);
  const effectiveDate = given ?? bankingDayBy(payDate);
  const printed = printedDate(effectiveDate);
  const isFarFrom = (date: IsoDate): boolean => Math.abs(daysFromTo(date, effectiveDate) - 1) > DAYS_NEAR;
  const notices = [
    !given &&
      effectiveDate !== payDate &&
      warning('EFFECTIVE_DATE_MOVED', `The pay date is not a banking day, so the deposits take effect on ${printed}.`),
    effectiveDate < today &&
      warning(
        'EFFECTIVE_DATE_PAST',
        `The effective date, ${printed}, has passed. A bank pays such a file at its next chance, or rejects it; --effective-date gives another.`,
      ),
    isFarFrom(payDate) &&
      isFarFrom(today) &&
      warning(
        'EFFECTIVE_DATE_FAR',
        `The effective date, ${printed}, is far from the pay date and from today. Check it.`,
      ),
  ];
  return { effectiveDate, notices: notices.filter((notice) => notice !== false) };
}
