export const employmentArea = {};
