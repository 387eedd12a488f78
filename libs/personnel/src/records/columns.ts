import { type FieldType, type IsoDate, optional, required, types, Unreadable } from '@pecan/kernel';
import type { Fault, Reference } from '@pecan/records';
import { toEmployee } from '@pecan/staff';

/** What all the tables of an employee's personnel file share. No paycheck rests on any of them. */
export const ofEmployee = {
  topic: 'staff',
  removable: true,
  references: (row: { readonly employee?: string }): Reference[] => [toEmployee(row)],
} as const;

export const phone: FieldType<string> = {
  hint: 'like (555) 555-0100',
  parse(given) {
    const parts = /^(?:\+?1)?([2-9]\d\d)(\d{3})(\d{4})$/.exec(given.replace(/[\s().-]/g, ''));
    if (!parts) throw new Unreadable('is not a phone number. Write it with its area code, like (555) 555-0100.');
    return `(${parts[1]}) ${parts[2]}-${parts[3]}`;
  },
};

export const extension = types.pattern(/^\d{1,6}$/, '204');
export const years = types.wholeNumber(0, 99);

/** A choice of codes that forms and reports show with their meanings. */
export function coded<T extends string>(meanings: Readonly<Record<T, string>>): FieldType<T> {
  return types.explained(types.choice(Object.keys(meanings) as T[]), meanings);
}

export interface Dated {
  readonly beginDate: IsoDate;
  readonly endDate?: IsoDate;
}

export const dateColumns = {
  beginDate: required('Begin Date', types.date),
  endDate: optional('End Date', types.date, 'the last day; blank while it lasts'),
};

export function dateFaults({ beginDate, endDate = beginDate }: Dated): (Fault | false)[] {
  return [endDate < beginDate && ['endDate', 'It is before the Begin Date. Correct one of them.']];
}
