import type { Projection } from '@pecan/ledger';

export const personnel: Projection[] = [];
