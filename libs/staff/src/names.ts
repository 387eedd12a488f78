import type { Employee } from './employees';

/** An employee, or the name that a filing froze. */
interface Named {
  readonly lastName: string;
  readonly firstName: string;
  readonly middleName?: string;
  readonly generation?: string;
}

/** `Urquhart, Ada` */
export function nameOf({ lastName, firstName, middleName, generation }: Named): string {
  return `${lastName}, ${firstName}${middleName ? ` ${middleName}` : ''}${generation ? ` ${generation}` : ''}`;
}

/** Whose problem it is, in a refusal: `Employee 000123, Ash, Wren`. */
export const placeOfEmployee = (person: Named & { readonly employee: string }): string =>
  `Employee ${person.employee}, ${nameOf(person)}`;

/** The street, and `Pecan Grove, TX 78000`. Someone with no alternate address gets their own. */
export function addressOf(
  person: Partial<Employee>,
  which: 'home' | 'alternate' = 'home',
): { street?: string; place?: string } {
  const [street, city, state, zip] =
    which === 'alternate' && person.alternateAddress
      ? [person.alternateAddress, person.alternateCity, person.alternateState, person.alternateZip]
      : [person.address, person.city, person.state, person.zip];
  const region = [state?.toUpperCase(), zip].filter(Boolean).join(' ');
  return { street, place: [city, region].filter(Boolean).join(', ') || undefined };
}

/** Sorts by last name and then first, whatever the case and accents. */
export function alphabetical({ lastName, firstName, employee }: Employee): string {
  return plainLetters(`${lastName}\t${firstName}\t${employee}`);
}

export function plainLetters(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
}
