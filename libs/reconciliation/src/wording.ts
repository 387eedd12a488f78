import { counted, printedAccount, printedFigure } from '@pecan/kernel';
import type { Place } from './comparison';
import type { Difference, Reconciliation } from './findings';

/** The verdict, in one sentence. */
export function verdictOf({ commit, status, comparisons, openItems, partedBy }: Reconciliation): string {
  const moment = `As of commit ${commit}`;
  if (status === 'Differs') {
    const commits = new Intl.ListFormat('en-US').format(partedBy.map(({ number }) => String(number)));
    return `${moment}, the records differ. They part at ${partedBy.length === 1 ? 'commit' : 'commits'} ${commits}.`;
  }
  if (comparisons === 0) return `${moment}, nothing is posted, so there is nothing to compare.`;
  const open = openItems > 0 ? `, with ${counted(openItems, 'open item')}` : '';
  return `${moment}, the records agree in ${counted(comparisons, 'comparison')}${open}.`;
}

/** `Alder, Ann 000001`, an account, or both. */
export function whoseOf({ name, employee, account }: Omit<Place, 'figure'> & { readonly name?: string }): string {
  return [name, employee, account && printedAccount(account)].filter(Boolean).join(' ');
}

export function figuresOf({ first, second, by, isCount }: Difference): Record<'first' | 'second' | 'by', string> {
  const printed = (amount: number): string => printedFigure(amount, isCount ? 'count' : 'money');
  return { first: printed(first), second: printed(second), by: printed(by) };
}
