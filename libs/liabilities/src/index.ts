export const liabilitiesArea = {};
