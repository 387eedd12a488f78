import { type AccountCode, accountParts } from '@pecan/kernel';

/** Objects 6140 to 6149 are benefits. Any other expense of a payroll is paid to the employee. */
export function expenseOf(account: AccountCode): 'Salaries' | 'Benefits' | undefined {
  const { object } = accountParts(account);
  if (!object.startsWith('6')) return undefined;
  return object.startsWith('614') ? 'Benefits' : 'Salaries';
}
