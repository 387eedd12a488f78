import { substituteTransmittals } from './substitutes';
import { absenceRefunds, compTimeTransmittals, leavePayouts, leaveTransmittals } from './transmittals';

export * from './balances';
export * from './leave-types';
export * from './substitutes';
export * from './transmittals';

export const LEAVE_TRANSMITTALS = [
  leaveTransmittals,
  absenceRefunds,
  compTimeTransmittals,
  leavePayouts,
  substituteTransmittals,
];
