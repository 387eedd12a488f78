import type { Projection } from '@pecan/ledger';
import { retroPayments } from '@pecan/payroll';
import { RetroPayGiven, RetroPayTakenBack } from '@pecan/retro-pay';
import { kept, mirror } from './mirror';

export const retroPay: Projection = {
  name: 'retro-pay',
  version: 1,
  needs: 'read pay',
  ...mirror(kept(retroPayments, { put: [RetroPayGiven], remove: [RetroPayTakenBack] })),
};
