export const leavePayArea = {};
