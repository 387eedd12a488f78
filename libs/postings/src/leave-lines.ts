import type { IsoDate } from '@pecan/kernel';

/** In thousandths of the leave type's own unit. */
export const LEAVE_UNITS = ['leaveUsed', 'leaveDocked'] as const;

/** What a line says of an absence. */
export interface LeaveFacts {
  /** The day of an absence. */
  readonly date?: IsoDate;
}
