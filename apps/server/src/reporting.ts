import type { Binder } from '@pecan/app';
import { localDate } from '@pecan/kernel';
import type { Given, Pending } from '@pecan/ledger';
import type { Format, ReportDefinition } from '@pecan/reporting';
import type { Reply } from './http/reply';
import type { Visitor } from './http/visitor';

/** One employee's year or month is a few lookups by key. Any other report goes to a worker. */
export function isQuick({ employee, year, trsMonth, since }: Given): boolean {
  return typeof employee === 'string' && /^\d+$/.test(employee) && Boolean(year ?? trsMonth) && !since;
}

export async function reportFile(
  visitor: Visitor,
  { code }: ReportDefinition,
  given: Given,
  format: Format,
  pending?: Pending,
): Promise<Reply> {
  const file = await visitor.read({ kind: 'file', code, format, ...visitor.asking(given, pending) });
  return { file, name: `${code}-${localDate(new Date())}.${format === 'text' ? 'txt' : format}` };
}

export async function binderReply(visitor: Visitor, binder: Binder, given: Given, pending?: Pending): Promise<Reply> {
  const { bytes, name } = await visitor.read({ kind: 'binder', name: binder.name, ...visitor.asking(given, pending) });
  return { file: bytes, name };
}
