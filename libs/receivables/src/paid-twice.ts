import { type IsoDate, printedDate, Refusal, sumOf } from '@pecan/kernel';
import type { Activity } from './activity';
import { duePlace } from './distribution';
import type { Applied } from './payment';

/** A reversed payment still counts until its reversal date, so another that is dated in between would pay twice. */
export function refusePaidTwice(applied: readonly Applied[], date: IsoDate, { movements }: Activity): void {
  const problems = applied.flatMap((line) => {
    const own = movements.filter(({ invoice, account }) => invoice === line.invoice && account === line.account);
    const owedOn = (day: IsoDate): number => sumOf(own, (one) => (one.date <= day ? one.cents : 0));
    const days = [date, ...own.map((one) => one.date).filter((day) => day > date)];
    const short = days.findLast((day) => owedOn(day) < line.cents);
    const again = short && days.find((day) => day > short);
    return again ? { place: duePlace(line), message: `It is not owed again until ${printedDate(again)}.` } : [];
  });
  if (problems.length === 0) return;
  const cause = `On ${printedDate(date)} this was still paid by a payment that was reversed later, so both would count.`;
  const remedy = "Date it no earlier than the reversal, or undo that and reverse on the payment's own date.";
  throw new Refusal('PAID_ON_THAT_DATE', `${cause} ${remedy}`, problems);
}
