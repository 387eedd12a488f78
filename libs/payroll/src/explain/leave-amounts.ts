import { leaveTypes } from '@pecan/leave';

const leave = { field: 'code', table: leaveTypes } as const;

export const LEAVE_AMOUNTS = {
  leaveEarned: ['Leave earned', leave],
  compTimeEarned: ['Comp time earned', leave],
  leaveUsed: ['Leave used', leave],
  leavePaidOut: ['Leave cashed in', leave],
  leaveDocked: ['Leave docked', leave],
  leaveUncovered: ['Leave not covered', leave],
} as const;
