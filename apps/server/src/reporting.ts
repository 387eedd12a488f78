import type { Binder } from '@pecan/app';
import { localDate } from '@pecan/kernel';
import type { Given, Pending, Upload } from '@pecan/ledger';
import type { Format } from '@pecan/reporting';
import type { Reply } from './http/reply';
import type { Visitor } from './http/visitor';

/** A report, or the comparison with a register. */
export interface Asked {
  readonly code: string;
  readonly register?: readonly Upload[];
}

/** One employee's year or month is a few lookups by key. Any other report goes to a worker. */
export function isQuick({ employee, year, trsMonth, since }: Given): boolean {
  return typeof employee === 'string' && /^\d+$/.test(employee) && Boolean(year ?? trsMonth) && !since;
}

export async function reportFile(
  visitor: Visitor,
  { code, register }: Asked,
  given: Given,
  format: Format,
  pending?: Pending,
): Promise<Reply> {
  const file = await visitor.read({ kind: 'file', code, register, format, ...visitor.asking(given, pending) });
  return { file, name: `${code}-${localDate(new Date())}.${format === 'text' ? 'txt' : format}` };
}

export async function binderReply(visitor: Visitor, binder: Binder, given: Given, pending?: Pending): Promise<Reply> {
  const { bytes, name } = await visitor.read({ kind: 'binder', name: binder.name, ...visitor.asking(given, pending) });
  return { file: bytes, name };
}
