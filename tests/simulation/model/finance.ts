import { type Books, committed, monthOf, type Prediction, sum, totalOf, UNCHANGED } from './books';
import { trsCharges } from './pay';
import type { Interface } from './requests';

export function memberMonths(books: Books) {
  return books.staff.flatMap((person) => {
    const checks = books.checksOf(person.employee);
    return [...new Set(checks.map(monthOf))].map((month) => {
      const paid = totalOf(checks.filter((check) => monthOf(check) === month));
      return { employee: person.employee, month, paid, charges: trsCharges(person, month, paid) };
    });
  });
}

/** The postings whose journals Finance has not had. One that moves no money has no journal. */
export function pendingJournals({ standing }: Books) {
  const interfaced = new Set(standing.flatMap((commit) => commit.journals ?? []));
  return standing.filter(
    ({ number, checks }) => !interfaced.has(number) && checks?.some((check) => check.amounts.gross !== 0n),
  );
}

/** By TRS month. */
export function pendingCharges(books: Books) {
  const pending = new Map<string, bigint>();
  const add = (month: string, cents: bigint) => pending.set(month, (pending.get(month) ?? 0n) + cents);
  for (const { month, charges } of memberMonths(books)) add(month, sum(Object.values(charges), BigInt));
  for (const [month, cents] of books.standing.flatMap((commit) => [...(commit.charges ?? [])])) add(month, -cents);
  return new Map([...pending].filter(([, cents]) => cents !== 0n));
}

export function predictInterface(books: Books, { payDate }: Interface): Prediction {
  const journals = pendingJournals(books)
    .filter(({ checks = [] }) => !payDate || checks[0]?.payDate === payDate)
    .map(({ number }) => number);
  if (payDate) return journals.length > 0 ? committed({ journals }) : UNCHANGED;
  const entry = { journals, charges: pendingCharges(books) };
  if (journals.length > 0 || entry.charges.size > 0) return committed(entry);

  // Lenient: the model keeps TRS charges by month, so it cannot see those that only moved between accounts.
  const since = books.standing.slice(books.standing.findLastIndex((commit) => commit.charges) + 1);
  const mayHaveMoved = since.some(({ checks }) => checks?.some((check) => check.amounts.trsGross !== 0n));
  return mayHaveMoved ? { allowed: ['unchanged', 'committed'], entry } : UNCHANGED;
}
