import type { Snapshot } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import { addressLines } from './check-face';

/** Where each employee's check or statement is sent. */
export async function payeeAddresses(snapshot: Snapshot, employee: readonly string[]): Promise<Map<string, string[]>> {
  const people = await snapshot.find(employees, { employee });
  return new Map(people.map((person) => [person.employee, addressLines(person)]));
}
