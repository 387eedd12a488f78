import type { CheckLine, Page } from '@pecan/app';
import type { Given } from '@pecan/ledger';

import { link } from '../http/reply';

export const slugOf = (command: string): string => command.replaceAll(' ', '-');

/** The commands that have a handier page than the form that is made from their inputs. */
const OWN_PAGES: Readonly<Record<string, string>> = {
  'payroll run': '/payroll/run',
  'eoy populate': '/year-end/start-dates',
};

export function commandLink(command: string, given: Given = {}): string {
  return link(OWN_PAGES[command] ?? `/commands/${slugOf(command)}`, given);
}

export function paycheckLink({ payDate, frequency, employee, adjNbr }: Given, query: Given = {}): string {
  return link(['/paychecks', payDate, frequency, employee, adjNbr].join('/'), query);
}

export function reportLink(code: string, given: Given = {}): string {
  return link(`/reports/${code}`, { show: 'Y', ...given });
}

/** An employee's wage and earning statements, as a PDF. */
export function statementsLink(employee: string, fromPayDate: string, toPayDate = fromPayDate): string {
  return link('/reports/HRS3500', { employee, fromPayDate, toPayDate, format: 'pdf' });
}

/** A void, and a paycheck that has been voided, have none. */
export function statementLink({ employee, payDate, type, isFollowed }: CheckLine): string | undefined {
  return type === 'Void' || isFollowed ? undefined : statementsLink(employee, payDate);
}

/** `51 to 100 of 1,200`, with the pages on either side. */
export function pagerOf(
  { total, offset, limit }: Omit<Page<unknown>, 'items'>,
  path: string,
  query: Given,
): object | undefined {
  if (total <= limit && offset === 0) return undefined;
  return {
    ...{ total, first: Math.min(total, offset + 1), last: Math.min(total, offset + limit) },
    previous: offset > 0 && link(path, { ...query, offset: Math.max(0, offset - limit) }),
    next: offset + limit < total && link(path, { ...query, offset: offset + limit }),
  };
}
