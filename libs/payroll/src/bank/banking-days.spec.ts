import { plusDays } from '@pecan/kernel';
import { isBankingDay, plusBankingDays } from './banking-days';

function closedWeekdays(year: number): string {
  return Array.from({ length: 365 }, (_, day) => plusDays(`${year}-01-01`, day))
    .filter((date) => new Date(date).getUTCDay() % 6 !== 0 && !isBankingDay(date))
    .map((date) => date.slice(5))
    .join(' ');
}

describe('banking days', () => {
  // Worked out on a calendar. July 4, 2026 is a Saturday. In 2027 it is a Sunday, and June 19 and Christmas are Saturdays.
  it.each([
    [2025, '01-01 01-20 02-17 05-26 06-19 07-04 09-01 10-13 11-11 11-27 12-25'],
    [2026, '01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25'],
    [2027, '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25'],
    [2023, '01-02 01-16 02-20 05-29 06-19 07-04 09-04 10-09 11-23 12-25'],
  ])("leave out the Federal Reserve's holidays of %i", (year, holidays) => {
    expect(closedWeekdays(year)).toBe(holidays);
  });

  it('are counted over weekends and holidays, both ways', () => {
    expect(plusBankingDays('2025-11-25', 3)).toBe('2025-12-01');
    expect(plusBankingDays('2026-05-26', -1)).toBe('2026-05-22');
  });
});
