export const printingArea = {};
