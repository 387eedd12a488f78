import { payDates } from '@pecan/district';
import { indexBy } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { addressOf, employees } from '@pecan/staff';
import type { PaycheckKey } from '../paycheck';

/** Gives where a check or a statement is sent: to the alternate address, on a pay date that is marked for it. */
export async function loadPayeeAddresses(
  snapshot: Snapshot,
  employee: readonly string[],
): Promise<(check: PaycheckKey) => string[]> {
  const people = indexBy(await snapshot.find(employees, { employee }), (person) => person.employee);
  const marked = (await snapshot.find(payDates)).filter((date) => date.alternateAddress);
  return (check) => {
    const person = people.get(check.employee);
    if (!person) return [];
    const isMarked = marked.some((date) => date.payDate === check.payDate && date.frequency === check.frequency);
    const { street, place } = addressOf(person, isMarked ? 'alternate' : 'home');
    return [street ?? [], place ?? []].flat();
  };
}
