import { leaveTypes } from '@pecan/leave';

const leave = { field: 'code', table: leaveTypes } as const;

export const LEAVE_AMOUNTS = {
  leaveUsed: ['Leave used', leave],
  leaveDocked: ['Days docked', leave],
} as const;
