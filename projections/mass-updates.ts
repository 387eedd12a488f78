import type { Projection } from '@pecan/ledger';
import { MassUpdateMade, massUpdates, MassUpdateWithdrawn } from '@pecan/mass-updates';
import { kept, mirror } from './mirror';

/** An update that is undone leaves the list. */
export const standingMassUpdates: Projection = {
  name: massUpdates.name,
  version: 1,
  needs: 'read staff',
  ...mirror(kept(massUpdates, { put: [MassUpdateMade], remove: [MassUpdateWithdrawn] })),
};
