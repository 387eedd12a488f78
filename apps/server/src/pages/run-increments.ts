import { optional, plainUnits, readFields, type Refusal, types } from '@pecan/kernel';
import type { Texts } from '../http/visit';

const INCREMENT = 'increment-';
const labelOf = (code: string): string => `Leave Type ${code}`;

/** The leave to add, by type: from the form's boxes, or from an address with the command's own `01=0.5`. */
export function incrementsIn(values: Texts): Map<string, string> {
  const typed = Object.entries(values).flatMap(([name, units = '']): [string, string][] =>
    name.startsWith(INCREMENT) && !/^[\s0.]*$/.test(units) ? [[name.slice(INCREMENT.length), units.trim()]] : [],
  );
  const listed = values.incrementLeave?.split(',').map((one) => one.split('=') as [string, string]) ?? [];
  return new Map([...typed, ...listed]);
}

export function incrementsText(increments: readonly { code: string; units: number }[] = []): string | undefined {
  return increments.map(({ code, units }) => `${code}=${plainUnits(units)}`).join() || undefined;
}

/** Each box is read by itself, so that a mistake is shown beside it and a comma cannot split it. */
export function incrementsInput(form: Texts): string | undefined {
  const typed = incrementsIn(form);
  const fields = Object.fromEntries(typed.keys().map((code) => [code, optional(labelOf(code), types.units)]));
  const read = readFields(fields, Object.fromEntries(typed));
  return incrementsText([...typed.keys()].map((code) => ({ code, units: read[code] ?? 0 })));
}

export function incrementError(code: string, refusal: Refusal | undefined): string | undefined {
  return refusal?.problems.find(({ place }) => place === labelOf(code))?.message;
}
