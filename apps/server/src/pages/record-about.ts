import { positionRoster } from '@pecan/app';
import type { Entry } from '@pecan/importing';
import { type Cents, Refusal } from '@pecan/kernel';
import { occupants } from '@pecan/positions';
import type { Table } from '@pecan/records';
import { type Employee, employees, nameOf } from '@pecan/staff';
import type { Visitor } from '../http/visitor';
import { recordsOf } from './table-access';

export interface About {
  readonly employee: string;
  readonly name: string;
  readonly salary?: Cents;
}

/** Whose record a form is, and an occupant's salary. What is mistyped, or is not the visitor's to see, is left out. */
export async function aboutRecord(table: Table, entry: Entry, visitor: Visitor): Promise<About | undefined> {
  const { employee, schoolYear, position, billet } = entry;
  if (!employee || table.name === employees.name) return undefined;
  const found = await unlessRefused(() => recordsOf(employees, visitor, { employee }));
  const person = found?.items[0] as Employee | undefined;
  if (!person) return undefined;
  const about = { employee: person.employee, name: nameOf(person) };
  if (table.name !== occupants.name || !position) return about;
  const roster = await unlessRefused(() => visitor.ask(positionRoster, { schoolYear, position, employee }));
  const seat = roster?.items.find((own) => own.billet === Number(billet) && own.employee === person.employee);
  return { ...about, salary: seat?.salary };
}

async function unlessRefused<T>(ask: () => Promise<T>): Promise<T | undefined> {
  try {
    return await ask();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
