export const personnelArea = {};
