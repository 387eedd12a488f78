export { paidOut } from './comparisons';
export { type DepositTrail, depositTrails } from './deposit-trails';
