import { clamp, distinct, type Exact, type Thousandths } from '@pecan/kernel';
import type { LeaveType } from './tables';
import { converted } from './units';

/** A part of an absence, in the unit of one type, and in that of the type asked for. */
export interface Share {
  readonly type: LeaveType;
  readonly units: Thousandths;
  readonly covers: Thousandths;
}

/** Education Code 22.003: the employee chooses whether state personal leave goes before other leave or after it. */
export function overridesChoice({ code, backward }: LeaveType, statePersonal: string | undefined): boolean {
  return backward !== undefined && (code === statePersonal || backward === statePersonal);
}

/** The backward type, the type asked for, then its sequence. Those types' own sequences are not followed. */
export function drawingOrder(asked: LeaveType, statePersonal: string | undefined): string[] {
  const first = asked.backward && !overridesChoice(asked, statePersonal) ? [asked.backward] : [];
  return distinct([...first, asked.code, ...asked.sequence]);
}

/** Draws an absence from each type in turn. No balance goes below zero, and `short` is what none covers. */
export function takeLeave(
  { asked, units }: { readonly asked: LeaveType; readonly units: Thousandths },
  order: readonly LeaveType[],
  left: ReadonlyMap<string, Thousandths>,
  hoursPerDay: () => Exact,
): { draws: Share[]; short: Thousandths } {
  const draws: Share[] = [];
  let short = units;
  for (const type of order) {
    const balance = left.get(type.code) ?? 0;
    if (short === 0 || balance <= 0) continue;
    const needed = converted(short, asked, type, hoursPerDay);
    const drawn = Math.min(balance, needed);
    const covers = drawn === needed ? short : clamp(converted(drawn, type, asked, hoursPerDay), 0, short);
    if (drawn === 0 || covers === 0) continue;
    draws.push({ type, units: drawn, covers });
    short -= covers;
  }
  return { draws, short };
}
