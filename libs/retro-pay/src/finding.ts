import type { Cents } from '@pecan/kernel';

/** A line of the error listing. */
export interface Finding {
  readonly code: string;
  readonly message: string;
  readonly amount?: Cents;
}
