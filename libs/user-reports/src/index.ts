export const userReportsArea = {};
