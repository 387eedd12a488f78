import type { Cents, IsoDate } from '@pecan/kernel';

/** All that the face of a check to a bank or a vendor shows. */
export interface PayeeCheck {
  readonly number: number;
  readonly date: IsoDate;
  readonly payee: string;
  readonly address: readonly string[];
  readonly cents: Cents;
  readonly memo: readonly string[];
  readonly isVoid: boolean;
  /** Why a check that stands cannot be made out yet. */
  readonly heldBecause?: string;
}
