import {
  AccrualPosted,
  accrualPostings,
  AccrualWithdrawn,
  EoyAccrualChanged,
  eoyAccruals,
  EoyBatchChanged,
  eoyBatches,
} from '@pecan/accruals';
import type { Projection } from '@pecan/ledger';
import { kept, mirror } from './mirror';

/** Accruals from outside a payroll: those of a year end on their way, and all that have been posted. */
export const accruals: Projection = {
  name: 'accruals',
  version: 1,
  needs: 'read pay',
  ...mirror(
    kept(accrualPostings, { put: [AccrualPosted], remove: [AccrualWithdrawn] }),
    kept(eoyAccruals, { change: [EoyAccrualChanged] }),
    kept(eoyBatches, { change: [EoyBatchChanged] }),
  ),
};
